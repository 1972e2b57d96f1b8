package org.rmsched.dsl.ui.launch;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.ui.editor.RmsEditor;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.files.SheetUsers;

/** Handles the toolbar's buttons and their keys, by their commands' ids. */
public final class RunCommands extends AbstractHandler {
  public static final String SOLVE = "org.rmsched.solve";
  public static final String COMPARE = "org.rmsched.compare";
  public static final String SETTINGS = "org.rmsched.settings";

  @Override
  public @Nullable Object execute(ExecutionEvent event)
      throws org.eclipse.core.commands.ExecutionException {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
    Optional<Path> model =
        modelFor(selected)
            .or(() -> editor instanceof RmsEditor ? ModelFiles.pathOf(editor) : modelFor(editor));
    String command = event.getCommand().getId();
    if (model.isEmpty()) {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event),
          "No Model",
          "Open a model first, or select one in the Project Explorer. File > New > Model from Spreadsheets makes one.");
    } else if (command.equals(SETTINGS)) {
      try {
        DebugUITools.openLaunchConfigurationDialog(
            HandlerUtil.getActiveShell(event),
            Shortcut.configuration(model.get(), false),
            IDebugUIConstants.ID_RUN_LAUNCH_GROUP,
            null);
      } catch (CoreException e) {
        throw new org.eclipse.core.commands.ExecutionException(
            "The launch configuration cannot be read", e);
      }
    } else {
      Shortcut.launch(model.get(), command.equals(COMPARE));
    }
    return null;
  }

  /** A model itself, or one that reads a spreadsheet. */
  private static Optional<Path> modelFor(@Nullable Object source) {
    return ModelFiles.modelOf(source)
        .or(
            () ->
                ModelFiles.pathOf(source)
                    .filter(file -> Sheet.isNamedAsOne(file.toString()))
                    .flatMap(sheet -> SheetUsers.of(sheet).stream().findFirst())
                    .map(SheetUsers.User::model));
  }
}
