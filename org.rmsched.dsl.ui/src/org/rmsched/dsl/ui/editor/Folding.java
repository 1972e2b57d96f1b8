package org.rmsched.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.rmsched.dsl.text.Span;

/**
 * Keeps the foldable regions in step with the text, and leaves those alone that have not changed.
 */
final class Folding {
  void update(ProjectionViewer viewer, List<Span> folds) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Set<Span> wanted = new LinkedHashSet<>();
    folds.forEach(fold -> wanted.add(wholeLines(viewer.getDocument(), fold)));
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position position = model.getPosition(annotation);
              if (position == null || !wanted.remove(new Span(position.offset, position.length))) {
                gone.add(annotation);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(
        span -> added.put(new ProjectionAnnotation(), new Position(span.offset(), span.length())));
    if (gone.size() + added.size() > 0) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }

  private static Span wholeLines(IDocument document, Span span) {
    try {
      int last = document.getLineOfOffset(span.end());
      return Span.between(
          document.getLineOffset(document.getLineOfOffset(span.offset())),
          document.getLineOffset(last) + document.getLineLength(last));
    } catch (BadLocationException e) {
      return span;
    }
  }
}
