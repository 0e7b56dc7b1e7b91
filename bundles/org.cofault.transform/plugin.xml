<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated transform -->
      <package
            uri="urn:cofault:calculus:1"
            class="org.cofault.transform.calculus.CalculusPackage"
            genModel="model/transform.genmodel"/>
   </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated transform -->
      <package
            uri="urn:cofault:bn:1"
            class="org.cofault.transform.bn.BnPackage"
            genModel="model/transform.genmodel"/>
   </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated transform -->
      <package
            uri="urn:cofault:ugf:2"
            class="org.cofault.transform.ugf.UgfPackage"
            genModel="model/transform.genmodel"/>
   </extension>
</plugin>
