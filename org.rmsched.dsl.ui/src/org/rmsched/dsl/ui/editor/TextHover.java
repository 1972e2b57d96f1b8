package org.rmsched.dsl.ui.editor;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.rmsched.dsl.ide.Hovers;
import org.rmsched.dsl.ide.QuickFixes;

/** Shows the diagnostics under the pointer, and what stands there. */
public final class TextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /** The hover's control does not wrap, so lines are broken at a space within 72 characters. */
  private static final Pattern LONG_LINE = Pattern.compile("(?=[^\\n]{73})([^\\n]{1,72}) ");

  private final RmsEditor editor;

  public TextHover(RmsEditor editor) {
    this.editor = editor;
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new org.eclipse.jface.text.Region(offset, 0);
  }

  @Override
  public @Nullable Object getHoverInfo2(ITextViewer viewer, IRegion region) {
    int offset = region.getOffset();
    String text =
        editor
            .readyAnalysis()
            .map(
                analysis ->
                    Stream.concat(
                            analysis.diagnostics().stream()
                                .filter(found -> found.span().touches(offset))
                                .map(
                                    found ->
                                        found.message()
                                            + (QuickFixes.of(analysis, found).isEmpty()
                                                ? ""
                                                : "\nQuick Fix (Ctrl+1) can mend this.")),
                            Hovers.at(analysis, offset).map(Hovers.Hover::text).stream())
                        .collect(Collectors.joining("\n\n")))
            .orElse("");
    return text.isEmpty() ? null : LONG_LINE.matcher(text).replaceAll("$1\n");
  }

  /** Plain text, as the text is the user's. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell -> new DefaultInformationControl(shell, (String) null, null);
  }

  @Override
  @Deprecated
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return (String) getHoverInfo2(viewer, region);
  }
}
