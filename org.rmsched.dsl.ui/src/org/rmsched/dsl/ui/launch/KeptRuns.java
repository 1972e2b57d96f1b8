package org.rmsched.dsl.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.rmsched.api.board.Board;
import org.rmsched.api.board.KeptRun;
import org.rmsched.api.board.RunArchive;
import org.rmsched.api.input.BadInput;
import org.rmsched.dsl.ui.support.Ui;

/**
 * The workspace's kept runs. Its files are read and written on one thread, in the order of the
 * requests.
 */
public final class KeptRuns {
  public static final KeptRuns INSTANCE = new KeptRuns();

  /** How long the workbench waits for the last run to be written when it closes. */
  private static final long CLOSING_SECONDS = 30;

  private final RunArchive store = new RunArchive(folder());
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final List<Consumer<List<KeptRun>>> listeners = new CopyOnWriteArrayList<>();

  /** Some work with files. */
  public interface Task {
    void run(RunArchive store) throws IOException, BadInput;
  }

  private KeptRuns() {}

  public static Path folder() {
    return Platform.getStateLocation(Ui.bundle()).append("runs").toPath();
  }

  /** The listener hears the list on the UI thread, for as long as a control lives. */
  public void listen(Control control, Consumer<List<KeptRun>> listener) {
    listeners.add(listener);
    control.addListener(SWT.Dispose, event -> listeners.remove(listener));
    submit(runs -> {}); // Each task ends with a list for the listeners.
  }

  /** Runs a task, and tells the user if it fails. */
  public void submit(Task task) {
    thread.execute(
        () -> {
          try {
            task.run(store);
            List<KeptRun> runs = store.list();
            Ui.onUi(() -> listeners.forEach(listener -> listener.accept(runs)));
          } catch (IOException | BadInput e) {
            Ui.onUi(
                () ->
                    MessageDialog.openError(
                        Ui.page().getWorkbenchWindow().getShell(),
                        "Runs",
                        String.valueOf(e.getMessage())));
          }
        });
  }

  void keep(Board board, Path model, String name) {
    submit(runs -> runs.keep(board, model, name));
  }

  public void close() throws InterruptedException {
    thread.shutdown();
    thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
  }
}
