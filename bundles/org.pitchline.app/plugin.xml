<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.applications" id="application">
    <application>
      <run class="org.pitchline.app.StudioApplication"/>
    </application>
  </extension>

  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Pitchline" application="org.pitchline.app.application">
      <property name="appName" value="Pitchline"/>
      <property name="windowImages" value="icons/pitchline16.png,icons/pitchline32.png,icons/pitchline48.png,icons/pitchline128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.pitchline.app.start" name="Start" class="org.pitchline.app.StartPerspective" icon="icons/pitchline16.png"/>
    <perspective id="org.pitchline.app.design" name="Pitchline" class="org.pitchline.app.DesignPerspective" icon="icons/pitchline16.png"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.pitchline.app.about" name="About Pitchline" defaultHandler="org.pitchline.app.AboutHandler"/>
    <command id="org.pitchline.app.theme" name="Light or Dark Theme" defaultHandler="org.pitchline.app.ThemeHandler"/>
    <command id="org.pitchline.app.saveAs" name="Save As"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.pitchline.app.theme" icon="platform:/plugin/org.pitchline.ui/icons/theme.svg"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.pitchline.app.saveAs" class="org.pitchline.app.SaveAsHandler">
      <enabledWhen>
        <with variable="activeEditor"><instanceof value="org.eclipse.ui.texteditor.ITextEditor"/></with>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.pitchline.app.keys" name="Pitchline" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.pitchline.ui.newAxis" schemeId="org.pitchline.app.keys"/>
    <key sequence="M1+O" commandId="org.pitchline.ui.openFile" schemeId="org.pitchline.app.keys"/>
    <key sequence="M1+M2+S" commandId="org.pitchline.app.saveAs" schemeId="org.pitchline.app.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.pitchline.app.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.pitchline.app.keys"/>
    <key sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo" schemeId="org.pitchline.app.keys"/>
  </extension>

  <!-- The menus have ids of our own, so that nothing meant for the IDE's menus lands in them. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.pitchline.app.file" label="File" mnemonic="F">
        <command commandId="org.pitchline.ui.newAxis" label="New Axis…" mnemonic="N"/>
        <command commandId="org.pitchline.ui.openFile" label="Open File…" mnemonic="O"/>
        <command commandId="org.pitchline.ui.openFolder" label="Open Folder…" mnemonic="F"/>
        <menu id="org.pitchline.app.recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.pitchline.app.recent.items" class="org.pitchline.app.RecentMenu"/>
        </menu>
        <menu id="org.pitchline.app.examples" label="Open Example" mnemonic="x">
          <dynamic id="org.pitchline.app.examples.items" class="org.pitchline.app.ExamplesMenu"/>
        </menu>
        <command commandId="org.pitchline.ui.importTrace" label="Import Trace…" mnemonic="I"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.pitchline.app.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All" mnemonic="l"/>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="org.pitchline.app.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find and Replace…" mnemonic="F"/>
        <separator name="language" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Content Assist" mnemonic="s"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix" mnemonic="Q"/>
        <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition" mnemonic="D"/>
        <command commandId="org.pitchline.ui.references" label="Find References" mnemonic="e"/>
        <command commandId="org.pitchline.ui.rename" label="Rename…" mnemonic="n"/>
        <command commandId="org.pitchline.ui.toggleComment" label="Comment In or Out" mnemonic="m"/>
        <command commandId="org.pitchline.ui.format" label="Format" mnemonic="o"/>
      </menu>
      <menu id="org.pitchline.app.view" label="View" mnemonic="V">
        <command commandId="org.eclipse.ui.views.showView" label="Layout" mnemonic="L">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pitchline.ui.layout"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Results" mnemonic="R">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pitchline.ui.results"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Plots" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pitchline.ui.plots"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Bill of Materials" mnemonic="B">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pitchline.ui.bill"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Compare" mnemonic="e">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pitchline.ui.compare"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Catalogue" mnemonic="C">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pitchline.ui.catalogue"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="m">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pitchline.ui.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Outline" mnemonic="O">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Files" mnemonic="F">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.pitchline.ui.files"/>
        </command>
        <separator name="appearance" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.zoomIn" label="Larger Text" mnemonic="a"/>
        <command commandId="org.eclipse.ui.edit.text.zoomOut" label="Smaller Text" mnemonic="S"/>
        <command commandId="org.pitchline.app.theme" mnemonic="D"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Window Layout…" mnemonic="W"/>
      </menu>
      <menu id="org.pitchline.app.export" label="Export" mnemonic="x">
        <dynamic id="org.pitchline.app.export.items" class="org.pitchline.ui.exports.ExportMenu"/>
      </menu>
      <menu id="org.pitchline.app.help" label="Help" mnemonic="H">
        <command commandId="org.pitchline.app.about" label="About Pitchline" mnemonic="A"/>
      </menu>
    </menuContribution>
  </extension>

  <!-- An activity that is never enabled hides what the platform adds for programmers. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.pitchline.app.programming" name="Programming">
      <enabledWhen><not><and/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.pitchline.app.programming" pattern="org\.eclipse\.(compare|team\.ui|ltk\.ui\.refactoring)/.*"/>
  </extension>
</plugin>
