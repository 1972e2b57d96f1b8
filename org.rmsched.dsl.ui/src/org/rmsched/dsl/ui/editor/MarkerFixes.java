package org.rmsched.dsl.ui.editor;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.rmsched.dsl.ide.QuickFixes;
import org.rmsched.dsl.text.Span;
import org.rmsched.dsl.ui.files.Markers;

/**
 * Quick Fix in the Problems view. It opens the model, so that the change can be seen and undone.
 */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(Markers.FIXABLE, false);
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    int start = Math.max(0, MarkerUtilities.getCharStart(marker));
    return Markers.fileOf(marker).flatMap(Editors::open).stream()
        .flatMap(
            editor ->
                QuickFixes.near(
                        editor.analysis(),
                        new Span(Math.min(editor.document().getLength(), start), 0))
                    .stream()
                    .map(fix -> new Resolution(editor, fix)))
        .toArray(IMarkerResolution[]::new);
  }

  private record Resolution(RmsEditor editor, QuickFixes.Fix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.title();
    }

    @Override
    public void run(IMarker marker) {
      editor.apply(fix.edits());
    }
  }
}
