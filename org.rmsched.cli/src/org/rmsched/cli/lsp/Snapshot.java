package org.rmsched.cli.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.ide.Edit;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;

/**
 * One version of an open document. It is analysed when first asked. LSP counts UTF-16 units, as
 * Java does.
 */
final class Snapshot {
  final String uri;
  final String text;
  final int version;

  private final Lines lines;
  private final long made = System.nanoTime();
  private Optional<Analysis> analysis = Optional.empty();

  Snapshot(String uri, String text, int version) {
    this.uri = uri;
    this.text = text;
    this.version = version;
    lines = new Lines(text);
  }

  synchronized Analysis analysis() {
    if (analysis.isEmpty()) {
      analysis = Optional.of(RmsLanguage.analyze(text, file()));
    }
    return analysis.get();
  }

  private Optional<Path> file() {
    try {
      return uri.startsWith("file:")
          ? Optional.of(Path.of(URI.create(URI.create(uri).toASCIIString())))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  long ageMillis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - made);
  }

  /** A place past the end of its line, or of the text, counts as that end. */
  int offset(Position position) {
    if (position.getLine() >= lines.count()) {
      return text.length();
    }
    Span line = lines.span(Math.max(0, position.getLine()));
    return line.offset() + Math.max(0, Math.min(line.length(), position.getCharacter()));
  }

  Span span(Range range) {
    int start = offset(range.getStart());
    return Span.between(start, Math.max(start, offset(range.getEnd())));
  }

  Position position(int offset) {
    int line = lines.lineOf(offset);
    return new Position(line, offset - lines.span(line).offset());
  }

  Range range(Span span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.span()), edit.text())).toList();
  }

  org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic found) {
    DiagnosticSeverity severity =
        found.isError()
            ? DiagnosticSeverity.Error
            : found.code().isNote() ? DiagnosticSeverity.Information : DiagnosticSeverity.Warning;
    return new org.eclipse.lsp4j.Diagnostic(
        range(found.span()), found.message(), severity, "rmsched", found.code().id());
  }
}
