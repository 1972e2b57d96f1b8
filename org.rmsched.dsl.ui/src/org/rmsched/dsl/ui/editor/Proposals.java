package org.rmsched.dsl.ui.editor;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.rmsched.dsl.ide.Completion;
import org.rmsched.dsl.ide.Edit;
import org.rmsched.dsl.ide.Proposal;
import org.rmsched.dsl.text.Span;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.report.gantt.Markup;

/** Content assist. After a template, Tab leads through its blanks. */
public final class Proposals implements IContentAssistProcessor {
  private final RmsEditor editor;

  public Proposals(RmsEditor editor) {
    this.editor = editor;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return Completion.at(editor.analysis(), offset).stream()
        .map(
            proposal ->
                new Choice(
                    proposal.label(),
                    Markup.escape(proposal.detail()),
                    proposal.kind() == Proposal.Kind.TEMPLATE
                        ? "table"
                        : proposal.kind() == Proposal.Kind.NAME ? "row" : "title",
                    () -> insert(proposal)))
        .toArray(ICompletionProposal[]::new);
  }

  private void insert(Proposal proposal) {
    String newline = TextUtilities.getDefaultLineDelimiter(editor.document());
    int start = proposal.span().offset();
    IntUnaryOperator place =
        index -> start + proposal.text().substring(0, index).replace("\n", newline).length();
    editor.apply(List.of(new Edit(proposal.span(), proposal.text().replace("\n", newline))));
    int end = place.applyAsInt(proposal.text().length());
    editor.reveal(new Span(end, 0));
    if (proposal.blanks().isEmpty()) {
      return;
    }
    try {
      LinkedModeModel model = new LinkedModeModel();
      for (Span blank : proposal.blanks()) {
        LinkedPositionGroup group = new LinkedPositionGroup();
        group.addPosition(
            new LinkedPosition(
                editor.document(), place.applyAsInt(blank.offset()), blank.length()));
        model.addGroup(group);
      }
      model.forceInstall();
      EditorLinkedModeUI tabs = new EditorLinkedModeUI(model, editor.viewer());
      tabs.setExitPosition(editor.viewer(), end, 0, Integer.MAX_VALUE);
      tabs.enter();
    } catch (BadLocationException e) {
      Ui.log(e);
    }
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
