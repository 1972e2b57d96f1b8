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
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.ide.Edit;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.text.FileStamp;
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
  private String failure = "";

  Snapshot(String uri, String text, int version) {
    this.uri = uri;
    this.text = text;
    this.version = version;
    lines = new Lines(text);
  }

  /**
   * A failure is remembered, so that it is not suffered at each request.
   *
   * @throws ResponseErrorException if the text cannot be analysed
   */
  synchronized Analysis analysis() {
    if (analysis.isEmpty() && failure.isEmpty()) {
      try {
        analysis = Optional.of(RmsLanguage.analyze(text, file()));
      } catch (OutOfMemoryError e) {
        failure =
            "This model is too large for the language server's memory. Give it more, as in JAVA_OPTS=-Xmx4g.";
      } catch (RuntimeException e) {
        failure = "This model cannot be checked, by a fault in rmsched: " + e;
      }
    }
    return analysis.orElseThrow(
        () ->
            new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, failure, null)));
  }

  /** If it cannot be analysed, one error says why. */
  List<Diagnostic> diagnostics() {
    try {
      return analysis().diagnostics();
    } catch (ResponseErrorException e) {
      return List.of(
          new Diagnostic(Code.BAD_FILE, new Span(0, 0), e.getResponseError().getMessage()));
    }
  }

  synchronized boolean hasChangedSheets() {
    return analysis.stream()
        .flatMap(known -> known.sheets().stream())
        .anyMatch(FileStamp::hasChanged);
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
