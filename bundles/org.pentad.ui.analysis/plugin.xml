<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.pentad.ui.analysis.load" name="%load" icon="icons/load.svg"
          class="org.pentad.ui.analysis.internal.load.LoadView"/>
    <view id="org.pentad.ui.analysis.compare" name="%compare" icon="icons/compare.svg"
          class="org.pentad.ui.analysis.internal.compare.CompareView"/>
    <view id="org.pentad.ui.analysis.ffa" name="%ffa" icon="icons/ffa.svg"
          class="org.pentad.ui.analysis.internal.ffa.FfaView"/>
  </extension>
</plugin>
