<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.fleetlang.eclipse.driver.Driver"/>
  </extension>
  <extension point="org.eclipse.ui.browserSupport">
    <support class="org.fleetlang.eclipse.driver.RecordingBrowser" default="false"/>
  </extension>
</plugin>
