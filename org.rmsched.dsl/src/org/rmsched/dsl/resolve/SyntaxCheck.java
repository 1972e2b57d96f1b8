package org.rmsched.dsl.resolve;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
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
import org.rmsched.dsl.rms.Statement;
import org.rmsched.dsl.rms.Stray;
import org.rmsched.dsl.rms.Title;
import org.rmsched.dsl.syntax.Scanner;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Words;

/** Reports what could not be read as statements: the parser's errors, and stray text. */
final class SyntaxCheck {
  private final String text;
  private final Findings findings;
  private final NavigableSet<Integer> errors = new TreeSet<>();

  SyntaxCheck(String text, Findings findings) {
    this.text = text;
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
        report(
            new Diagnostic(
                Code.SYNTAX,
                Span.between(at, Math.min(span.end(), quietUntil)),
                node.getSyntaxErrorMessage().getMessage()));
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
      return Optional.of("Goals are joined by then: minimize tardiness then makespan.");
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
