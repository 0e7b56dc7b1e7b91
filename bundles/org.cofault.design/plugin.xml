<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component class="org.cofault.design.Activator" id="org.cofault.design" name="Cofault"/>
  </extension>
</plugin>
