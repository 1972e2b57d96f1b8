package org.rmsched.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.rmsched.dsl.ide.Navigation;

/** Ctrl+click on a name goes to its declaration. */
final class Links implements IHyperlinkDetector {
  private final RmsEditor editor;

  Links(RmsEditor editor) {
    this.editor = editor;
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    Optional<Navigation.Name> name =
        editor.readyAnalysis().flatMap(analysis -> Navigation.nameAt(analysis, region.getOffset()));
    return name.isEmpty() ? null : new IHyperlink[] {new Link(editor, name.get())};
  }

  private record Link(RmsEditor editor, Navigation.Name name) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new org.eclipse.jface.text.Region(name.span().offset(), name.span().length());
    }

    @Override
    public String getTypeLabel() {
      return name.names().noun();
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      editor.reveal(name.declaration());
    }
  }
}
