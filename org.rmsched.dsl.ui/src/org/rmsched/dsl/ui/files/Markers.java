package org.rmsched.dsl.ui.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.ide.QuickFixes;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.ui.support.Ui;

/** Shows a model's diagnostics in the Problems view. */
public final class Markers {
  public static final String TYPE = Ui.ID + ".problem";

  /** Whether a quick fix is to be had. */
  public static final String FIXABLE = "fixable";

  /** A file outside the workspace has its markers on the workspace's root, with its path here. */
  private static final String FILE = "file";

  private Markers() {}

  /** Replaces the file's markers. */
  public static void show(Path file, String text, List<Diagnostic> diagnostics) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IResource holder =
        ModelFiles.inWorkspace(file).map(IResource.class::cast).orElse(workspace.getRoot());
    Lines lines = new Lines(diagnostics.isEmpty() ? "" : text);
    Set<Map<String, Object>> wanted = new LinkedHashSet<>();
    for (Diagnostic found : diagnostics) {
      int line = lines.lineOf(found.span().offset()) + 1;
      wanted.add(
          Map.of(
              IMarker.MESSAGE,
              found.message(),
              IMarker.SEVERITY,
              found.isError()
                  ? IMarker.SEVERITY_ERROR
                  : found.code().isNote() ? IMarker.SEVERITY_INFO : IMarker.SEVERITY_WARNING,
              IMarker.CHAR_START,
              found.span().offset(),
              IMarker.CHAR_END,
              found.span().end(),
              IMarker.LINE_NUMBER,
              line,
              IMarker.LOCATION,
              (holder instanceof IFile ? "" : file.getFileName() + ", ") + "line " + line,
              FIXABLE,
              QuickFixes.mayFix(found),
              FILE,
              file.toString()));
    }
    try {
      workspace.run(
          monitor -> {
            // A marker that still holds stays, as the user may have it selected.
            for (IMarker old : holder.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
              if ((holder instanceof IFile || file.toString().equals(old.getAttribute(FILE)))
                  && !wanted.remove(new HashMap<>(old.getAttributes()))) {
                old.delete();
              }
            }
            for (Map<String, Object> attributes : wanted) {
              holder.createMarker(TYPE, attributes);
            }
          },
          null,
          IWorkspace.AVOID_UPDATE,
          null);
    } catch (CoreException e) {
      if (holder.exists()) {
        Ui.log(e);
      }
    }
  }

  public static Optional<Path> fileOf(IMarker marker) {
    return Optional.ofNullable(marker.getAttribute(FILE, null)).map(Path::of);
  }
}
