package org.rmsched.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.rmsched.dsl.ide.Navigation;
import org.rmsched.dsl.scope.SheetLinks;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Ui;

/** Opens models and their spreadsheets. */
public final class Editors {
  private Editors() {}

  /** Opens a file in the model editor. */
  public static Optional<RmsEditor> open(Path path) {
    return open(path, RmsEditor.ID, RmsEditor.class);
  }

  /** Opens a spreadsheet at a cell. */
  public static void open(SheetLinks.Target cell) {
    open(cell.file(), SheetEditor.ID, SheetEditor.class).ifPresent(editor -> editor.reveal(cell));
  }

  /** Goes to a job's row in a spreadsheet, or else to its name in the model. */
  public static void openJob(Path model, String name) {
    open(model)
        .ifPresent(
            editor ->
                editor
                    .analysis()
                    .links()
                    .job(name)
                    .ifPresentOrElse(
                        Editors::open,
                        () ->
                            Navigation.job(editor.analysis(), name)
                                .ifPresentOrElse(
                                    editor::reveal,
                                    () ->
                                        editor.tell(
                                            "The model no longer has a job " + name + "."))));
  }

  private static <T> Optional<T> open(Path path, String id, Class<T> kind) {
    IEditorInput input =
        ModelFiles.inWorkspace(path)
            .<IEditorInput>map(FileEditorInput::new)
            .orElseGet(
                () ->
                    new FileStoreEditorInput(
                        EFS.getLocalFileSystem().fromLocalFile(path.toFile())));
    try {
      return Optional.ofNullable(
              Ui.page()
                  .openEditor(
                      input, id, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID))
          .filter(kind::isInstance)
          .map(kind::cast);
    } catch (PartInitException e) {
      Ui.log(e);
      return Optional.empty();
    }
  }
}
