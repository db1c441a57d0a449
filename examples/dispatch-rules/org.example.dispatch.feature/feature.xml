<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.dispatch.feature" label="Dispatch rules" version="1.0.0.qualifier" provider-name="Example">
  <description>The schedulers spt, mwkr and edd: shortest processing time, most work remaining, earliest due date.</description>
  <plugin id="org.example.dispatch" version="0.0.0"/>
</feature>
