<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="headless" point="org.eclipse.core.runtime.applications">
    <application><run class="org.pentad.quick.runner.HeadlessTests"/></application>
  </extension>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.pentad.quick.runner.WorkbenchTests"/></application>
  </extension>
</plugin>
