<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.fleetlang.feature" label="Fleetlang" version="${project.version}" provider-name="Fleetlang">
  <description>Edit and solve models of electric truck fleets. Includes the language server and the solvers.</description>
  <license>Fleetlang is under the MIT License. The libraries that it includes keep their own licences.</license>
  <plugin id="org.fleetlang.eclipse" version="${project.version}" unpack="false"/>
  <plugin id="org.fleetlang.eclipse.server" version="${project.version}" unpack="true"/>
</feature>
