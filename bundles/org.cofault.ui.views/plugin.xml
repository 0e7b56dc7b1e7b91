<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
   <extension point="org.eclipse.ui.views">
      <category id="org.cofault.ui.views" name="Cofault"/>
      <view id="org.cofault.ui.views.structure" name="Structure" icon="icons/structure.svg"
            category="org.cofault.ui.views" class="org.cofault.ui.views.structure.StructureView"/>
      <view id="org.cofault.ui.views.results" name="Results" icon="icons/results.svg"
            category="org.cofault.ui.views" class="org.cofault.ui.views.results.ResultsView"/>
   </extension>

   <extension point="org.eclipse.ui.commands">
      <category id="org.cofault.ui.views.commands" name="Cofault Analysis"/>
      <command id="org.cofault.ui.analyse" name="Analyse" description="Analyse the model and show its results"
            categoryId="org.cofault.ui.views.commands" defaultHandler="org.cofault.ui.views.commands.AnalyseHandler"/>
      <command id="org.cofault.ui.report" name="Generate Report" description="Write the model's report and open it"
            categoryId="org.cofault.ui.views.commands" defaultHandler="org.cofault.ui.views.commands.ReportHandler"/>
      <command id="org.cofault.ui.exportDerived" name="Export Derived Models"
            description="Write the BN, UGF and chain models that are solved as XMI"
            categoryId="org.cofault.ui.views.commands"
            defaultHandler="org.cofault.ui.views.commands.ExportDerivedHandler"/>
   </extension>

   <extension point="org.eclipse.ui.bindings">
      <key commandId="org.cofault.ui.analyse" sequence="F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
      <key commandId="org.cofault.ui.report" sequence="M2+F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
   </extension>

   <extension point="org.eclipse.core.expressions.propertyTesters">
      <propertyTester id="org.cofault.ui.views.modelTester" namespace="org.cofault.ui.views" properties="isModel"
            type="java.lang.Object" class="org.cofault.ui.views.commands.ModelTester"/>
   </extension>

   <extension point="org.eclipse.core.expressions.definitions">
      <definition id="org.cofault.ui.views.modelSelected">
         <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
               <adapt type="org.eclipse.core.resources.IResource">
                  <test property="org.cofault.ui.views.isModel" forcePluginActivation="true"/>
               </adapt>
            </iterate>
         </with>
      </definition>
      <definition id="org.cofault.ui.views.modelInEditor">
         <with variable="activeEditorInput">
            <test property="org.cofault.ui.views.isModel" forcePluginActivation="true"/>
         </with>
      </definition>
   </extension>

   <extension point="org.eclipse.ui.menus">
      <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
         <toolbar id="org.cofault.ui.views.toolbar" label="Cofault">
            <command commandId="org.cofault.ui.analyse" icon="icons/analyse.svg"/>
            <command commandId="org.cofault.ui.report" icon="icons/report.svg"/>
         </toolbar>
      </menuContribution>
      <menuContribution locationURI="toolbar:org.cofault.ui.views.results">
         <command commandId="org.cofault.ui.analyse" icon="icons/analyse.svg"/>
         <command commandId="org.cofault.ui.report" icon="icons/report.svg"/>
         <command commandId="org.cofault.ui.exportDerived" icon="icons/export.svg"/>
      </menuContribution>
      <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
         <separator name="org.cofault.ui.views.commands" visible="true"/>
         <command commandId="org.cofault.ui.analyse" icon="icons/analyse.svg">
            <visibleWhen checkEnabled="false">
               <reference definitionId="org.cofault.ui.views.modelSelected"/>
            </visibleWhen>
         </command>
         <command commandId="org.cofault.ui.report" icon="icons/report.svg">
            <visibleWhen checkEnabled="false">
               <reference definitionId="org.cofault.ui.views.modelSelected"/>
            </visibleWhen>
         </command>
         <command commandId="org.cofault.ui.exportDerived" icon="icons/export.svg">
            <visibleWhen checkEnabled="false">
               <reference definitionId="org.cofault.ui.views.modelSelected"/>
            </visibleWhen>
         </command>
      </menuContribution>
      <menuContribution locationURI="popup:#AbstractTextEditorContext?after=additions">
         <separator name="org.cofault.ui.views.commands" visible="true"/>
         <command commandId="org.cofault.ui.analyse" icon="icons/analyse.svg">
            <visibleWhen checkEnabled="false">
               <reference definitionId="org.cofault.ui.views.modelInEditor"/>
            </visibleWhen>
         </command>
         <command commandId="org.cofault.ui.report" icon="icons/report.svg">
            <visibleWhen checkEnabled="false">
               <reference definitionId="org.cofault.ui.views.modelInEditor"/>
            </visibleWhen>
         </command>
         <command commandId="org.cofault.ui.exportDerived" icon="icons/export.svg">
            <visibleWhen checkEnabled="false">
               <reference definitionId="org.cofault.ui.views.modelInEditor"/>
            </visibleWhen>
         </command>
      </menuContribution>
   </extension>

   <extension point="org.eclipse.core.resources.markers" id="requirement" name="Cofault Requirement">
      <super type="org.eclipse.core.resources.problemmarker"/>
      <super type="org.eclipse.core.resources.textmarker"/>
   </extension>
</plugin>
