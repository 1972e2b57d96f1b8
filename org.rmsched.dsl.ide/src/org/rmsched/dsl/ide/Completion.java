package org.rmsched.dsl.ide;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rmsched.dsl.ide.Proposal.Kind;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.TableShape;
import org.rmsched.dsl.syntax.Scanner;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.syntax.Token;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Goal;
import org.rmsched.model.Units;
import org.rmsched.model.text.Words;

/** Proposes keywords, names and templates for a place. */
public final class Completion {
  private static final int MOST = 200;
  private final Analysis analysis;
  private final String text;

  /** The tokens before the word that is being typed, without the hidden ones. */
  private final List<Token> before = new ArrayList<>();

  private Span word;
  private boolean inComment;
  private Scanner.Inside inside = Scanner.Inside.NOTHING;

  private Completion(Analysis analysis, int offset) {
    this.analysis = analysis;
    text = analysis.text();
    word = new Span(offset, 0);
    for (Scanner scanner = new Scanner(text.substring(0, offset)); scanner.hasNext(); ) {
      Token token = scanner.next();
      boolean reaches = token.span().end() == offset;
      if (reaches && (token.kind() == Token.Kind.COMMENT || token.kind() == Token.Kind.OTHER)) {
        inComment = true;
      } else if (reaches
          && EnumSet.of(Token.Kind.ID, Token.Kind.KEYWORD, Token.Kind.KEY, Token.Kind.STRING)
              .contains(token.kind())) {
        word = token.span();
      } else if (!token.isHidden()) {
        before.add(token);
        inside = scanner.inside();
      }
    }
  }

  public static List<Proposal> at(Analysis analysis, int offset) {
    Completion completion = new Completion(analysis, offset);
    String typed = key(completion.word.of(analysis.text()));
    return completion.inComment
        ? List.of()
        : completion
            .candidates()
            .filter(proposal -> key(proposal.label()).startsWith(typed))
            .limit(MOST)
            .toList();
  }

  private static String key(String label) {
    return label.replace("\"", "").toLowerCase(Locale.ROOT);
  }

  private String back(int count) {
    return count > before.size() ? "" : before.get(before.size() - count).span().of(text);
  }

  /** How far back the list that is being typed starts: at the word before its first name. */
  private int listHead() {
    int count = 1;
    while (back(count).equals(",") || back(count).equals("..")) {
      count += 2;
    }
    return count;
  }

  private Stream<Proposal> candidates() {
    boolean startsLine =
        before.isEmpty()
            || before.get(before.size() - 1).span().end() <= Lines.startOfLine(text, word.offset());
    Optional<TableShape> table = analysis.tableAt(word.offset()).filter(shape -> isInBraces());
    if (table.isPresent()) {
      return startsLine || back(1).equals("{") ? rows(table.get()) : Stream.empty();
    }
    if (statement().equals("minimize") && (back(1).equals("+") || back(1).equals("*"))) {
      return keywords(Goal.words());
    }
    String head = back(listHead());
    boolean headIsKeyword =
        listHead() <= before.size()
            && EnumSet.of(Token.Kind.KEYWORD, Token.Kind.KEY)
                .contains(before.get(before.size() - listHead()).kind());
    if (isInBraces() && inside != Scanner.Inside.TABLE) {
      boolean inFormula =
          inside == Scanner.Inside.MAPPING && Set.of("+", "-", "*", "/", "(").contains(back(1));
      boolean inKeys =
          inside == Scanner.Inside.MAPPING
              && (back(1).equals("=") && !Set.of("where", "if").contains(back(3))
                  || back(1).equals(",") && back(3).equals("of"));
      return new BlockCompletion(analysis, word, statement())
          .proposals(inside, inFormula || inKeys ? back(1) : headIsKeyword ? head : "");
    }
    if (headIsKeyword || head.equals("by") && statement().equals("setup")) {
      return after(head);
    }
    if (isInBraces()) {
      return Stream.empty();
    }
    if (!startsLine) {
      return keywords(
          switch (statement()) {
            case "minimize" -> List.of("then");
            case "setup" -> List.of("by family", "by", "from");
            default -> List.of();
          });
    }
    return listHead() == 1
        ? Stream.concat(
            keywords(Scanner.STATEMENTS), new Templates(analysis, word).proposals(before.isEmpty()))
        : Stream.empty();
  }

  /** What may follow a keyword. */
  private Stream<Proposal> after(String head) {
    return switch (head) {
      case "by" -> Stream.concat(keywords(List.of("family")), names(analysis.attributes()));
      case "order" -> names(analysis.orders());
      case "setup" ->
          Stream.concat(
              machines(), keywords(listHead() == 1 ? List.of("by family", "from") : List.of()));
      case "machine" -> machines();
      case "job" -> names(analysis.jobs());
      case "family" -> keywords(List.of("from"));
      case "resource" -> names(analysis.resources());
      case "jobs", "machines", "resources", "down", "calendars", "closed" ->
          keywords(listHead() == 1 ? List.of("from") : List.of());
      case "processing" -> keywords(List.of("from", "by family"));
      case "rates" -> keywords(List.of("from", "per"));
      case "per" -> keywords(BlockCompletion.PERIODS);
      case "changeover" -> Stream.concat(machines(), keywords(List.of("longest")));
      case "timezone" ->
          ZoneId.getAvailableZoneIds().stream()
              .sorted()
              .map(zone -> Proposal.name(Spelling.quote(zone), "time zone", word));
      case "minimize", "then" -> keywords(Goal.words());
      case "unit" -> keywords(Units.WORDS);
      default -> Stream.empty();
    };
  }

  /** The keyword of the statement that is being typed. */
  private String statement() {
    return before.stream()
        .filter(token -> token.kind() == Token.Kind.KEYWORD)
        .map(token -> token.span().of(text))
        .filter(Scanner.STATEMENTS::contains)
        .reduce((first, second) -> second)
        .orElse("");
  }

  private boolean isInBraces() {
    return inside != Scanner.Inside.NOTHING;
  }

  private Stream<Proposal> keywords(List<String> words) {
    return Proposal.keywords(words, word);
  }

  private Stream<Proposal> machines() {
    return Stream.concat(names(analysis.machines()), names(analysis.groups()));
  }

  private Stream<Proposal> names(Names names) {
    return Proposal.names(names, word);
  }

  private Stream<Proposal> rows(TableShape shape) {
    return Arrays.stream(shape.absentRows())
        .mapToObj(shape::label)
        .map(
            label ->
                new Proposal(
                    label,
                    "a row of " + Words.count(shape.columns().size(), "time"),
                    Kind.NAME,
                    word,
                    label + ": ",
                    List.of()));
  }
}
