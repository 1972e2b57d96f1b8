<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:rmsched:rms" class="org.rmsched.dsl.rms.RmsPackage" genModel="model/generated/Rms.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="rms" class="org.rmsched.dsl.RmsResourceFactory"/>
  </extension>
</plugin>
