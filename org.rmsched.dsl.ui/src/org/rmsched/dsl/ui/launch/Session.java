package org.rmsched.dsl.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.rmsched.api.board.Board;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.api.worker.WorkerProcess;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.text.FileStamp;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.dsl.ui.editor.Editors;
import org.rmsched.dsl.ui.editor.RmsEditor;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.model.shop.Shop;
import org.rmsched.report.Comparison;
import org.rmsched.report.Figures;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;

/** One launch: it reads the model, has a child JVM solve it, and passes on what that reports. */
final class Session extends Job implements WorkerProcess.Listener {
  private final Settings settings;
  private final Optional<Board> from;
  private final Sessions sessions;
  private volatile Optional<WorkerProcess> worker = Optional.empty();
  private volatile Optional<String> solvedText = Optional.empty();
  private volatile List<FileStamp> sheets = List.of();
  private volatile boolean stopped;
  private IProgressMonitor monitor = new NullProgressMonitor();
  private String refusal = "";
  private List<String> doubts = List.of();

  /** With a board, it solves the rest of that. */
  Session(Settings settings, Optional<Board> from, Sessions sessions) {
    super("Solving " + settings.path().map(path -> String.valueOf(path.getFileName())).orElse(""));
    this.settings = settings;
    this.from = from;
    this.sessions = sessions;
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    monitor = progress;
    progress.beginTask("", IProgressMonitor.UNKNOWN);
    String trouble = "rmsched failed. The Error Log has the details.";
    try {
      trouble =
          settings.objection().isPresent()
              ? settings.objection().get()
              : solve(settings.path().orElseThrow());
    } catch (IOException | BadInput e) {
      trouble = "The run could not start: " + e.getMessage();
    } catch (OutOfMemoryError e) {
      trouble = "This model is too large for the workbench's memory. Solve it at the command line.";
    } finally {
      sessions.ended(this, trouble);
    }
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }

  /** Returns what went wrong, or nothing. */
  private String solve(Path file) throws IOException, BadInput {
    Input input = Engine.load(file.toString(), TextFiles.read(file));
    Optional<Diagnostic> error =
        input.diagnostics().stream().filter(Diagnostic::isError).findFirst();
    if (error.isPresent()) {
      Ui.onUi(() -> Editors.open(file).ifPresent(editor -> editor.reveal(error.get().span())));
      return "The model has errors. The first is in line "
          + (new Lines(input.text()).lineOf(error.get().span().offset()) + 1)
          + ": "
          + error.get().message();
    }
    sheets = input.sheets();
    solvedText = Optional.of(input.text());
    Ui.onUi(
        () ->
            Arrays.stream(Ui.page().getDirtyEditors())
                .filter(RmsEditor.class::isInstance)
                .forEach(
                    editor ->
                        ModelFiles.pathOf(editor)
                            .ifPresent(
                                path ->
                                    sessions.modelSeen(
                                        path, ((RmsEditor) editor).document().get()))));
    Shop shop = input.validShop();
    doubts = input.doubts();
    sessions.update(this, state -> state.of(shop));
    Problem problem = from.isPresent() ? from.get().restIn(shop) : input.problem();
    WorkerProcess child =
        new WorkerProcess(
            WorkerClassPath.find(), WorkerProcess.usersOptions(), settings.request(problem));
    worker = Optional.of(child);
    if (stopped) {
      child.stop();
    }
    return child.listen(this).orElse(settings.compares() ? "" : refusal);
  }

  @Override
  public void progress(Result now) {
    monitor.subTask(now.method() + ": " + Figures.summary(now));
    sessions.update(this, state -> state.progressed(stopped ? Engine.asStopped(now) : now));
  }

  @Override
  public void finished(Result result) {
    progress(result.withNotes(doubts));
    compared(new Comparison.Entry(result.method(), Optional.of(result), ""));
  }

  @Override
  public void refused(String method, String why) {
    refusal = why;
    compared(new Comparison.Entry(method, Optional.empty(), why));
  }

  private void compared(Comparison.Entry entry) {
    if (settings.compares()) {
      sessions.update(this, state -> state.compared(entry));
    }
  }

  @Override
  protected void canceling() {
    stop();
  }

  void stop() {
    stopped = true;
    worker.ifPresent(WorkerProcess::stop);
  }

  Optional<ProcessHandle> process() {
    return worker.map(WorkerProcess::handle);
  }

  boolean differsFrom(String text) {
    return solvedText.filter(solved -> !solved.equals(text)).isPresent()
        || sheets.stream().anyMatch(FileStamp::hasChanged);
  }
}
