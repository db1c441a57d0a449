<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:pentad:model" class="org.pentad.model.PentadPackage" genModel="model/pentad.genmodel"/>
  </extension>
</plugin>
