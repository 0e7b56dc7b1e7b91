<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:cofault:mss:1" class="org.cofault.model.mss.MssPackage" genModel="model/mss.genmodel"/>
  </extension>
   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated instance -->
      <package
            uri="urn:cofault:instance:1"
            class="org.cofault.model.instance.InstancePackage"
            genModel="model/instance.genmodel"/>
   </extension>

</plugin>
