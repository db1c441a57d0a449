<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pentad.scheduler.cpsat.feature" label="CP-SAT scheduler" version="1.0.0.qualifier" provider-name="Pentad">
  <description>The scheduler cpsat: Google OR-Tools' constraint solver. It proves schedules optimal, or says how far off they can be. Includes OR-Tools (Apache License 2.0) with its native libraries, and Protocol Buffers (BSD 3-Clause).</description>
  <plugin id="org.pentad.scheduler.cpsat" version="0.0.0"/>
  <plugin id="org.pentad.scheduler.cpsat.linux.aarch64" version="0.0.0" os="linux" arch="aarch64"/>
  <plugin id="org.pentad.scheduler.cpsat.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.pentad.scheduler.cpsat.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="org.pentad.scheduler.cpsat.macosx.x86_64" version="0.0.0" os="macosx" arch="x86_64"/>
  <plugin id="org.pentad.scheduler.cpsat.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="com.google.protobuf" version="0.0.0"/>
</feature>
