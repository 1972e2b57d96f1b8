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
    List<TableShape> tables,
    List<Diagnostic> diagnostics,
    Optional<Shop> shop) {
  /** Each kind of name. */
  public List<Names> names() {
    return List.of(machines, jobs);
  }

  /** The table whose statement holds this offset. */
  public Optional<TableShape> tableAt(int offset) {
    return tables.stream()
        .filter(shape -> Nodes.span(shape.table().eContainer()).touches(offset))
        .findFirst();
  }
}
