<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:rmsched:shop" class="org.rmsched.model.shop.ShopPackage" genModel="model/shop.genmodel"/>
  </extension>
</plugin>
