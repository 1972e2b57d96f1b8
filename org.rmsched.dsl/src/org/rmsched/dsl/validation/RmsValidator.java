package org.rmsched.dsl.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.RangeBasedDiagnostic;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.resolve.Analysed;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.check.ShopCheck;

/**
 * Gives Xtext all that is wrong with a model. The rules are checked while its shop is derived:
 * those of the text by the readers of its statements, and those of the shop by the topics of {@link
 * ShopCheck}.
 */
@NonNullByDefault
public class RmsValidator extends AbstractRmsValidator {
  /** Validates a loaded resource. The diagnostics are in the order of the text. */
  public List<Diagnostic> diagnostics(Analysed resource) {
    BasicDiagnostic chain = new BasicDiagnostic();
    validate(resource.analysis().model(), chain, new HashMap<>());
    return chain.getChildren().stream()
        .map(issue -> diagnostic((RangeBasedDiagnostic) issue))
        .sorted(Comparator.comparingInt(found -> found.span().offset()))
        .toList();
  }

  private static Diagnostic diagnostic(RangeBasedDiagnostic issue) {
    return new Diagnostic(
        Code.ofId(issue.getIssueCode()),
        new Span(issue.getOffset(), issue.getLength()),
        issue.getMessage(),
        Arrays.stream(issue.getIssueData()).findFirst());
  }

  @Check
  public void checkModel(Model model) {
    ((Analysed) model.eResource()).analysis().diagnostics().forEach(found -> report(model, found));
  }

  private void report(Model model, Diagnostic found) {
    Span span = found.span();
    String[] replacement = found.replacement().stream().toArray(String[]::new);
    if (found.isError()) {
      acceptError(
          found.message(), model, span.offset(), span.length(), found.code().id(), replacement);
    } else if (found.code().isNote()) {
      acceptInfo(
          found.message(), model, span.offset(), span.length(), found.code().id(), replacement);
    } else {
      acceptWarning(
          found.message(), model, span.offset(), span.length(), found.code().id(), replacement);
    }
  }
}
