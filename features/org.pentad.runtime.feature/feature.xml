<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pentad.runtime.feature" label="Pentad runtime" version="1.0.0.qualifier" provider-name="Pentad">
  <description>Equinox with Declarative Services.</description>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
</feature>
