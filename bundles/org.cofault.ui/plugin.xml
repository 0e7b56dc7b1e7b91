<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.cofault.ui.perspective" name="Cofault" icon="icons/model.svg"
        class="org.cofault.ui.internal.CofaultPerspective">
      <description>Write and analyse reliability models.</description>
    </perspective>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.cofault.ui.new" name="Cofault"/>
    <wizard id="org.cofault.ui.newProject" name="Cofault Project" icon="icons/project.svg" project="true"
        category="org.cofault.ui.new" finalPerspective="org.cofault.ui.perspective"
        class="org.cofault.ui.internal.wizards.NewProjectWizard">
      <description>Create a project with a small model to start from.</description>
    </wizard>
    <wizard id="org.cofault.ui.newModel" name="Cofault Model" icon="icons/model.svg" category="org.cofault.ui.new"
        class="org.cofault.ui.internal.wizards.NewModelWizard">
      <description>Create a small model to start from.</description>
    </wizard>
    <wizard id="org.cofault.ui.examples" name="Cofault Examples" icon="icons/examples.svg" project="true"
        category="org.cofault.ui.new" finalPerspective="org.cofault.ui.perspective"
        class="org.cofault.ui.internal.wizards.ExamplesWizard">
      <description>Create a project with a copy of the example models.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.cofault.ui.imports" name="Cofault"/>
    <wizard id="org.cofault.ui.import" name="Model from Another Format" icon="icons/import.svg"
        category="org.cofault.ui.imports" class="org.cofault.ui.internal.wizards.ImportWizard">
      <description>Convert a file to Cofault's language.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.cofault.ui.exports" name="Cofault"/>
    <wizard id="org.cofault.ui.export" name="Model to Another Format" icon="icons/export.svg"
        category="org.cofault.ui.exports" class="org.cofault.ui.internal.wizards.ExportWizard">
      <description>Write a model in another format.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IWorkbenchPart" class="org.cofault.ui.internal.HelpContexts">
      <adapter type="org.eclipse.help.IContextProvider"/>
    </factory>
  </extension>

  <!-- The rest takes effect only in the stand-alone workbench. -->
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application thread="main">
      <run class="org.cofault.ui.internal.product.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Cofault" application="org.cofault.ui.application">
      <property name="appName" value="Cofault"/>
      <property name="aboutText" value="Cofault&#10;&#10;Multi-state reliability analysis with common-cause failures.&#10;&#10;Licensed under EPL-2.0. The folder &quot;licences&quot; has the terms of the libraries, among them JFreeChart (LGPL)."/>
      <property name="aboutImage" value="icons/logo.svg"/>
      <property name="windowImages" value="icons/model.svg,icons/logo.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.cofault.ui.internal.product.Opening"/>
  </extension>
</plugin>
