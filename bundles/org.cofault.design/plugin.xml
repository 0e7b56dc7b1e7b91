<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component class="org.cofault.design.Activator" id="org.cofault.design" name="Cofault"/>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.layoutProviders">
    <layoutProvider class="org.cofault.design.layout.LayoutProviderFactory">
      <Priority name="High"/>
    </layoutProvider>
  </extension>
  <!-- Here, since these contexts exist only with Sirius. -->
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.cofault.design.ui.showInText" contextId="org.eclipse.sirius.diagram.ui.diagramContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F3" commandId="org.cofault.design.ui.showInText"
        contextId="org.eclipse.sirius.table.ui.EditorID.tableContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
