package org.rmsched.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.rmsched.dsl.text.AtomicFiles;

/** Drives the server as a real process, and reads every byte of its output as the protocol. */
@Timeout(120)
class LanguageServerTest {
  private static final String MODEL =
      "machines KilnA, KilnB // 😀\r\njobs J1..J3\r\nprocessing {\r\n  KilnA: 4 6 5\r\n  KlinB:   5 3 -\r\n}\r\n";

  @TempDir private Path folder;
  private Process server;
  private String document;
  private final Deque<JsonArray> diagnostics = new ArrayDeque<>();
  private int lastId;

  @BeforeEach
  void start() throws IOException {
    server =
        Outcome.process("", List.of("-Xmx96m"), "lsp")
            .redirectError(folder.resolve("errors").toFile())
            .start();
    document =
        "textDocument: {uri: '"
            + Files.createDirectory(folder.resolve("a folder")).resolve("m.rms").toUri()
            + "'";
    JsonObject offered =
        request(
                "initialize",
                "processId: null, capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true}}, documentSymbol: {hierarchicalDocumentSymbolSupport: true}, rename: {prepareSupport: true}}}")
            .getAsJsonObject();
    assertTrue(offered.getAsJsonObject("capabilities").get("hoverProvider").getAsBoolean());
    send("method: initialized, params: {}");
  }

  @AfterEach
  void stop() throws IOException, InterruptedException {
    try {
      send("id: 999, method: shutdown");
      answer();
      assertHas(ask("foldingRange", ""), "-32600", "shut down");
      send("method: exit");
      assertEquals(
          List.of(0, -1, ""),
          List.of(
              server.waitFor(),
              server.getInputStream().read(),
              Files.readString(folder.resolve("errors"))));
    } finally {
      server.destroyForcibly();
    }
  }

  private void send(String fields) throws IOException {
    byte[] body =
        JsonParser.parseString("{jsonrpc: '2.0', " + fields + "}")
            .toString()
            .getBytes(StandardCharsets.UTF_8);
    server
        .getOutputStream()
        .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  private JsonObject receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = server.getInputStream().read();
      assertNotEquals(-1, next);
      header.append((char) next);
    }
    assertTrue(header.toString().matches("Content-Length: \\d+\r\n\r\n"), header::toString);
    JsonObject message =
        JsonParser.parseString(
                new String(
                    server
                        .getInputStream()
                        .readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))),
                    StandardCharsets.UTF_8))
            .getAsJsonObject();
    if (message.has("method")) {
      diagnostics.add(message.getAsJsonObject("params").getAsJsonArray("diagnostics"));
    }
    return message;
  }

  private JsonElement answer() throws IOException {
    JsonObject message = receive();
    return message.has("id") ? message.get(message.has("error") ? "error" : "result") : answer();
  }

  private JsonElement request(String method, String params) throws IOException {
    send("id: " + ++lastId + ", method: '" + method + "', params: {" + params + "}");
    return answer();
  }

  private String ask(String feature, String params) throws IOException {
    return request(
            "textDocument/" + feature, document + "}" + (params.isEmpty() ? "" : ", " + params))
        .toString()
        .replace("\"", "");
  }

  private String nextDiagnostics() throws IOException {
    while (diagnostics.isEmpty()) {
      receive();
    }
    return diagnostics.remove().toString().replace("\"", "");
  }

  /** The first edit of the open document. */
  private void edit(String range, String text) throws IOException {
    send(
        "method: 'textDocument/didChange', params: {"
            + document
            + ", version: 2}, contentChanges: [{"
            + range
            + ", text: "
            + new JsonPrimitive(text)
            + "}]}");
  }

  private void open(String text) throws IOException {
    send(
        "method: 'textDocument/didOpen', params: {"
            + document
            + ", languageId: rms, version: 1, text: "
            + new JsonPrimitive(text)
            + "}}");
  }

  private static String at(int line, int character) {
    return "position: {line:" + line + ",character:" + character + "}";
  }

  private static String range(int line, int from, int to) {
    return "range:{start:{line:"
        + line
        + ",character:"
        + from
        + "},end:{line:"
        + line
        + ",character:"
        + to
        + "}}";
  }

  private static void assertHas(String answer, String... parts) {
    Arrays.stream(parts).forEach(part -> assertTrue(answer.contains(part), part + " in " + answer));
  }

  @Test
  void offersEveryFeature() throws IOException {
    open(MODEL);
    assertHas(
        nextDiagnostics(),
        range(4, 2, 7),
        "severity:1",
        "code:unknown-name",
        "Did you mean KilnB?");
    assertHas(
        ask("codeAction", range(4, 3, 3) + ", context: {diagnostics: []}"),
        "title:Change to KilnB",
        range(4, 2, 7) + ",newText:KilnB");
    edit(range(4, 3, 5), "il");
    assertEquals("[]", nextDiagnostics());
    assertHas(ask("hover", at(3, 11)), "On KilnA, J2 takes 6");
    assertHas(ask("completion", at(6, 0)), "label:minimize", "setup ${1:KilnA} {");
    assertHas(ask("documentSymbol", ""), "name:jobs J1..J3", "name:KilnB");
    assertEquals("[{startLine:2,endLine:5}]", ask("foldingRange", ""));
    assertHas(
        ask("formatting", "options: {tabSize: 2, insertSpaces: true}"),
        range(4, 0, 10) + ",newText:  KilnB:}");
    assertHas(ask("definition", at(4, 4)), range(0, 16, 21));
    assertHas(ask("prepareRename", at(4, 4)), "placeholder:KilnB");
    assertHas(
        ask("rename", at(4, 4) + ", newName: Wood"),
        range(0, 16, 21) + ",newText:Wood",
        range(4, 2, 7) + ",newText:Wood");
    assertHas(ask("rename", at(4, 4) + ", newName: KilnA"), "There is a machine KilnA already.");
    assertEquals("null", ask("hover", at(99, 99)));
    send("method: 'textDocument/didClose', params: {" + document + "}}");
    assertEquals("[]", nextDiagnostics());
  }

  @Test
  void offersOnlyWhatTheClientCanTake() throws IOException {
    JsonObject offered =
        request("initialize", "processId: null, capabilities: {}")
            .getAsJsonObject()
            .getAsJsonObject("capabilities");
    assertEquals(
        List.of(false, true),
        List.of(offered.has("codeActionProvider"), offered.get("renameProvider").getAsBoolean()));
    open(MODEL);
    assertHas(ask("documentSymbol", ""), "location:");
    assertHas(ask("hover", at(3, 11)), "language:text");
  }

  @Test
  void aDocumentThatCannotBeCheckedKeepsItsText() throws IOException {
    open("machines M1..M1000\njob J1..J90000 { time 1 }\n");
    assertHas(nextDiagnostics(), "too large");
    assertHas(ask("formatting", "options: {tabSize: 2, insertSpaces: true}"), "too large");
    edit(range(1, 10, 14), "");
    assertEquals("[]", nextDiagnostics());
    assertHas(ask("documentSymbol", ""), "J1..J9");
  }

  @Test
  void checksAgainWhenASpreadsheetChanges() throws IOException {
    open("machine M {}\njobs from \"orders.csv\"");
    assertHas(nextDiagnostics(), "orders.csv: There is no such file.");
    AtomicFiles.writeText(
        folder.resolve("a folder/orders.csv"), out -> out.write("job,time\nA,x\n"));
    assertHas(nextDiagnostics(), range(1, 5, 22), "row 2, column B");
  }
}
