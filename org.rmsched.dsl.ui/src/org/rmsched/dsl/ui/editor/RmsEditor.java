package org.rmsched.dsl.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.rmsched.dsl.ide.Edit;
import org.rmsched.dsl.ide.Outline;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.text.Span;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Ui;

/** The editor of .rms models. */
public final class RmsEditor extends TextEditor {
  public static final String ID = "org.rmsched.editor";

  private static final String KEYS = "org.rmsched.editor.context";

  private final LiveAnalysis live = new LiveAnalysis(this::analysed);
  private final Folding folding = new Folding();
  private final OutsideAnnotations annotations = new OutsideAnnotations();
  private final OutlinePage outline = new OutlinePage(this);

  public RmsEditor() {
    setSourceViewerConfiguration(new ViewerConfiguration(this, getPreferenceStore()));
    setEditorContextMenuId("#RmsEditorContext");
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {KEYS});
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    ProjectionViewer viewer =
        new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
    getSourceViewerDecorationSupport(viewer);
    return viewer;
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
    viewer().doOperation(ProjectionViewer.TOGGLE);
    // A theme sets the background after the first colours were chosen.
    Ui.onUi(this::recolour);
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    super.doSetInput(input);
    live.follow(getDocumentProvider().getDocument(input), ModelFiles.pathOf(input));
  }

  @Override
  protected void handlePreferenceStoreChanged(PropertyChangeEvent event) {
    super.handlePreferenceStoreChanged(event);
    if (event.getProperty().startsWith(PREFERENCE_COLOR_BACKGROUND)) {
      Ui.onUi(this::recolour);
    }
  }

  private void recolour() {
    if (getSourceViewer() != null) {
      viewer().invalidateTextPresentation();
    }
  }

  @Override
  public void dispose() {
    live.follow(null, Optional.empty());
    super.dispose();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == IContentOutlinePage.class ? type.cast(outline) : super.getAdapter(type);
  }

  private void analysed(Analysis analysis, List<Outline.Item> items, List<Span> folds) {
    if (getSourceViewer() != null) {
      folding.update(viewer(), folds);
      outline.show(items);
      annotations.show(
          viewer().getAnnotationModel(),
          getEditorInput() instanceof IFileEditorInput ? List.of() : analysis.diagnostics());
    }
  }

  public ProjectionViewer viewer() {
    return (ProjectionViewer) getSourceViewer();
  }

  public IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  /**
   * The analysis of the text as it is now. It is made on the spot if the background has not caught
   * up.
   */
  public Analysis analysis() {
    return live.current();
  }

  /** The analysis of the text as it is now, if that is ready. */
  Optional<Analysis> readyAnalysis() {
    return live.ready();
  }

  public Span selection() {
    Point range = viewer().getSelectedRange();
    return new Span(range.x, range.y);
  }

  public void reveal(Span span) {
    selectAndReveal(span.offset(), span.length());
  }

  /** Says something in the status line. */
  public void tell(String message) {
    setStatusLineErrorMessage(message);
  }

  /** Makes edits as one step for Undo. */
  public void apply(List<Edit> edits) {
    if (edits.isEmpty() || !validateEditorInputState()) {
      return;
    }
    IRewriteTarget target = viewer().getRewriteTarget();
    target.beginCompoundChange();
    target.setRedraw(false);
    try {
      for (Edit edit : Edit.lastFirst(edits)) {
        document().replace(edit.span().offset(), edit.span().length(), edit.text());
      }
    } catch (BadLocationException e) {
      Ui.log(e);
    } finally {
      target.setRedraw(true);
      target.endCompoundChange();
    }
  }
}
