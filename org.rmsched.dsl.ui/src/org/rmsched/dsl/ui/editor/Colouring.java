package org.rmsched.dsl.ui.editor;

import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.rmsched.dsl.ide.Highlighting;
import org.rmsched.dsl.ide.Highlighting.Style;
import org.rmsched.dsl.ui.support.Ui;

/** Colours the lines that an edit touches, in colours that suit the editor's background. */
final class Colouring implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
  /** Typing or deleting one of these can change the meaning of all that follows. */
  private static final Pattern FAR_REACHING = Pattern.compile("[{}*/]");

  private static final Map<Style, Integer> ON_LIGHT =
      Map.of(
          Style.KEYWORD,
          0x7f0055,
          Style.LABEL,
          0x0b5cad,
          Style.STRING,
          0xa0410d,
          Style.NUMBER,
          0x24292f,
          Style.COMMENT,
          0x3f7f5f);
  private static final Map<Style, Integer> ON_DARK =
      Map.of(
          Style.KEYWORD,
          0xf0a35e,
          Style.LABEL,
          0x7cc0ff,
          Style.STRING,
          0x8ddba4,
          Style.NUMBER,
          0xe0e3e7,
          Style.COMMENT,
          0x9aa59c);

  private final ITextViewer viewer;
  private IDocument document = new Document();
  private boolean farReaching;

  Colouring(ITextViewer viewer) {
    this.viewer = viewer;
  }

  /** The editor's old document is dropped with its listeners when it gets another. */
  @Override
  public void setDocument(IDocument next) {
    document.removePrenotifiedDocumentListener(this);
    document = next;
    document.addPrenotifiedDocumentListener(this);
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    try {
      farReaching =
          FAR_REACHING
              .matcher(document.get(event.getOffset(), event.getLength()) + event.getText())
              .find();
    } catch (BadLocationException e) {
      farReaching = true;
    }
  }

  @Override
  public void documentChanged(DocumentEvent event) {}

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
    try {
      int start = document.getLineInformationOfOffset(event.getOffset()).getOffset();
      IRegion last =
          document.getLineInformationOfOffset(
              event.getOffset() + (event.getText() == null ? 0 : event.getText().length()));
      return new org.eclipse.jface.text.Region(
          start,
          (farReaching ? document.getLength() : last.getOffset() + last.getLength()) - start);
    } catch (BadLocationException e) {
      return partition;
    }
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    Map<Style, Integer> colours =
        Ui.isDark(viewer.getTextWidget().getBackground()) ? ON_DARK : ON_LIGHT;
    int at = damage.getOffset();
    int end = at + damage.getLength();
    try {
      for (Highlighting.Styled token : Highlighting.from(document.get(0, end), at)) {
        int start = Math.max(at, token.span().offset());
        if (start > at) {
          presentation.addStyleRange(new StyleRange(at, start - at, null, null));
        }
        at = token.span().end();
        presentation.addStyleRange(
            new StyleRange(
                start,
                at - start,
                Ui.colour(colours.get(token.style())),
                null,
                token.style() == Style.KEYWORD ? SWT.BOLD : SWT.NORMAL));
      }
    } catch (BadLocationException e) {
      Ui.log(e);
    }
    presentation.addStyleRange(new StyleRange(at, end - at, null, null));
  }
}
