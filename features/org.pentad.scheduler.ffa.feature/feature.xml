<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pentad.scheduler.ffa.feature" label="FFA schedulers" version="1.0.0.qualifier" provider-name="Pentad">
  <description>The five-factor algorithm: ffa and ffa-basic build a schedule in one pass, and ffa-tuned searches for the coefficients that suit the shop at hand.</description>
  <plugin id="org.pentad.scheduler.ffa" version="0.0.0"/>
</feature>
