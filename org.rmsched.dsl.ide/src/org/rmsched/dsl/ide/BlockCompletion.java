package org.rmsched.dsl.ide;

import java.util.List;
import java.util.stream.Stream;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.Weekdays;
import org.rmsched.dsl.syntax.Scanner;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Trigger;
import org.rmsched.model.shop.Unit;

/**
 * Proposes what can stand in braces other than a table's.
 *
 * @param word what is being typed
 * @param statement the keyword of the statement that the braces belong to
 */
record BlockCompletion(Analysis analysis, Span word, String statement) {
  static final List<String> PERIODS =
      Units.WORDS.stream().map(Unit::get).map(Units::singular).toList();

  /** The head is the key or keyword whose value is being typed; or empty. */
  Stream<Proposal> proposals(Scanner.Inside inside, String head) {
    if (head.equals("per") || head.equals("in")) {
      return keywords(head.equals("per") ? PERIODS : Units.WORDS);
    }
    if (head.equals("during") && inside == Scanner.Inside.PROPERTIES) {
      return Proposal.names(analysis.calendars(), word);
    }
    return switch (inside) {
      case PROPERTIES ->
          head.isEmpty()
              ? Stream.concat(
                  keywords(
                      switch (statement) {
                        case "order" -> List.of("route", "step");
                        case "route" -> List.of("step");
                        case "machine" -> List.of("above");
                        case "resource" -> List.of("during");
                        default -> List.of();
                      }),
                  keys(owner()))
              : head.equals("route")
                  ? Proposal.names(analysis.routes(), word)
                  : ShopProperty.named(owner(), head).stream().flatMap(this::values);
      case CALENDAR ->
          keywords(Stream.concat(Weekdays.WORDS.stream(), Stream.of("closed", "open")).toList());
      case RULES ->
          head.isEmpty()
              ? Stream.concat(
                  keywords(List.of("family")), Proposal.names(analysis.attributes(), word))
              : keywords(Trigger.VALUES.stream().map(Trigger::getLiteral).toList());
      case MAPPING ->
          head.isEmpty()
              ? Stream.concat(
                  columns(), keywords(List.of("join", "where", "as", "in", "per", "of", "if")))
              : afterColumn(head);
      default -> Stream.empty();
    };
  }

  private String owner() {
    return statement.equals("order") || statement.equals("route") ? "job" : statement;
  }

  private Stream<Proposal> keywords(List<String> words) {
    return Proposal.keywords(words, word);
  }

  private Stream<Proposal> keys(String owner) {
    return Stream.concat(
        ShopProperty.of(owner).stream()
            .map(
                key ->
                    new Proposal(
                        key.word(),
                        key.help(),
                        Proposal.Kind.KEYWORD,
                        word,
                        key.word() + " ",
                        List.of())),
        owner.equals("job") ? Proposal.names(analysis.attributes(), word) : Stream.empty());
  }

  private Stream<Proposal> values(ShopProperty property) {
    return switch (property.type()) {
      case REFERENCE ->
          analysis.names().stream()
              .filter(
                  names ->
                      names.noun().equals(property.noun())
                          || names == analysis.groups() && property.noun().equals("machine")
                          || names == analysis.orders() && property.noun().equals("job"))
              .flatMap(names -> Proposal.names(names, word));
      case SWITCH, PROGRESS -> keywords(List.of("no", "yes"));
      default -> Stream.empty();
    };
  }

  private Stream<Proposal> columns() {
    return switch (statement) {
      case "jobs" ->
          Stream.concat(
              keywords(List.of("job", "order", "step", "route", "machine", "show")), keys("job"));
      case "machines" -> Stream.concat(keywords(List.of("machine", "above")), keys("machine"));
      case "resources" -> Stream.concat(keywords(List.of("resource", "during")), keys("resource"));
      case "processing" -> keywords(List.of("machine", "job", "family", "time"));
      case "rates" -> keywords(List.of("machine", "family", "rate"));
      case "calendars" -> keywords(List.of("calendar", "machine", "day", "from", "to"));
      case "closed" -> keywords(List.of("day", "to", "calendar"));
      default -> keywords(List.of("machine", "from", "to", "time"));
    };
  }

  private Stream<Proposal> afterColumn(String head) {
    if (head.equals("join")) {
      return keywords(List.of("optional"));
    }
    Stream<String> texts =
        head.equals("of")
            ? analysis.sheets().stream()
                .map(stamp -> String.valueOf(stamp.file().getFileName()))
                .distinct()
            : head.equals("as")
                ? Stream.of(
                    "dd/MM/yyyy",
                    "MM/dd/yyyy",
                    "yyyyMMdd",
                    DateColumn.DAY_NUMBERS,
                    "1,234.5",
                    "1.234,5")
                : analysis.links().headingsAt(word.offset()).stream();
    return texts.map(
        text ->
            Proposal.name(
                Spelling.quote(text),
                head.equals("as") ? "format" : head.equals("of") ? "file" : "column",
                word));
  }
}
