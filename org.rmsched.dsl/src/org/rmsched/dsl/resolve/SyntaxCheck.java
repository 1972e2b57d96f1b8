package org.rmsched.dsl.resolve;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.rms.NameList;
import org.rmsched.dsl.rms.Objective;
import org.rmsched.dsl.rms.RmsFactory;
import org.rmsched.dsl.rms.Start;
import org.rmsched.dsl.rms.Statement;
import org.rmsched.dsl.rms.Stray;
import org.rmsched.dsl.rms.Timezone;
import org.rmsched.dsl.rms.Title;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.syntax.Scanner;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Reports what could not be read as statements: the parser's errors, and stray text. */
final class SyntaxCheck {
  private static final Pattern NAME_WITH_SIGNS =
      Pattern.compile("[\\p{L}\\p{N}_]+([-/.+#&][\\p{L}\\p{N}_]+)+");

  private static final String MAPPING =
      "A mapping looks like this: { job \"Order\"  due \"Ship by\" as \"dd/MM/yyyy\"  weight \"Priority\" (HIGH 5, LOW 1)  where \"Status\" = \"Open\" }";
  private static final Map<Scanner.Inside, String> EXAMPLES =
      Map.of(
          Scanner.Inside.CALENDAR,
          "A calendar looks like this: calendar Days { Mon..Fri 06:00..14:00  closed 2026-04-03 }",
          Scanner.Inside.RULES,
          "Changeover rules look like this: changeover { family changes 15  width rises 40 }",
          Scanner.Inside.MAPPING,
          MAPPING,
          Scanner.Inside.CODES,
          MAPPING);

  private final String text;
  private final Scanner scanner;
  private int scanned;
  private final Findings findings;
  private final NavigableSet<Integer> errors = new TreeSet<>();

  SyntaxCheck(String text, Findings findings) {
    this.text = text;
    scanner = new Scanner(text);
    this.findings = findings;
  }

  void check(IParseResult parsed, Model model) {
    int quietUntil = -1;
    for (INode node : parsed.getSyntaxErrors()) {
      Span span = Nodes.span(node);
      int at = Math.min(span.offset(), text.stripTrailing().length());
      errors.add(at);
      // One error a line: the others there follow from it.
      if (at > quietUntil) {
        quietUntil = Lines.endOfLine(text, at);
        Diagnostic plain =
            new Diagnostic(
                Code.SYNTAX,
                Span.between(at, Math.min(span.end(), quietUntil)),
                byExample(at).orElseGet(node.getSyntaxErrorMessage()::getMessage));
        report(unquotedName(at).orElse(plain));
      }
      if (findings.isFull()) {
        return;
      }
    }
    List<Statement> statements = model.getStatements();
    for (int index = 0; index < statements.size() && !findings.isFull(); index++) {
      Statement before = index == 0 ? null : statements.get(index - 1);
      if (statements.get(index) instanceof Stray stray && !(before instanceof Stray)) {
        Span span = Nodes.span(stray);
        Integer error = errors.floor(span.offset());
        // What follows a broken statement is most likely the rest of it.
        if (error == null || before != null && error < Nodes.span(before).offset()) {
          report(explain(span, before));
        }
      }
    }
  }

  /**
   * For an error in braces that are best explained by an example. Positions must not fall from call
   * to call.
   */
  private Optional<String> byExample(int at) {
    while (scanned < at && scanner.hasNext()) {
      scanned = scanner.next().span().end();
    }
    return Optional.ofNullable(EXAMPLES.get(scanner.inside()))
        .map(example -> "This was not expected here. " + example);
  }

  /** The error for a name such as SO-1 without quotes, if the sign at a position is part of one. */
  private Optional<Diagnostic> unquotedName(int at) {
    int start = at;
    while (start > 0 && Chars.isNamePart(text.charAt(start - 1))) {
      start--;
    }
    Matcher name =
        NAME_WITH_SIGNS
            .matcher(text)
            .region(start, Math.min(text.length(), start + SizeLimits.NAME));
    if (start == at || !name.lookingAt() || name.end() <= at) {
      return Optional.empty();
    }
    String quoted = Spelling.quote(name.group());
    return Optional.of(
        new Diagnostic(
            Code.SYNTAX,
            Span.between(start, name.end()),
            "A name with signs goes in double quotes. Put " + quoted + " in quotes.",
            Optional.of(quoted)));
  }

  private void report(Diagnostic diagnostic) {
    findings.add(diagnostic);
    findings.markIncomplete();
  }

  private Diagnostic explain(Span span, @Nullable Statement before) {
    String token = span.of(text);
    if (token.startsWith("/*")) {
      return new Diagnostic(Code.STRAY_TEXT, new Span(span.offset(), 2), Spelling.OPEN_COMMENT);
    }
    if (before != null && Nodes.span(before).end() >= Lines.startOfLine(text, span.offset())) {
      Optional<String> advice = adviceAfter(before, span);
      if (advice.isPresent()) {
        return new Diagnostic(
            Code.STRAY_TEXT, span, Words.quote(token) + " was not expected here. " + advice.get());
      }
    }
    if (token.equals("}")) {
      return new Diagnostic(Code.STRAY_TEXT, span, "This '}' closes nothing. Remove it.");
    }
    Optional<String> nearest = Words.nearest(token, Scanner.STATEMENTS);
    String advice =
        token.equals("#") || token.equals("%")
            ? " A comment starts with //."
            : nearest.isPresent()
                ? Words.didYouMean(nearest)
                : " A statement starts with " + Words.choice(Scanner.STATEMENTS) + ".";
    return new Diagnostic(
        Code.STRAY_TEXT,
        span,
        Words.quote(token) + " does not start a statement." + advice,
        nearest);
  }

  /** Advice for stray text on the line where a statement ends. */
  private Optional<String> adviceAfter(Statement before, Span stray) {
    String token = stray.of(text);
    if (token.equals(";")) {
      return Optional.of("Statements need no semicolon, and names are separated by commas.");
    }
    if (before instanceof Objective) {
      return Optional.of(
          "Goals are joined by then: minimize tardiness then makespan. Or they are added up: minimize 10 * tardiness + setups.");
    }
    if (before instanceof Timezone) {
      return Optional.of("A time zone goes in double quotes: timezone \"Europe/Madrid\".");
    }
    if (before instanceof Start) {
      return Optional.of("Write the start as in: start 2026-03-02 06:00");
    }
    if (before instanceof Title) {
      return Optional.of("A title of several words goes in double quotes.");
    }
    NameList list =
        before.eContents().stream()
            .filter(NameList.class::isInstance)
            .map(NameList.class::cast)
            .filter(names -> Nodes.span(names).end() == Nodes.span(before).end())
            .findFirst()
            .orElseGet(RmsFactory.eINSTANCE::createNameList);
    if (list.getRanges().isEmpty() || token.equals("#")) {
      return Optional.empty();
    }
    Span last = Nodes.span(list.getRanges().get(list.getRanges().size() - 1));
    if (Scanner.STATEMENTS.contains(last.of(text))) {
      return Optional.of(
          Words.quote(last.of(text))
              + " was read as a name, because the list before it is empty or ends in a comma.");
    }
    if (last.of(text).equals("from")) {
      return Optional.of("A file's name goes in double quotes: from \"orders.csv\".");
    }
    return Optional.of(
        last.end() == stray.offset()
            ? "A name with signs goes in double quotes: \"SO-1042\". A range has two dots: J1..J4."
            : "Separate names with commas, and put a name with spaces in double quotes.");
  }
}
