package org.pitchline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.pitchline.app.LaunchArguments;
import org.pitchline.ui.files.FileOpener;
import org.pitchline.ui.files.FilesView;
import org.pitchline.ui.files.LinkedFiles;
import org.pitchline.ui.layout.LayoutView;
import org.pitchline.ui.live.OpenSpecs;
import org.pitchline.ui.style.ThemeColor;

/** The stand-alone product: opening without projects, its window, menus and themes. */
class ProductTest extends WorkbenchCase {
  @Test
  void theLaunchersOptionsArePickedOutOfThePlatforms() {
    LaunchArguments arguments =
        LaunchArguments.parse(
            "-name", "Pitchline", "-workspaces", "state", "-open", "a b/../c.axis");
    assertEquals(Optional.of(Path.of("state")), arguments.workspaces());
    assertEquals(List.of(Path.of("c.axis").toAbsolutePath()), arguments.paths());
  }

  @Test
  void theTitleNamesTheFile() throws Exception {
    EditorDriver editor = open(write("a folder/my rig #1 100%.axis", GANTRY));
    assertEquals("my rig #1 100%.axis - Pitchline", window().getText());
    page().closeEditor(editor.part(), false);
    Ui.awaitEquals("Pitchline", window()::getText);
  }

  @Test
  void theMenuBarHoldsOnlyOurMenus() throws Exception {
    open(GANTRY);
    assertEquals(
        List.of("File", "Edit", "View", "Export", "Help"),
        Arrays.stream(window().getMenuBar().getItems())
            .map(item -> item.getText().replace("&", ""))
            .toList());
  }

  @Test
  void theToolBarsUndoWakesWithTheFirstEdit() throws Exception {
    EditorDriver editor = open(GANTRY);
    ToolItem undo =
        Ui.all(window(), ToolBar.class).stream()
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(item -> String.valueOf(item.getToolTipText()).startsWith("Undo"))
            .findAny()
            .orElseThrow();
    Ui.awaitEquals(false, undo::getEnabled);
    editor.type("300 kg", "310 kg");
    Ui.awaitEquals(true, undo::getEnabled);
  }

  @Test
  void filesOfOneNameAreKeptApartAndNothingIsWrittenBesideThem() throws Exception {
    Path first = write("a/rig.axis", GANTRY);
    EditorDriver editor = open(first);
    assertEquals(TABLE, open(write("b/rig.axis", TABLE)).text());
    assertSame(editor.part(), open(first).part());

    page().closeAllEditors(false);
    LinkedFiles.forgetAll();

    try (Stream<Path> beside = Files.list(first.getParent())) {
      assertEquals(List.of(first), beside.toList());
    }
  }

  @Test
  void aFolderOpensOnItsFirstSpecAndListsTheRest() throws Exception {
    write("b.axis", TABLE);
    write("a.axis", GANTRY);
    write("notes.doc", "");
    write("traces/run.csv", "");

    FileOpener.show(page(), folder);

    assertEquals(GANTRY, active().text());
    Tree files = Ui.all(view(FilesView.ID), Tree.class).get(0);
    assertEquals(
        List.of("traces", "a.axis", "b.axis"),
        Arrays.stream(files.getItems()).map(TreeItem::getText).toList());
  }

  @Test
  void aMissingFileIsNamed() {
    String said =
        Ui.message("Not Opened", () -> FileOpener.show(page(), folder.resolve("gone.axis")));
    assertTrue(said.contains("gone.axis does not exist"), said);
  }

  @Test
  void aFileOpenedTheIdesWayIsSizedToo() throws Exception {
    Path file = write("outside.axis", GANTRY.replace("300 kg", "450 kg"));
    IDE.openEditorOnFileStore(page(), EFS.getStore(file.toUri()));
    Ui.await("the linked file", () -> OpenSpecs.of(page().getActiveEditor()).isPresent());
    assertTrue(active().errors().contains("peak_force"));
    assertEquals(1, page().getEditorReferences().length);
  }

  @Test
  void theThemeSwitchesTheColoursOfTheText() throws Exception {
    EditorDriver editor = open(GANTRY);
    var text = editor.viewer().getTextWidget();
    boolean wasDark = ThemeColor.isDark();
    for (boolean dark : new boolean[] {!wasDark, wasDark}) {
      command("org.pitchline.app.theme");
      Ui.awaitEquals(dark, ThemeColor::isDark);
      Ui.awaitEquals(ThemeColor.KEYWORD.color(), () -> text.getStyleRangeAtOffset(0).foreground);
      Ui.awaitEquals(dark, () -> text.getBackground().getRGB().getHSB()[2] < 0.5);
    }
    for (Label label : Ui.all(view(LayoutView.ID), Label.class)) {
      Ui.awaitEquals(wasDark, () -> label.getForeground().getRGB().getHSB()[2] > 0.5);
    }
  }

  @Test
  void theAboutBoxSaysToConfirmWithTheVendor() {
    String said = Ui.message("About Pitchline", () -> command("org.pitchline.app.about"));
    assertTrue(said.contains("Pitchline 1.") && said.contains("vendor before you order"), said);
  }

  private static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }
}
