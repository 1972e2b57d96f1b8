package org.rmsched.dsl.ui.editor;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.rmsched.dsl.ide.QuickFixes;
import org.rmsched.dsl.text.Span;

/** Quick Fix in the editor. */
public final class Fixes implements IQuickAssistProcessor {
  private final RmsEditor editor;

  public Fixes(RmsEditor editor) {
    this.editor = editor;
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    return QuickFixes.near(
            editor.analysis(), new Span(context.getOffset(), Math.max(0, context.getLength())))
        .stream()
        .map(fix -> new Choice(fix.title(), null, "fix", () -> editor.apply(fix.edits())))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return editor.readyAnalysis().stream()
        .anyMatch(
            analysis ->
                analysis.diagnostics().stream()
                    .anyMatch(
                        found ->
                            found.message().equals(annotation.getText())
                                && !QuickFixes.of(analysis, found).isEmpty()));
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
