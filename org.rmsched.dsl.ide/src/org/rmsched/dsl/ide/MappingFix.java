package org.rmsched.dsl.ide;

import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.rms.MappedColumn;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;

/** Puts a column's mapping into the block after a sheet's name. */
final class MappingFix {
  private MappingFix() {}

  /**
   * The line takes the place of the headings that its key has now, and adds to what is said of
   * them.
   */
  static Optional<QuickFixes.Fix> of(Analysis analysis, Span span, String line) {
    return analysis.model().getStatements().stream()
        .flatMap(statement -> statement.eContents().stream())
        .filter(Source.class::isInstance)
        .map(Source.class::cast)
        .filter(source -> Nodes.span(source).touches(span.offset()))
        .findFirst()
        .map(source -> new QuickFixes.Fix("Add " + line, edit(analysis.text(), source, line)));
  }

  private static Edit edit(String text, Source source, String line) {
    int end = Nodes.span(source).end();
    if (source.getMapping() == null) {
      return Edit.insert(end, " { " + line + " }");
    }
    for (MappedColumn column : source.getMapping().getColumns()) {
      if (line.startsWith(column.getKey() + " ")) {
        List<Span> headings = Nodes.spans(column, RmsPackage.Literals.MAPPED_COLUMN__HEADINGS);
        return new Edit(
            Span.between(
                Nodes.span(column).offset(),
                (headings.isEmpty() ? Nodes.keyword(column) : headings.get(headings.size() - 1))
                    .end()),
            line);
      }
    }
    int close = end - 1;
    int lineStart = Lines.startOfLine(text, close);
    return text.substring(lineStart, close).isBlank()
        ? Edit.insert(lineStart, "  " + line + Lines.separator(text))
        : Edit.insert(close, " " + line + " ");
  }
}
