<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:pitchline:layout:1" class="org.pitchline.model.layout.LayoutPackage" genModel="model/layout.genmodel"/>
  </extension>
</plugin>
