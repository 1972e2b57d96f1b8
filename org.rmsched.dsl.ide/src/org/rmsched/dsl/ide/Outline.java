package org.rmsched.dsl.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.rms.Attributes;
import org.rmsched.dsl.rms.Block;
import org.rmsched.dsl.rms.CalendarBlock;
import org.rmsched.dsl.rms.Calendars;
import org.rmsched.dsl.rms.Closed;
import org.rmsched.dsl.rms.Down;
import org.rmsched.dsl.rms.Families;
import org.rmsched.dsl.rms.JobBlock;
import org.rmsched.dsl.rms.Jobs;
import org.rmsched.dsl.rms.MachineBlock;
import org.rmsched.dsl.rms.Machines;
import org.rmsched.dsl.rms.Objective;
import org.rmsched.dsl.rms.OrderBlock;
import org.rmsched.dsl.rms.ResourceBlock;
import org.rmsched.dsl.rms.Resources;
import org.rmsched.dsl.rms.Round;
import org.rmsched.dsl.rms.RouteBlock;
import org.rmsched.dsl.rms.Start;
import org.rmsched.dsl.rms.Statement;
import org.rmsched.dsl.rms.Stray;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.rms.Timezone;
import org.rmsched.dsl.rms.Title;
import org.rmsched.dsl.rms.UnitStatement;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.syntax.Token;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;

/** A model's structure: its statements and rows, and what can be folded away. */
public final class Outline {
  /** Longer lists are cut short. */
  private static final int LONGEST = 60;

  private Outline() {}

  /** What an item stands for. */
  public enum Kind {
    TITLE,
    MACHINE,
    JOB,
    TABLE,
    ROW,
    GOAL
  }

  /**
   * A statement or a row.
   *
   * @param focus what to select to show it
   */
  public record Item(Kind kind, String label, Span span, Span focus, List<Item> children) {}

  public static List<Item> of(Analysis analysis) {
    return analysis.model().getStatements().stream()
        .filter(statement -> !(statement instanceof Stray))
        .map(statement -> item(analysis.text(), statement))
        .toList();
  }

  private static Item item(String text, Statement statement) {
    Span span = Nodes.span(statement);
    Optional<Table> table =
        statement.eContents().stream()
            .filter(Table.class::isInstance)
            .map(Table.class::cast)
            .findFirst();
    String head =
        text.substring(span.offset(), Math.min(span.end(), span.offset() + 4 * LONGEST))
            .split("\\{", 2)[0]
            .replaceAll("\\s+", " ")
            .strip();
    List<Item> rows =
        table.stream()
            .flatMap(found -> found.getRows().stream())
            .filter(row -> row.getLabel() != null)
            .map(
                row ->
                    new Item(
                        Kind.ROW, row.getLabel(), Nodes.span(row), Nodes.label(row), List.of()))
            .toList();
    return new Item(
        kind(statement),
        head.length() > LONGEST ? head.substring(0, LONGEST) + "…" : head,
        span,
        Nodes.keyword(statement),
        rows.isEmpty() ? steps(text, statement) : rows);
  }

  private static List<Item> steps(String text, Statement statement) {
    Block block =
        statement instanceof OrderBlock order
            ? order.getBlock()
            : statement instanceof RouteBlock route ? route.getBlock() : null;
    return block == null
        ? List.of()
        : block.getProperties().stream()
            .filter(property -> "step".equals(property.getKey()) && property.getValues() != null)
            .map(
                step ->
                    new Item(
                        Kind.JOB,
                        "step " + Nodes.span(step.getValues()).of(text),
                        Nodes.span(step),
                        Nodes.span(step.getValues()),
                        List.of()))
            .toList();
  }

  private static Kind kind(Statement statement) {
    if (statement instanceof Machines
        || statement instanceof MachineBlock
        || statement instanceof Resources
        || statement instanceof ResourceBlock
        || statement instanceof CalendarBlock
        || statement instanceof Calendars
        || statement instanceof Closed
        || statement instanceof Down) {
      return Kind.MACHINE;
    }
    if (statement instanceof Jobs
        || statement instanceof JobBlock
        || statement instanceof OrderBlock
        || statement instanceof RouteBlock
        || statement instanceof Families
        || statement instanceof Attributes) {
      return Kind.JOB;
    }
    return Stream.of(Title.class, UnitStatement.class, Start.class, Timezone.class, Round.class)
            .anyMatch(kind -> kind.isInstance(statement))
        ? Kind.TITLE
        : statement instanceof Objective ? Kind.GOAL : Kind.TABLE;
  }

  /** The statements and block comments that take more than one line. */
  public static List<Span> folds(Analysis analysis) {
    String text = analysis.text();
    Stream<Span> comments =
        org.rmsched.dsl.syntax.Scanner.scan(text).stream()
            .filter(token -> token.kind() == Token.Kind.COMMENT)
            .map(Token::span);
    return Stream.concat(analysis.model().getStatements().stream().map(Nodes::span), comments)
        .filter(span -> Lines.endOfLine(text, span.offset()) < span.end())
        .sorted(Comparator.comparingInt(Span::offset))
        .toList();
  }
}
