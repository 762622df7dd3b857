<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:gridclear:market" class="org.gridclear.model.market.MarketPackage" genModel="model/market.genmodel"/>
  </extension>
</plugin>
