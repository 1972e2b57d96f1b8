package org.rmsched.dsl.ui.files;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.rmsched.dsl.text.FileStamp;

/**
 * Notices when a spreadsheet that a model reads is saved, made or deleted. It looks at the files
 * themselves, as they may lie outside the workspace.
 */
public final class SheetWatch extends Job {
  public static final SheetWatch INSTANCE = new SheetWatch();

  private static final long PAUSE_MILLIS = 1000;

  private record Watch(List<FileStamp> sheets, Runnable action) {}

  private final Map<Object, Watch> watches = new ConcurrentHashMap<>();

  private SheetWatch() {
    super("Watching spreadsheets");
    setSystem(true);
  }

  /**
   * Runs the action once, when one of the sheets has changed. It replaces the owner's last watch.
   */
  public void watch(Object owner, List<FileStamp> sheets, Runnable action) {
    if (sheets.isEmpty()) {
      watches.remove(owner);
    } else {
      watches.put(owner, new Watch(sheets, action));
      schedule(PAUSE_MILLIS);
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    watches.forEach(
        (owner, watch) -> {
          if (watch.sheets().stream().anyMatch(FileStamp::hasChanged)
              && watches.remove(owner, watch)) {
            watch.action().run();
          }
        });
    if (!watches.isEmpty() && !monitor.isCanceled()) {
      schedule(PAUSE_MILLIS);
    }
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }
}
