package org.rmsched.dsl.ui.editor;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.rmsched.dsl.ui.support.Ui;

/** An entry in the list of proposals or of quick fixes. */
record Choice(String label, @Nullable String detail, String icon, Runnable action)
    implements ICompletionProposal {
  @Override
  public void apply(IDocument document) {
    action.run();
  }

  /** None, as the action sets it. */
  @Override
  public @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return detail;
  }

  @Override
  public String getDisplayString() {
    return label;
  }

  @Override
  public Image getImage() {
    return Ui.image(icon);
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
