package org.rmsched.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rmsched.dsl.ui.editor.EditorCommands;
import org.rmsched.dsl.ui.editor.Fixes;
import org.rmsched.dsl.ui.editor.Proposals;
import org.rmsched.dsl.ui.editor.RmsEditor;
import org.rmsched.dsl.ui.editor.TextHover;
import org.rmsched.dsl.ui.files.Markers;
import org.rmsched.dsl.ui.support.Ui;

class EditorTest extends WorkbenchCase {
  @Test
  void aTypedErrorGetsAMarkerAndItsFixTakesItAway() throws CoreException {
    IFile file = file(SMALL);
    RmsEditor editor = open(file);
    type(editor, "KilnB:", "KlinB:");
    await(
        "the marker",
        () -> markers(file).equals(List.of("5: There is no machine KlinB. Did you mean KilnB?")));
    ICompletionProposal[] fixes =
        new Fixes(editor)
            .computeQuickAssistProposals(
                new TextInvocationContext(editor.viewer(), SMALL.indexOf("KilnB:") + 2, 0));
    assertEquals("Change to KilnB", fixes[0].getDisplayString());
    fixes[0].apply(editor.document());
    assertEquals(SMALL, editor.document().get());
    await("the marker to go", () -> markers(file).isEmpty());
  }

  @Test
  void aClosedFileGetsMarkersWithFixesInTheProblemsView() throws CoreException {
    IFile file = file(SMALL.replace("  J3: 1 2 -\n", ""));
    await("the marker", () -> markers(file).size() == 1);
    IMarker marker = file.findMarkers(Markers.TYPE, false, 0)[0];
    assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    assertEquals(
        SMALL.replace("J3: 1 2", "J3: 0 0"),
        ((RmsEditor) Ui.page().getActiveEditor()).document().get());
  }

  @Test
  void closingWithoutSavingTakesTheMarkersAway() throws CoreException {
    IFile file = file(SMALL);
    RmsEditor editor = open(file);
    type(editor, "4 6", "x");
    await("the markers", () -> !markers(file).isEmpty());
    Ui.page().closeEditor(editor, false);
    await("the markers to go", () -> markers(file).isEmpty());
  }

  @Test
  void colouringFollowsTypingAndTheBackground() throws CoreException {
    RmsEditor editor = open(SMALL);
    StyledText widget = editor.viewer().getTextWidget();
    assertEquals(SWT.BOLD, widget.getStyleRangeAtOffset(SMALL.indexOf("setup")).fontStyle);
    assertTrue(Ui.isDark(widget.getStyleRangeAtOffset(0).foreground));
    widget.setBackground(new Color(30, 30, 30));
    editor.viewer().invalidateTextPresentation();
    assertFalse(Ui.isDark(widget.getStyleRangeAtOffset(0).foreground));
    type(editor, "jobs", "/*bs");
    assertEquals(SWT.NORMAL, widget.getStyleRangeAtOffset(SMALL.indexOf("setup")).fontStyle);
  }

  @Test
  void hoverSaysWhatACellMeans() throws CoreException {
    RmsEditor editor = open(SMALL);
    editor.analysis();
    assertEquals(
        "On KilnA, J3 after J1: setup 3",
        new TextHover(editor)
            .getHoverInfo2(editor.viewer(), new Region(SMALL.indexOf("3\n  J2"), 0)));
  }

  @Test
  void aHoverIsPlainTextInShortLines() throws CoreException {
    RmsEditor editor = open(SMALL.replace("5 3 -", "5 3"));
    editor.analysis();
    String text =
        String.valueOf(
            new TextHover(editor)
                .getHoverInfo2(editor.viewer(), new Region(SMALL.indexOf("KilnB:") + 1, 0)));
    assertTrue(
        text.lines().count() > 2
            && text.lines().allMatch(line -> line.length() <= 72 && !line.contains("<br>")),
        text);
  }

  @Test
  void aTemplateMakesAValidModelAndSelectsItsFirstBlank() throws CoreException {
    RmsEditor editor = open("mod");
    new Proposals(editor)
        .computeCompletionProposals(editor.viewer(), 3)[0].apply(editor.document());
    assertEquals(List.of(), editor.analysis().diagnostics());
    assertEquals("My shop", editor.selection().of(editor.document().get()));
  }

  @Test
  void theOutlineListsStatementsAndLeadsToThem() throws CoreException {
    RmsEditor editor = open(SMALL);
    Ui.page().showView(IPageLayout.ID_OUTLINE);
    await(
        "the outline",
        () ->
            editor.getAdapter(IContentOutlinePage.class).getControl() instanceof Tree tree
                && tree.getItemCount() == 4);
    IContentOutlinePage page = editor.getAdapter(IContentOutlinePage.class);
    TreeItem last = ((Tree) page.getControl()).getItem(3);
    assertEquals("setup KilnA", last.getText());
    page.setSelection(new StructuredSelection(last.getData()));
    await("the selection", () -> editor.selection().offset() == SMALL.indexOf("setup"));
  }

  @Test
  void tablesFold() throws CoreException {
    RmsEditor editor = open(SMALL);
    await(
        "the folds",
        () -> editor.viewer().getProjectionAnnotationModel().getAnnotationIterator().hasNext());
    editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
    assertEquals(
        "machines KilnA, KilnB\njobs J1..J3\nprocessing {\nsetup KilnA {",
        editor.viewer().getTextWidget().getText().strip());
  }

  @Test
  void formatIsOneStepForUndo() throws Exception {
    String untidy = SMALL.replace("  J1: - 1", "J1:-   1").replace("jobs ", "jobs    ");
    RmsEditor editor = open(untidy);
    command(EditorCommands.FORMAT);
    assertEquals(SMALL, editor.document().get());
    editor.viewer().doOperation(ITextOperationTarget.UNDO);
    assertEquals(untidy, editor.document().get());
  }

  @Test
  void toggleCommentGoesBothWays() throws Exception {
    RmsEditor editor = open(SMALL);
    editor.selectAndReveal(SMALL.indexOf("J1:"), 15);
    command(EditorCommands.TOGGLE_COMMENT);
    assertTrue(editor.document().get().contains("  // J1: - 1 3\n  // J2: 2 - 1\n  J3"));
    command(EditorCommands.TOGGLE_COMMENT);
    assertEquals(SMALL, editor.document().get());
  }

  @Test
  void openDeclarationGoesToTheRange() throws Exception {
    RmsEditor editor = open(SMALL);
    editor.selectAndReveal(SMALL.indexOf("J2:"), 0);
    command(EditorCommands.OPEN_DECLARATION);
    assertEquals("J1..J3", editor.selection().of(SMALL));
  }

  @Test
  void renameAsksAndChangesEveryMention() throws Exception {
    RmsEditor editor = open(SMALL);
    editor.selectAndReveal(SMALL.indexOf("J2:"), 0);
    Display.getCurrent()
        .timerExec(
            300,
            () -> {
              Shell dialog =
                  Arrays.stream(Display.getCurrent().getShells())
                      .filter(shell -> shell.getText().equals("Rename"))
                      .findFirst()
                      .orElseThrow();
              find(dialog, Text.class).get(0).setText("Blue mugs");
              dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
            });
    command(EditorCommands.RENAME);
    assertEquals(
        SMALL.replace("J1..J3", "J1, \"Blue mugs\", J3").replace("J2:", "\"Blue mugs\":"),
        editor.document().get());
  }

  @Test
  void aFileOutsideTheWorkspaceIsCheckedToo(@TempDir Path folder) throws Exception {
    Path file =
        Files.write(
            folder.resolve("outside.rms"),
            SMALL
                .replace("J1..J3", "J1..J3 // año")
                .replace("4 6", "4 -6")
                .getBytes("windows-1252"));
    RmsEditor editor =
        (RmsEditor)
            IDE.openEditorOnFileStore(
                Ui.page(), EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
    assertTrue(editor.document().get().contains("año"));
    await(
        "the underline",
        () -> {
          List<String> texts = new ArrayList<>();
          editor
              .viewer()
              .getAnnotationModel()
              .getAnnotationIterator()
              .forEachRemaining(annotation -> texts.add(String.valueOf(annotation.getText())));
          return texts.stream().anyMatch(text -> text.contains("negative"));
        });
    assertEquals(1, markers(project.getParent()).size());
    Ui.page().closeEditor(editor, false);
    await("the marker to go", () -> markers(project.getParent()).isEmpty());
  }

  @Test
  void opensTheEncodingsThatTheCommandLineReads() throws Exception {
    String text = SMALL + "// año €\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "windows-1252")) {
      assertEquals(
          text,
          open(file(
                  charset + ".rms",
                  ((charset.startsWith("UTF") ? "\ufeff" : "") + text).getBytes(charset)))
              .document()
              .get(),
          charset);
    }
  }

  @Test
  void aLargeModelTakesTypingAndIsChecked() throws Exception {
    IFile file = file(random(30, 250));
    RmsEditor editor = open(file);
    type(editor, "setup M30", "setup M31");
    await(
        "the marker",
        () ->
            markers(file).size() == 1 && markers(file).get(0).contains("There is no machine M31"));
  }
}
