<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.cofault.mss" name="Cofault Model" base-type="org.eclipse.core.runtime.text"
        file-extensions="mss" describer="org.cofault.ui.editor.internal.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.cofault.ui.editor.mss" name="Cofault Model Editor" icon="icons/model.svg" default="true"
        class="org.cofault.ui.editor.internal.ModelEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.cofault.mss"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.cofault.mss" class="org.cofault.ui.editor.internal.text.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.cofault.mss" class="org.cofault.ui.editor.internal.text.Completer"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.cofault.mss" class="org.cofault.ui.editor.internal.text.NameHover"
        id="org.cofault.ui.editor.hover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.cofault.mss" class="org.cofault.ui.editor.internal.text.FoldingReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.cofault.mss" class="org.cofault.ui.editor.internal.text.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.cofault.mss" class="org.cofault.ui.editor.internal.text.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.cofault.ui.editor.declarationLinks" name="Cofault Declarations"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"
        class="org.cofault.ui.editor.internal.text.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.cofault.ui.editor.references" name="References" icon="icons/references.svg"
        category="org.cofault.ui.views" class="org.cofault.ui.editor.internal.views.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.cofault.ui.editor.references" relative="org.eclipse.ui.views.ProblemView"
          relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>

  <!-- Live results -->
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.cofault.ui.editor.results" label="Cofault Live Results"
        class="org.cofault.ui.editor.internal.live.ResultMinings">
      <enabledWhen>
        <with variable="editor"><instanceof value="org.cofault.ui.editor.internal.ModelEditor"/></with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.cofault.ui.editor.preferences" name="Cofault" class="org.cofault.ui.editor.internal.live.EditorPreferences"/>
  </extension>

  <!-- Colours -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.cofault.ui.editor.colours" label="Cofault"/>
    <colorDefinition id="org.cofault.ui.editor.keyword" label="Keywords" value="127,0,85"
        categoryId="org.cofault.ui.editor.colours"/>
    <colorDefinition id="org.cofault.ui.editor.number" label="Numbers" value="18,90,170"
        categoryId="org.cofault.ui.editor.colours"/>
    <colorDefinition id="org.cofault.ui.editor.string" label="Strings" value="42,0,255"
        categoryId="org.cofault.ui.editor.colours"/>
    <colorDefinition id="org.cofault.ui.editor.comment" label="Comments" value="63,127,95"
        categoryId="org.cofault.ui.editor.colours"/>
    <colorDefinition id="org.cofault.ui.editor.result" label="Live results" value="0,112,128"
        categoryId="org.cofault.ui.editor.colours"/>
    <colorDefinition id="org.cofault.ui.editor.resultCaution" label="Live results that need attention" value="185,60,0"
        categoryId="org.cofault.ui.editor.colours"/>
    <colorDefinition id="org.cofault.ui.editor.resultStale" label="Live results that are out of date" value="160,160,160"
        categoryId="org.cofault.ui.editor.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.cofault.ui.editor.context" name="Editing Cofault Models"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.cofault.ui.editor.commands" name="Cofault Editor"/>
    <command id="org.cofault.ui.editor.openDeclaration" name="Open Declaration" categoryId="org.cofault.ui.editor.commands"
        description="Go to the declaration of the name at the caret"/>
    <command id="org.cofault.ui.editor.findReferences" name="Find References" categoryId="org.cofault.ui.editor.commands"
        description="List the places that use the name at the caret"/>
    <command id="org.cofault.ui.editor.rename" name="Rename..." categoryId="org.cofault.ui.editor.commands"
        description="Rename the name at the caret wherever it is used"/>
    <command id="org.cofault.ui.editor.format" name="Format" categoryId="org.cofault.ui.editor.commands"
        description="Lay the model out tidily"/>
    <command id="org.cofault.ui.editor.toggleComment" name="Toggle Comment" categoryId="org.cofault.ui.editor.commands"
        description="Turn the selected lines into comments, or back"/>
    <command id="org.cofault.ui.editor.liveResults" name="Show Live Results" categoryId="org.cofault.ui.editor.commands"
        description="Show results beside the declarations as you type, or hide them"
        defaultHandler="org.cofault.ui.editor.internal.live.ToggleLiveResults">
      <state id="org.eclipse.ui.commands.toggleState" class="org.cofault.ui.editor.internal.live.ToggleLiveResults$Tick"/>
    </command>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.cofault.ui.editor.active">
      <with variable="activePartId">
        <equals value="org.cofault.ui.editor.mss"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.cofault.ui.editor.openDeclaration" class="org.cofault.ui.editor.internal.commands.OpenDeclaration">
      <activeWhen><reference definitionId="org.cofault.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.cofault.ui.editor.findReferences" class="org.cofault.ui.editor.internal.commands.FindReferences">
      <activeWhen><reference definitionId="org.cofault.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.cofault.ui.editor.rename" class="org.cofault.ui.editor.internal.commands.Rename">
      <activeWhen><reference definitionId="org.cofault.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.cofault.ui.editor.format" class="org.cofault.ui.editor.internal.commands.Format">
      <activeWhen><reference definitionId="org.cofault.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.cofault.ui.editor.toggleComment" class="org.cofault.ui.editor.internal.commands.ToggleComment">
      <activeWhen><reference definitionId="org.cofault.ui.editor.active"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.cofault.ui.editor.openDeclaration" contextId="org.cofault.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.cofault.ui.editor.findReferences" contextId="org.cofault.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.cofault.ui.editor.rename" contextId="org.cofault.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.cofault.ui.editor.format" contextId="org.cofault.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.cofault.ui.editor.toggleComment" contextId="org.cofault.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.cofault.ui.editor.toggleComment" contextId="org.cofault.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.cofault.ui.editor.openDeclaration">
        <visibleWhen><reference definitionId="org.cofault.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.cofault.ui.editor.findReferences">
        <visibleWhen><reference definitionId="org.cofault.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.cofault.ui.editor.rename">
        <visibleWhen><reference definitionId="org.cofault.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.cofault.ui.editor.format">
        <visibleWhen><reference definitionId="org.cofault.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.cofault.ui.editor.toggleComment">
        <visibleWhen><reference definitionId="org.cofault.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.cofault.ui.editor.liveResults" style="toggle">
        <visibleWhen><reference definitionId="org.cofault.ui.editor.active"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="org.cofault.ui.editor.liveResults" style="toggle">
        <visibleWhen><reference definitionId="org.cofault.ui.editor.active"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Markers -->
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Cofault Model Checker">
    <builder>
      <run class="org.cofault.ui.editor.internal.markers.MarkerBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.cofault.ui.editor.internal.markers.BuilderSetup"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Cofault Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.cofault.ui.editor.problem"
        class="org.cofault.ui.editor.internal.text.MarkerFixes"/>
    <markerResolutionGenerator markerType="org.cofault.ui.editor.problem"
        class="org.cofault.ui.editor.internal.choices.ChoiceFixes"/>
  </extension>

  <!-- Open-PSA and Galileo files -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.cofault.openpsa" name="Open-PSA Model" base-type="org.eclipse.core.runtime.xml"
        file-extensions="xml">
      <describer class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2">
        <parameter name="element" value="opsa-mef"/>
      </describer>
    </content-type>
    <content-type id="org.cofault.galileo" name="Galileo Fault Tree" base-type="org.eclipse.core.runtime.text"
        file-extensions="dft"/>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.cofault.ui.editor.choices" name="Cofault" class="org.cofault.ui.editor.internal.choices.ChoicesPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IFile">
          <or>
            <test property="org.eclipse.core.resources.contentTypeId" value="org.cofault.openpsa"/>
            <test property="org.eclipse.core.resources.contentTypeId" value="org.cofault.galileo"/>
          </or>
        </adapt>
      </enabledWhen>
    </page>
  </extension>
</plugin>
