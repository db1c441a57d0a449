<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pentad.feature" label="Pentad" version="1.0.0.qualifier" provider-name="Pentad">
  <description>The production scheduling workbench.</description>
  <includes id="org.pentad.platform.feature" version="0.0.0"/>
  <includes id="org.pentad.headless.feature" version="0.0.0"/>
  <plugin id="org.pentad.app" version="0.0.0"/>
  <plugin id="org.pentad.app.zh.jface" version="0.0.0"/>
  <plugin id="org.pentad.app.zh.tabs" version="0.0.0"/>
  <plugin id="org.pentad.app.zh.workbench" version="0.0.0"/>
  <plugin id="org.pentad.install" version="0.0.0"/>
  <plugin id="org.pentad.launcher" version="0.0.0"/>
  <plugin id="org.pentad.ui" version="0.0.0"/>
  <plugin id="org.pentad.ui.analysis" version="0.0.0"/>
  <plugin id="org.pentad.ui.editor" version="0.0.0"/>
  <plugin id="org.pentad.ui.experiment" version="0.0.0"/>
  <plugin id="org.pentad.ui.gantt" version="0.0.0"/>
  <plugin id="org.pentad.ui.install" version="0.0.0"/>
  <plugin id="org.pentad.ui.install.nl" version="0.0.0"/>
  <plugin id="org.pentad.ui.replan" version="0.0.0"/>
  <plugin id="org.pentad.ui.routing" version="0.0.0"/>
  <plugin id="org.pentad.ui.scheduling" version="0.0.0"/>
  <plugin id="org.pentad.ui.transfer" version="0.0.0"/>
  <plugin id="org.pentad.ui.widgets" version="0.0.0"/>
</feature>
