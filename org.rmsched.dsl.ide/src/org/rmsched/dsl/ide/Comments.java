package org.rmsched.dsl.ide;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;

/** Turns lines into comments and back. */
public final class Comments {
  private Comments() {}

  /** Comments the selected lines out, or in if all of them are comments already. */
  public static List<Edit> toggle(String text, Span selection) {
    Lines lines = new Lines(text);
    List<Span> selected =
        IntStream.rangeClosed(
                lines.lineOf(selection.offset()),
                lines.lineOf(Math.max(selection.offset(), selection.end() - 1)))
            .mapToObj(lines::span)
            .filter(line -> !line.of(text).isBlank())
            .toList();
    ToIntFunction<Span> indent = line -> line.length() - line.of(text).stripLeading().length();
    if (selected.stream()
        .allMatch(line -> text.startsWith("//", line.offset() + indent.applyAsInt(line)))) {
      return selected.stream()
          .map(line -> line.offset() + indent.applyAsInt(line))
          .map(at -> new Edit(new Span(at, text.startsWith("// ", at) ? 3 : 2), ""))
          .toList();
    }
    int column = selected.stream().mapToInt(indent).min().orElse(0);
    return selected.stream().map(line -> Edit.insert(line.offset() + column, "// ")).toList();
  }
}
