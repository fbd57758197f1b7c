<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.fleetlang.feature" version="${project.version}">
    <category name="fleetlang"/>
  </feature>
  <category-def name="fleetlang" label="Fleetlang"/>
</site>
