<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- The host adds Check for Updates and Install New Software. -->
<fragment>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=org.eclipse.equinox.p2.ui.sdk.install">
      <command commandId="org.eclipse.equinox.p2.ui.sdk.installationDetails" label="%uninstall"
          icon="platform:/plugin/org.eclipse.equinox.p2.ui.sdk/icons/obj/profile_obj.png"/>
    </menuContribution>
  </extension>
</fragment>
