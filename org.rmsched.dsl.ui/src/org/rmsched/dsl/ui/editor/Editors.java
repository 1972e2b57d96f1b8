package org.rmsched.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Ui;

/** Opens models. */
public final class Editors {
  private Editors() {}

  /** Opens a file in the model editor. */
  public static Optional<RmsEditor> open(Path path) {
    IEditorInput input =
        ModelFiles.inWorkspace(path)
            .<IEditorInput>map(FileEditorInput::new)
            .orElseGet(
                () ->
                    new FileStoreEditorInput(
                        EFS.getLocalFileSystem().fromLocalFile(path.toFile())));
    try {
      return Ui.page()
                  .openEditor(
                      input,
                      RmsEditor.ID,
                      true,
                      IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID)
              instanceof RmsEditor editor
          ? Optional.of(editor)
          : Optional.empty();
    } catch (PartInitException e) {
      Ui.log(e);
      return Optional.empty();
    }
  }
}
