<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.pentad.ui.editor.shop" name="%editor" class="org.pentad.ui.editor.internal.ShopEditor"
        icon="platform:/plugin/org.pentad.ui/icons/shop.svg"/>
  </extension>
</plugin>
