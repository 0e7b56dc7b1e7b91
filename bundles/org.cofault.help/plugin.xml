<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- HelpBuilder makes toc.xml and the pages from the Markdown. -->
  <extension point="org.eclipse.help.toc">
    <toc file="toc.xml" primary="true"/>
  </extension>

  <extension point="org.eclipse.help.contexts">
    <contexts file="contexts.xml"/>
  </extension>

  <extension point="org.eclipse.ui.cheatsheets.cheatSheetContent">
    <category id="org.cofault.help.sheets" name="Cofault"/>
    <cheatsheet id="org.cofault.help.tutorial" name="From an empty workspace to a report"
        category="org.cofault.help.sheets" contentFile="tutorial.xml">
      <description>Create a model, change it, analyse it and write its report.</description>
    </cheatsheet>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.tutorials">
      <command commandId="org.eclipse.ui.cheatsheets.openCheatSheet" label="Cofault Tutorial">
        <parameter name="cheatSheetId" value="org.cofault.help.tutorial"/>
      </command>
    </menuContribution>
  </extension>

  <!-- Only Windows sends a request for help on F1 by itself. -->
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.eclipse.ui.help.dynamicHelp" sequence="F1" platform="gtk"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.help.dynamicHelp" sequence="F1" platform="cocoa"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- Eclipse knows few browsers by name, and does not always find the desktop's own. -->
  <extension point="org.eclipse.ui.browser.browsers">
    <browser id="org.cofault.help.desktopBrowser" name="Browser of the desktop" os="linux" executable="xdg-open">
      <location>usr/bin/xdg-open</location>
    </browser>
  </extension>
</plugin>
