package org.rmsched.dsl.validation;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.validation.Check;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.resolve.Resolver;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.text.Span;

/** Gives the resolver's findings to programs that validate a model as an Xtext resource. */
@NonNullByDefault
public class RmsValidator extends AbstractRmsValidator {
  @Check
  public void checkModel(Model model) {
    var parsed = ((org.eclipse.xtext.resource.XtextResource) model.eResource()).getParseResult();
    var uri = model.eResource().getURI();
    Optional<Path> file =
        uri.isFile() ? Optional.of(Path.of(uri.toFileString())) : Optional.empty();
    for (Diagnostic found :
        Resolver.resolve(parsed.getRootNode().getText(), parsed, file).diagnostics()) {
      Span span = found.span();
      if (found.code() == Code.SYNTAX) {
        continue; // The resource has these already.
      }
      if (found.isError()) {
        acceptError(found.message(), model, span.offset(), span.length(), found.code().id());
      } else {
        acceptWarning(found.message(), model, span.offset(), span.length(), found.code().id());
      }
    }
  }
}
