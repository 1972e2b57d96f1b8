package org.rmsched.dsl.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.Input;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.text.Span;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.dsl.ui.support.Ui;

/**
 * Keeps the markers of models that no editor has open, in the background. It needs no project
 * nature.
 */
public final class WorkspaceChecker extends Job implements IResourceChangeListener {
  public static final WorkspaceChecker INSTANCE = new WorkspaceChecker();

  private final Queue<IResource> trees = new ConcurrentLinkedQueue<>();
  private final Set<Path> pending = ConcurrentHashMap.newKeySet();

  /** How many editors have each file open. They keep its markers themselves. */
  private final Map<Path, Integer> edited = new ConcurrentHashMap<>();

  private WorkspaceChecker() {
    super("Checking models");
    setSystem(true);
    setPriority(Job.BUILD);
  }

  public void start() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    trees.add(ResourcesPlugin.getWorkspace().getRoot());
    schedule(500);
  }

  public void stop() throws InterruptedException {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    SheetWatch.INSTANCE.cancel();
    cancel();
    join();
  }

  public void editorOpened(Path file) {
    edited.merge(file, 1, Integer::sum);
  }

  /** Changes that were not saved must not leave their markers. */
  public void editorClosed(Path file) {
    edited.computeIfPresent(file, (key, count) -> count == 1 ? null : count - 1);
    recheck(file);
  }

  private void recheck(Path file) {
    pending.add(file);
    schedule(100);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    try {
      event
          .getDelta()
          .accept(
              delta -> {
                if (delta.getKind() == IResourceDelta.ADDED
                    || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.OPEN)) != 0) {
                  trees.add(delta.getResource());
                  schedule(100);
                  return false;
                }
                return true;
              });
    } catch (CoreException e) {
      Ui.log(e);
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (IResource tree = trees.poll(); tree != null; tree = trees.poll()) {
      collect(tree);
    }
    for (Path file : List.copyOf(pending)) {
      if (!monitor.isCanceled() && pending.remove(file) && !edited.containsKey(file)) {
        check(file);
      }
    }
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }

  private void collect(IResource tree) {
    try {
      tree.accept(
          resource -> {
            ModelFiles.modelOf(resource).ifPresent(pending::add);
            return !resource.isDerived();
          });
    } catch (CoreException e) {
      // A project can close while it is walked.
      if (e.getStatus().getCode() != IResourceStatus.PROJECT_NOT_OPEN && tree.isAccessible()) {
        Ui.log(e);
      }
    }
  }

  private void check(Path file) {
    try {
      Input input = Engine.load(file.toString(), TextFiles.read(file));
      if (!edited.containsKey(file)) {
        Markers.show(
            file,
            input.text(),
            ModelFiles.inWorkspace(file).isPresent() ? input.diagnostics() : List.of());
        ModelTexts.INSTANCE.seen(file, input.text());
        SheetWatch.INSTANCE.watch(file, input.sheets(), () -> recheck(file));
      }
    } catch (IOException | OutOfMemoryError e) {
      String why =
          e instanceof IOException
              ? String.valueOf(e.getMessage())
              : "This model is too large for the workbench's memory.";
      Markers.show(
          file,
          "",
          Files.exists(file)
              ? List.of(new Diagnostic(Code.BAD_FILE, new Span(0, 0), why))
              : List.of());
    }
  }
}
