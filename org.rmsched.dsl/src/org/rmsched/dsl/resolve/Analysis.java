package org.rmsched.dsl.resolve;

import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.shop.Shop;

/**
 * All that is known about a model's text.
 *
 * @param shop present exactly when no diagnostic is an error
 */
public record Analysis(
    String text,
    Model model,
    Names machines,
    Names jobs,
    List<Diagnostic> diagnostics,
    Optional<Shop> shop) {}
