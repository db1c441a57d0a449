<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.pentad.ui.transfer.import" name="%import" description="%import.description">
      <commandParameter id="file" name="%import.file" optional="true"/>
    </command>
    <command id="org.pentad.ui.transfer.export" name="%export" description="%export.description"/>
    <command id="org.pentad.ui.transfer.print" name="%print" description="%print.description"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.pentad.ui.transfer.import" class="org.pentad.ui.transfer.internal.importing.ImportHandler"/>
    <handler commandId="org.pentad.ui.transfer.export" class="org.pentad.ui.transfer.internal.exporting.ExportHandler"/>
    <handler commandId="org.pentad.ui.transfer.print" class="org.pentad.ui.transfer.internal.printing.PrintHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.pentad.ui.transfer.import" icon="icons/import.svg"/>
    <image commandId="org.pentad.ui.transfer.export" icon="icons/export.svg"/>
    <image commandId="org.pentad.ui.transfer.print" icon="icons/print.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.pentad.ui.transfer.import" sequence="M1+I" schemeId="org.pentad.app.keys"/>
    <key commandId="org.pentad.ui.transfer.export" sequence="M1+E" schemeId="org.pentad.app.keys"/>
    <key commandId="org.pentad.ui.transfer.print" sequence="M1+P" schemeId="org.pentad.app.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=transfer">
      <command commandId="org.pentad.ui.transfer.import"/>
      <command commandId="org.pentad.ui.transfer.export"/>
      <command commandId="org.pentad.ui.transfer.print"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.pentad.toolbar?after=transfer">
      <command commandId="org.pentad.ui.transfer.import"/>
      <command commandId="org.pentad.ui.transfer.export"/>
      <command commandId="org.pentad.ui.transfer.print"/>
    </menuContribution>
  </extension>
</plugin>
