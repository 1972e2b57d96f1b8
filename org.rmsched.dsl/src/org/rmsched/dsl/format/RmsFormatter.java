package org.rmsched.dsl.format;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.rms.CalendarBlock;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.rms.Row;
import org.rmsched.dsl.rms.Statement;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.syntax.Scanner;
import org.rmsched.dsl.syntax.Token;
import org.rmsched.dsl.syntax.Token.Kind;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;

/**
 * Formats a model: a statement or a row a line, table columns aligned, comments and single empty
 * lines kept. It changes white space only, so the model's meaning cannot change.
 */
public final class RmsFormatter {
  private static final String INDENT = "  ";

  private final String text;
  private final String newline;
  private final StringBuilder out = new StringBuilder();
  private final Set<Integer> statementStarts = new HashSet<>();

  /** A calendar's days that go on with a list, and start no entry. */
  private final Set<Integer> laterDays = new HashSet<>();

  private final Set<Integer> rowStarts = new HashSet<>();
  private final Map<Integer, Columns> tables = new HashMap<>();

  private Columns columns = new Columns();
  private boolean inTable;
  private boolean inBlock;
  private String label = "";
  private int column;
  private String previous = "";
  private boolean afterLineComment;

  private RmsFormatter(String text) {
    this.text = text;
    newline = Lines.separator(text);
  }

  /** The formatted text, or nothing if its statements or cells cannot be told apart. */
  public static Optional<String> format(Analysis analysis) {
    Set<Code> unreadable =
        EnumSet.of(
            Code.SYNTAX,
            Code.STRAY_TEXT,
            Code.BAD_NAME,
            Code.MIXED_SEPARATORS,
            Code.EMPTY_CELL,
            Code.UNLABELLED_ROW,
            Code.BAD_PROPERTY,
            Code.TOO_MANY_PROBLEMS,
            Code.PAST_LIMIT,
            Code.AMBIGUOUS_COMMA);
    if (analysis.diagnostics().stream().anyMatch(found -> unreadable.contains(found.code()))) {
      return Optional.empty();
    }
    RmsFormatter formatter = new RmsFormatter(analysis.text());
    formatter.measure(analysis.model());
    return Optional.of(formatter.print());
  }

  private void measure(Model model) {
    for (Statement statement : model.getStatements()) {
      statementStarts.add(Nodes.span(statement).offset());
      for (EObject part : statement.eContents()) {
        if (part instanceof Table table) {
          tables.put(Nodes.span(table).offset(), measure(table));
        }
      }
      if (statement instanceof CalendarBlock calendar) {
        calendar
            .getEntries()
            .forEach(
                entry ->
                    entry.getDays().stream()
                        .skip(1)
                        .forEach(day -> laterDays.add(Nodes.span(day).offset())));
      }
    }
  }

  private Columns measure(Table table) {
    Columns widths = new Columns();
    for (Row row : table.getRows()) {
      rowStarts.add(Nodes.label(row).offset());
      widths.fitLabel(row.getLabel());
      Cells cells = new Cells(text, Nodes.cells(row));
      for (int index = 0; cells.next(); index++) {
        widths.fit(index, cells.end() - cells.start());
      }
    }
    return widths;
  }

  private String print() {
    int breaks = 0;
    for (Token token : Scanner.scan(text)) {
      if (token.kind() == Kind.WS) {
        breaks = new Lines(token.span().of(text)).count() - 1;
      } else {
        print(token, breaks);
        breaks = 0;
      }
    }
    return out.isEmpty() ? "" : out.append(newline).toString();
  }

  private void print(Token token, int breaks) {
    String word = token.span().of(text);
    int offset = token.span().offset();
    if (token.kind() == Kind.COMMENT) {
      separate(breaks, breaks > 0, inTable, " ");
      out.append(word.stripTrailing());
    } else if (token.kind() == Kind.CELLS) {
      printCells(token.span(), breaks);
    } else {
      boolean inStatement = !statementStarts.contains(offset);
      // A block of properties stays on one line, or on several, as it was written.
      inBlock |= word.equals("{") && !tables.containsKey(offset);
      boolean startsEntry =
          (token.kind() == Kind.KEY || token.kind() == Kind.KEYWORD && word.equals("where"))
              && !previous.equals("..")
              && !laterDays.contains(offset);
      boolean closes = word.equals("}") && (!inBlock || breaks > 0);
      boolean continuesList = breaks > 0 && (previous.equals(",") || startsEntry);
      boolean tight =
          word.equals(",")
              || word.equals("..")
              || word.equals(":")
              || word.equals(")")
              || previous.equals("..")
              || previous.equals("(");
      separate(
          closes ? 1 : breaks,
          !inStatement || closes || rowStarts.contains(offset) || continuesList,
          inStatement && !closes,
          tight ? "" : startsEntry && !previous.equals("{") && !previous.equals(",") ? "  " : " ");
      out.append(word);
      if (rowStarts.contains(offset)) {
        label = word;
        column = 0;
      }
      columns = tables.getOrDefault(offset, columns);
      inTable = word.equals("{") || inTable && !word.equals("}");
      inBlock &= inTable;
    }
    afterLineComment = token.kind() == Kind.COMMENT && word.startsWith("//");
    previous =
        token.kind() == Kind.COMMENT && (breaks == 0 || !previous.equals("{")) ? previous : word;
  }

  private void separate(int breaks, boolean ownLine, boolean indented, String space) {
    if (out.isEmpty()) {
      return;
    }
    if (ownLine || afterLineComment) {
      out.append(newline)
          .append(breaks > 1 && !previous.equals("{") ? newline : "")
          .append(indented ? INDENT : "");
    } else {
      out.append(space);
    }
  }

  private void printCells(Span piece, int breaks) {
    boolean wraps = afterLineComment || breaks > 0 && column > 0;
    if (wraps) {
      out.append(newline).append(INDENT);
    }
    Columns.pad(out, wraps ? columns.hanging() : column == 0 ? columns.afterLabel(label) : 0);
    Cells cells = new Cells(text, List.of(piece));
    while (cells.next()) {
      out.append(cells.commasBefore() > 0 ? "," : "");
      Columns.pad(out, columns.before(column++, cells.end() - cells.start()));
      out.append(text, cells.start(), cells.end());
    }
    out.append(cells.commasBefore() > 0 ? "," : "");
  }
}
