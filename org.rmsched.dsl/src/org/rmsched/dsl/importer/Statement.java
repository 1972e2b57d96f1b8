package org.rmsched.dsl.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.resolve.Doubts;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.text.Chars;

/** A statement that reads a sheet and those joined to it, with its mappings and its doubts. */
final class Statement {
  /** A line of a model, and what is not certain about it. */
  record Line(String code, List<String> doubts) {
    Line(String code) {
      this(code, List.of());
    }

    Line after(String start) {
      return new Line(start + code, doubts);
    }

    /** The same with another doubt, if it applies and is not empty. */
    Line doubting(boolean applies, String doubt) {
      return applies && !doubt.isEmpty()
          ? new Line(code, Stream.concat(doubts.stream(), Stream.of(doubt)).toList())
          : this;
    }

    Line and(Line more) {
      return new Line(
          code + more.code,
          Stream.concat(doubts.stream(), more.doubts.stream()).distinct().toList());
    }

    @Override
    public String toString() {
      return doubts.isEmpty() ? code : Doubts.mark(code, String.join(" ", doubts));
    }
  }

  final Draft draft;
  private final List<SheetUse> sheets = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private Line head;

  /** Starts with some words, such as "setup by family". */
  Statement(Draft draft, String words, SheetUse use) {
    this.draft = draft;
    head = new Line(words + " from " + use.source()).doubting(true, use.doubt());
    include(use);
  }

  /** Users' text stays within its line. */
  static String comment(String text) {
    return "// " + Chars.printable(text);
  }

  /** From now on, a joined sheet's headings can be named. */
  void include(SheetUse use) {
    sheets.add(use);
    draft.readSheets.add(use.profile);
  }

  /** A column's heading as the statement must write it. The column then counts as read. */
  String name(ColumnProfile column) {
    draft.readColumns.add(column);
    boolean isHidden =
        sheets.stream()
            .takeWhile(use -> use.profile != column.sheet)
            .anyMatch(
                use ->
                    column.number() == 0
                        || use.profile.headings.headed(column.cell.heading()).isPresent());
    return Spelling.quote(column.name())
        + sheets.stream()
            .filter(use -> isHidden && use.profile == column.sheet)
            .findFirst()
            .map(
                use ->
                    " of "
                        + Spelling.quote(
                            use.sheet().name().isEmpty() ? use.fileName() : use.sheet().name()))
            .orElse("");
  }

  String names(List<ColumnProfile> columns) {
    return columns.stream().map(this::name).collect(Collectors.joining(", "));
  }

  void add(Line line) {
    lines.add(line.toString());
  }

  /** Maps a key to its columns in a sheet, if it has any. */
  void map(SheetUse use, String key) {
    if (use.has(key)) {
      add(new Line(key + " " + names(use.all(key))));
    }
  }

  /** Adds a doubt about the statement as a whole, if it applies. */
  void doubt(boolean applies, String doubt) {
    head = head.doubting(applies, doubt);
  }

  /** Its text, which ends with what it leaves unread. */
  String finish() {
    sheets.stream()
        .filter(use -> !use.isGrid())
        .forEach(use -> lines.addAll(LeftOut.columns(draft, use, sheets.size() > 1)));
    return text();
  }

  /** Its text, where a further statement reads the same sheet. */
  String text() {
    return lines.isEmpty()
        ? head + "\n"
        : head.and(new Line(" {"))
            + lines.stream().collect(Collectors.joining("\n  ", "\n  ", "\n}\n"));
  }
}
