package org.rmsched.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.handlers.HandlerUtil;
import org.rmsched.dsl.format.RmsFormatter;
import org.rmsched.dsl.ide.Comments;
import org.rmsched.dsl.ide.Edit;
import org.rmsched.dsl.ide.Navigation;
import org.rmsched.dsl.ide.Rename;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.text.Lines;

/** Handles the editor's commands, by their ids. */
public final class EditorCommands extends AbstractHandler {
  public static final String FORMAT = "org.rmsched.format";
  public static final String TOGGLE_COMMENT = "org.rmsched.toggleComment";
  public static final String OPEN_DECLARATION = "org.rmsched.openDeclaration";
  public static final String RENAME = "org.rmsched.rename";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof RmsEditor editor) {
      switch (event.getCommand().getId()) {
        case FORMAT -> format(editor);
        case TOGGLE_COMMENT ->
            editor.apply(Comments.toggle(editor.document().get(), editor.selection()));
        case OPEN_DECLARATION -> openDeclaration(editor);
        default -> name(editor).ifPresent(name -> rename(editor, name));
      }
    }
    return null;
  }

  private static void openDeclaration(RmsEditor editor) {
    Analysis analysis = editor.analysis();
    analysis
        .links()
        .fileAt(editor.selection().offset())
        .ifPresentOrElse(
            Editors::open,
            () ->
                name(editor)
                    .ifPresent(
                        name ->
                            analysis
                                .links()
                                .job(name.text())
                                .filter(cell -> name.names() == analysis.jobs())
                                .ifPresentOrElse(
                                    Editors::open, () -> editor.reveal(name.declaration()))));
  }

  private static void format(RmsEditor editor) {
    Analysis analysis = editor.analysis();
    RmsFormatter.format(analysis)
        .ifPresentOrElse(
            formatted -> {
              int top = editor.viewer().getTopIndex();
              int line = new Lines(analysis.text()).lineOf(editor.selection().offset());
              editor.apply(Edit.between(analysis.text(), formatted));
              Lines lines = new Lines(formatted);
              editor
                  .viewer()
                  .setSelectedRange(lines.span(Math.min(line, lines.count() - 1)).end(), 0);
              editor.viewer().setTopIndex(top);
            },
            () ->
                editor.tell(
                    "The model cannot be formatted until its statements and cells can be told apart. Mend what is marked first."));
  }

  private static Optional<Navigation.Name> name(RmsEditor editor) {
    Optional<Navigation.Name> name =
        Navigation.nameAt(editor.analysis(), editor.selection().offset());
    if (name.isEmpty()) {
      editor.tell("Put the caret on a name that the model declares.");
    }
    return name;
  }

  private static void rename(RmsEditor editor, Navigation.Name name) {
    Analysis analysis = editor.analysis();
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            "New name for the " + name.names().noun() + " " + name.text() + ":",
            name.text(),
            typed -> Rename.objection(analysis, name, typed).orElse(null));
    if (dialog.open() == Window.OK) {
      editor.apply(Rename.edits(name, dialog.getValue()));
    }
  }
}
