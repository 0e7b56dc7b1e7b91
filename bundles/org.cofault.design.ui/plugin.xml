<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="mss" class="org.cofault.design.ui.internal.ModelResourceFactory"/>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.cofault.design.ui.internal.SessionWatcher"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.cofault.design.ui.open" name="Open Diagram" description="Edit the model as a diagram"
        defaultHandler="org.cofault.design.ui.internal.OpenDiagram">
      <commandParameter id="org.cofault.design.ui.kind" name="Kind" optional="true"/>
    </command>
    <command id="org.cofault.design.ui.showInDiagram" name="Show in Diagram" description="Select a part in its diagram"
        defaultHandler="org.cofault.design.ui.internal.ShowInDiagram">
      <commandParameter id="file" name="Path in the workspace" optional="true"/>
      <commandParameter id="part" name="Full path of the part" optional="true"/>
    </command>
    <command id="org.cofault.design.ui.showInText" name="Show in Text" description="Go from a shape to its text"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.cofault.design.ui.showInText" class="org.cofault.design.ui.internal.ShowInText">
      <activeWhen><reference definitionId="org.cofault.design.ui.inDiagram"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M2+F3" commandId="org.cofault.design.ui.showInDiagram" contextId="org.cofault.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.cofault.design.ui.tester" namespace="org.cofault.design.ui" properties="showsModel"
        type="org.eclipse.ui.IEditorPart" class="org.cofault.design.ui.internal.DiagramTester"/>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.decoratorProviders">
    <decoratorProvider class="org.cofault.design.ui.internal.ImportanceBadges">
      <Priority name="Low"/>
    </decoratorProvider>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.cofault.design.ui.open" icon="icons/diagram.svg"/>
    <image commandId="org.cofault.design.ui.showInDiagram" icon="icons/diagram.svg"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.cofault.design.ui.onModel">
      <or>
        <with variable="activePartId">
          <equals value="org.cofault.ui.editor.mss"/>
        </with>
        <with variable="selection">
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="mss"/>
            </adapt>
          </iterate>
        </with>
      </or>
    </definition>
    <definition id="org.cofault.design.ui.inDiagram">
      <with variable="activePart">
        <instanceof value="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"/>
        <test property="org.cofault.design.ui.showsModel" forcePluginActivation="true"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.openWith">
      <command commandId="org.cofault.design.ui.open">
        <visibleWhen><reference definitionId="org.cofault.design.ui.onModel"/></visibleWhen>
      </command>
      <menu id="org.cofault.design.ui.kinds" label="Open Diagram As">
        <visibleWhen><reference definitionId="org.cofault.design.ui.onModel"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.cofault.design.ui.open">
        <visibleWhen><reference definitionId="org.cofault.design.ui.onModel"/></visibleWhen>
      </command>
      <menu id="org.cofault.design.ui.kinds" label="Open Diagram As">
        <visibleWhen><reference definitionId="org.cofault.design.ui.onModel"/></visibleWhen>
      </menu>
      <command commandId="org.cofault.design.ui.showInDiagram">
        <visibleWhen><reference definitionId="org.cofault.design.ui.onModel"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.cofault.design.ui.showInText">
        <visibleWhen><reference definitionId="org.cofault.design.ui.inDiagram"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.cofault.design.ui.kinds">
      <command commandId="org.cofault.design.ui.open" label="Block Diagram">
        <parameter name="org.cofault.design.ui.kind" value="BlockDiagram"/>
      </command>
      <command commandId="org.cofault.design.ui.open" label="Fault Tree">
        <parameter name="org.cofault.design.ui.kind" value="FaultTree"/>
      </command>
      <command commandId="org.cofault.design.ui.open" label="Event Trees">
        <parameter name="org.cofault.design.ui.kind" value="EventTree"/>
      </command>
      <command commandId="org.cofault.design.ui.open" label="Component Table">
        <parameter name="org.cofault.design.ui.kind" value="ComponentTable"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
