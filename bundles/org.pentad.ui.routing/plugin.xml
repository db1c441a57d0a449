<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.pentad.ui.routing.view" name="%view" icon="icons/routing.svg"
          class="org.pentad.ui.routing.internal.RoutingView"/>
  </extension>
</plugin>
