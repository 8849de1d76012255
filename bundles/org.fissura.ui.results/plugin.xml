<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.fissura.ui.views" name="Fissura"/>
    <view id="org.fissura.ui.results.view" name="Results" category="org.fissura.ui.views"
        class="org.fissura.ui.results.internal.ResultsView" icon="platform:/plugin/org.fissura.ui/icons/results.svg"/>
  </extension>
</plugin>
