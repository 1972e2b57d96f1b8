package org.rmsched.cli.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.ide.Edit;

/**
 * The open documents. Their diagnostics are sent when typing pauses, and again when one of their
 * spreadsheets changes.
 */
final class Documents {
  private static final long PAUSE_MILLIS = 150;

  private volatile boolean isShutDown;
  private final Consumer<PublishDiagnosticsParams> client;
  private final Map<String, Snapshot> open = new ConcurrentHashMap<>();
  private final Map<String, Snapshot> published = new ConcurrentHashMap<>();

  Documents(Consumer<PublishDiagnosticsParams> client) {
    this.client = client;
    Executors.newSingleThreadScheduledExecutor()
        .scheduleWithFixedDelay(
            () -> open.values().forEach(this::check), 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  /**
   * A document to answer a request about.
   *
   * @throws ResponseErrorException if it is not open, or after the shutdown
   */
  Snapshot get(String uri) {
    Snapshot document = open.get(uri);
    if (isShutDown || document == null) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.InvalidRequest,
              isShutDown ? "The server is shut down." : "This document is not open.",
              null));
    }
    return document;
  }

  /** From now on nothing is answered or published. */
  synchronized void shutDown() {
    isShutDown = true;
  }

  void open(String uri, String text, int version) {
    open.put(uri, new Snapshot(uri, text, version));
  }

  void change(String uri, List<TextDocumentContentChangeEvent> changes, int version) {
    Snapshot now = open.get(uri);
    if (now == null) {
      return;
    }
    for (TextDocumentContentChangeEvent change : changes) {
      now =
          new Snapshot(
              uri,
              change.getRange() == null
                  ? change.getText()
                  : Edit.apply(
                      now.text, List.of(new Edit(now.span(change.getRange()), change.getText()))),
              version);
    }
    open.put(uri, now);
  }

  synchronized void close(String uri) {
    open.remove(uri);
    published.remove(uri);
    client.accept(new PublishDiagnosticsParams(uri, List.of()));
  }

  private void check(Snapshot document) {
    try {
      if (published.get(document.uri) != document) {
        if (document.ageMillis() >= PAUSE_MILLIS) {
          publish(document, document.diagnostics());
        }
      } else if (document.hasChangedSheets()) {
        open.replace(
            document.uri, document, new Snapshot(document.uri, document.text, document.version));
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      // Or the one document would end the checking of all.
      published.put(document.uri, document);
      System.err.println("rmsched: " + document.uri + " cannot be checked: " + e);
    }
  }

  private synchronized void publish(Snapshot document, List<Diagnostic> diagnostics) {
    if (!isShutDown && open.get(document.uri) == document) {
      published.put(document.uri, document);
      client.accept(
          new PublishDiagnosticsParams(
              document.uri,
              diagnostics.stream().map(document::diagnostic).toList(),
              document.version));
    }
  }
}
