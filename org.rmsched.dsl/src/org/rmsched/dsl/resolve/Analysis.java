package org.rmsched.dsl.resolve;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.SheetLinks;
import org.rmsched.dsl.scope.TableShape;
import org.rmsched.dsl.text.FileStamp;
import org.rmsched.model.shop.Shop;

/**
 * All that is known about a model's text.
 *
 * @param sheets the spreadsheets that it names, as they were when they were read
 * @param headings of each sheet that was read as a list, by the offset of its statement's "from"
 * @param shop present exactly when no diagnostic is an error
 */
public record Analysis(
    String text,
    Model model,
    Names machines,
    Names jobs,
    Names families,
    Names calendars,
    Names attributes,
    Names resources,
    Names groups,
    List<TableShape> tables,
    List<FileStamp> sheets,
    SheetLinks links,
    NavigableMap<Integer, List<String>> headings,
    List<Diagnostic> diagnostics,
    Optional<Shop> shop) {
  /** The same with other diagnostics. It loses its shop if one is an error. */
  public Analysis with(List<Diagnostic> all) {
    boolean valid = all.stream().noneMatch(Diagnostic::isError);
    return new Analysis(
        text,
        model,
        machines,
        jobs,
        families,
        calendars,
        attributes,
        resources,
        groups,
        tables,
        sheets,
        links,
        headings,
        all,
        shop.filter(found -> valid));
  }

  /** Each kind of name. */
  public List<Names> names() {
    return List.of(machines, jobs, families, calendars, attributes, resources, groups);
  }

  /** The table whose statement holds this offset. */
  public Optional<TableShape> tableAt(int offset) {
    return tables.stream()
        .filter(shape -> Nodes.span(shape.table().eContainer()).touches(offset))
        .findFirst();
  }
}
