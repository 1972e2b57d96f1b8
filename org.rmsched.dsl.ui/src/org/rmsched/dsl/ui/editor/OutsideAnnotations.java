package org.rmsched.dsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.rmsched.dsl.diagnostic.Diagnostic;

/** Underlines the diagnostics of a file outside the workspace, which cannot carry markers. */
final class OutsideAnnotations {
  private Annotation[] shown = new Annotation[0];

  void show(@Nullable IAnnotationModel model, List<Diagnostic> diagnostics) {
    Map<Annotation, Position> added = new HashMap<>();
    for (Diagnostic found : diagnostics) {
      String type =
          "org.eclipse.ui.workbench.texteditor."
              + (found.isError() ? "error" : found.code().isNote() ? "info" : "warning");
      added.put(
          new Annotation(type, false, found.message()),
          new Position(found.span().offset(), found.span().length()));
    }
    if (model instanceof IAnnotationModelExtension batch && shown.length + added.size() > 0) {
      batch.replaceAnnotations(shown, added);
      shown = added.keySet().toArray(Annotation[]::new);
    }
  }
}
