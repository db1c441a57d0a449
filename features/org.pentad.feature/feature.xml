<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pentad.feature" label="Pentad" version="1.0.0.qualifier" provider-name="Pentad">
  <description>The production scheduling workbench.</description>
  <includes id="org.pentad.platform.feature" version="0.0.0"/>
  <includes id="org.pentad.headless.feature" version="0.0.0"/>
  <plugin id="org.pentad.install" version="0.0.0"/>
  <plugin id="org.pentad.launcher" version="0.0.0"/>
</feature>
