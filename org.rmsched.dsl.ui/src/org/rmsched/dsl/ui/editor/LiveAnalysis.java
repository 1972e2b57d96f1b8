package org.rmsched.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.ide.Outline;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.text.Span;
import org.rmsched.dsl.ui.files.Markers;
import org.rmsched.dsl.ui.files.ModelTexts;
import org.rmsched.dsl.ui.files.SheetWatch;
import org.rmsched.dsl.ui.files.WorkspaceChecker;
import org.rmsched.dsl.ui.support.Ui;

/** Analyses a document off the UI thread whenever typing pauses, and keeps its file's markers. */
final class LiveAnalysis extends Job implements IDocumentListener {
  private static final long PAUSE_MILLIS = 300;

  /** Hears of an analysis, on the UI thread, unless the text has changed since. */
  interface Listener {
    void analysed(Analysis analysis, List<Outline.Item> outline, List<Span> folds);
  }

  private record Stamped(Analysis analysis, long version) {}

  private final Listener listener;
  private final AtomicLong version = new AtomicLong();
  private volatile IDocument document = new Document();
  private volatile Optional<Path> file = Optional.empty();
  private volatile Optional<Stamped> latest = Optional.empty();

  LiveAnalysis(Listener listener) {
    super("Checking the model");
    this.listener = listener;
    setSystem(true);
  }

  /** Turns to another document, or to none. */
  void follow(@Nullable IDocument next, Optional<Path> nextFile) {
    document.removeDocumentListener(this);
    version.incrementAndGet();
    cancel();
    SheetWatch.INSTANCE.watch(this, List.of(), () -> {});
    file.ifPresent(WorkspaceChecker.INSTANCE::editorClosed);
    file = next == null ? Optional.empty() : nextFile;
    file.ifPresent(WorkspaceChecker.INSTANCE::editorOpened);
    document = next == null ? new Document() : next;
    if (next != null) {
      next.addDocumentListener(this);
      schedule();
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    version.incrementAndGet();
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    outdate();
  }

  private void outdate() {
    version.incrementAndGet();
    cancel();
    schedule(PAUSE_MILLIS);
  }

  Optional<Analysis> ready() {
    return latest.filter(stamped -> stamped.version() == version.get()).map(Stamped::analysis);
  }

  Analysis current() {
    return ready()
        .orElseGet(
            () -> {
              long analysed = version.get();
              Analysis analysis = RmsLanguage.analyze(document.get(), file);
              latest = Optional.of(new Stamped(analysis, analysed));
              return analysis;
            });
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    long analysed = version.get();
    Analysis analysis = current();
    List<Outline.Item> outline = Outline.of(analysis);
    List<Span> folds = Outline.folds(analysis);
    if (analysed == version.get()) {
      file.ifPresent(
          path -> {
            Markers.show(path, analysis.text(), analysis.diagnostics());
            ModelTexts.INSTANCE.seen(path, analysis.text());
            SheetWatch.INSTANCE.watch(this, analysis.sheets(), this::outdate);
          });
      Ui.onUi(
          () -> {
            if (analysed == version.get()) {
              listener.analysed(analysis, outline, folds);
            }
          });
    }
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }
}
