package org.rmsched.cli.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.InitializeParams;

/**
 * What a client has said that it can take. It gets the protocol's older forms of the rest, or none.
 */
record Abilities(
    boolean snippets,
    boolean nestedSymbols,
    boolean fixes,
    boolean preparedRenames,
    boolean markupHovers) {
  static final Abilities NONE = new Abilities(false, false, false, false, false);

  static Abilities of(InitializeParams params) {
    Optional<org.eclipse.lsp4j.TextDocumentClientCapabilities> text =
        Optional.ofNullable(params.getCapabilities()).map(all -> all.getTextDocument());
    return new Abilities(
        text.map(own -> own.getCompletion())
            .map(completion -> completion.getCompletionItem())
            .map(item -> item.getSnippetSupport())
            .orElse(false),
        text.map(own -> own.getDocumentSymbol())
            .map(symbols -> symbols.getHierarchicalDocumentSymbolSupport())
            .orElse(false),
        text.map(own -> own.getCodeAction())
            .map(actions -> actions.getCodeActionLiteralSupport())
            .isPresent(),
        text.map(own -> own.getRename()).map(rename -> rename.getPrepareSupport()).orElse(false),
        text.map(own -> own.getHover()).map(hover -> hover.getContentFormat()).isPresent());
  }
}
