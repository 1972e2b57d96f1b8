package org.rmsched.cli.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.rmsched.dsl.format.RmsFormatter;
import org.rmsched.dsl.ide.Completion;
import org.rmsched.dsl.ide.Edit;
import org.rmsched.dsl.ide.Hovers;
import org.rmsched.dsl.ide.Navigation;
import org.rmsched.dsl.ide.Outline;
import org.rmsched.dsl.ide.Proposal;
import org.rmsched.dsl.ide.QuickFixes;
import org.rmsched.dsl.ide.Rename;
import org.rmsched.dsl.text.Span;

/** Answers requests about a document, in the order in which they come. */
public final class Features implements TextDocumentService {
  private static final Map<Outline.Kind, SymbolKind> SYMBOLS =
      Map.of(
          Outline.Kind.TITLE,
          SymbolKind.String,
          Outline.Kind.MACHINE,
          SymbolKind.Class,
          Outline.Kind.JOB,
          SymbolKind.Object,
          Outline.Kind.TABLE,
          SymbolKind.Array,
          Outline.Kind.ROW,
          SymbolKind.Field,
          Outline.Kind.GOAL,
          SymbolKind.Function);
  private static final Map<Proposal.Kind, CompletionItemKind> PROPOSALS =
      Map.of(
          Proposal.Kind.KEYWORD,
          CompletionItemKind.Keyword,
          Proposal.Kind.NAME,
          CompletionItemKind.Reference,
          Proposal.Kind.TEMPLATE,
          CompletionItemKind.Snippet);

  volatile Abilities abilities = Abilities.NONE;

  private final Documents documents;

  Features(Documents documents) {
    this.documents = documents;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    documents.open(
        params.getTextDocument().getUri(),
        params.getTextDocument().getText(),
        params.getTextDocument().getVersion());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    documents.change(
        params.getTextDocument().getUri(),
        params.getContentChanges(),
        params.getTextDocument().getVersion());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    Snapshot document = documents.get(params.getTextDocument().getUri());
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal :
        Completion.at(document.analysis(), document.offset(params.getPosition()))) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setDetail(proposal.detail());
      item.setKind(PROPOSALS.get(proposal.kind()));
      item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
      boolean isSnippet = abilities.snippets() && !proposal.blanks().isEmpty();
      item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(
          Either.forLeft(
              new TextEdit(
                  document.range(proposal.span()),
                  isSnippet ? snippet(proposal) : proposal.text())));
      items.add(item);
    }
    return completedFuture(Either.forLeft(items));
  }

  private static String snippet(Proposal proposal) {
    UnaryOperator<String> escape = text -> text.replaceAll("[\\\\$}]", "\\\\$0");
    StringBuilder snippet = new StringBuilder();
    int at = 0;
    int number = 1;
    for (Span blank : proposal.blanks()) {
      snippet
          .append(escape.apply(proposal.text().substring(at, blank.offset())))
          .append("${" + number++ + ":" + escape.apply(blank.of(proposal.text())) + "}");
      at = blank.end();
    }
    return snippet + escape.apply(proposal.text().substring(at));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    Snapshot document = documents.get(params.getTextDocument().getUri());
    Optional<Hovers.Hover> found =
        Hovers.at(document.analysis(), document.offset(params.getPosition()));
    return answer(
        found.map(
            hover ->
                abilities.markupHovers()
                    ? new Hover(
                        new MarkupContent(MarkupKind.PLAINTEXT, hover.text()),
                        document.range(hover.span()))
                    : oldHover(hover.text(), document.range(hover.span()))));
  }

  /** A bare string would be read as Markdown. */
  private static Hover oldHover(String text, Range range) {
    return new Hover(
        List.of(
            Either.<String, org.eclipse.lsp4j.MarkedString>forRight(
                new org.eclipse.lsp4j.MarkedString("text", text))),
        range);
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    Snapshot document = documents.get(params.getTextDocument().getUri());
    return completedFuture(
        Outline.of(document.analysis()).stream()
            .map(
                item ->
                    abilities.nestedSymbols()
                        ? Either.<SymbolInformation, DocumentSymbol>forRight(symbol(document, item))
                        : Either.<SymbolInformation, DocumentSymbol>forLeft(
                            flatSymbol(document, item)))
            .toList());
  }

  private static SymbolInformation flatSymbol(Snapshot document, Outline.Item item) {
    return new SymbolInformation(
        item.label(),
        SYMBOLS.get(item.kind()),
        new Location(document.uri, document.range(item.span())));
  }

  private static DocumentSymbol symbol(Snapshot document, Outline.Item item) {
    DocumentSymbol symbol =
        new DocumentSymbol(
            item.label(),
            SYMBOLS.get(item.kind()),
            document.range(item.span()),
            document.range(item.focus()));
    symbol.setChildren(item.children().stream().map(child -> symbol(document, child)).toList());
    return symbol;
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    Snapshot document = documents.get(params.getTextDocument().getUri());
    return completedFuture(
        Outline.folds(document.analysis()).stream()
            .map(document::range)
            .map(range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
            .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    Snapshot document = documents.get(params.getTextDocument().getUri());
    return completedFuture(
        document.edits(
            Edit.between(
                document.text, RmsFormatter.format(document.analysis()).orElse(document.text))));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    Snapshot document = documents.get(params.getTextDocument().getUri());
    return completedFuture(
        Either.forLeft(
            name(document, params).stream()
                .map(name -> new Location(document.uri, document.range(name.declaration())))
                .toList()));
  }

  private static Optional<Navigation.Name> name(
      Snapshot document, TextDocumentPositionParams params) {
    return Navigation.nameAt(document.analysis(), document.offset(params.getPosition()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    Snapshot document = documents.get(params.getTextDocument().getUri());
    Optional<Navigation.Name> name = name(document, params);
    return completedFuture(
        name.isEmpty()
            ? null
            : Either3.forSecond(
                new PrepareRenameResult(document.range(name.get().span()), name.get().text())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    Snapshot document = documents.get(params.getTextDocument().getUri());
    Optional<Navigation.Name> name = name(document, params);
    Optional<String> objection =
        name.isEmpty()
            ? Optional.of("There is no declared name here.")
            : Rename.objection(document.analysis(), name.get(), params.getNewName());
    return objection.isPresent()
        ? CompletableFuture.failedFuture(
            new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, objection.get(), null)))
        : completedFuture(change(document, Rename.edits(name.get(), params.getNewName())));
  }

  private static WorkspaceEdit change(Snapshot document, List<Edit> edits) {
    return new WorkspaceEdit(Map.of(document.uri, document.edits(edits)));
  }

  @Override
  public CompletableFuture<List<Either<org.eclipse.lsp4j.Command, CodeAction>>> codeAction(
      CodeActionParams params) {
    Snapshot document = documents.get(params.getTextDocument().getUri());
    return completedFuture(
        QuickFixes.near(document.analysis(), document.span(params.getRange())).stream()
            .map(
                fix -> {
                  CodeAction action = new CodeAction(fix.title());
                  action.setKind(CodeActionKind.QuickFix);
                  action.setEdit(change(document, fix.edits()));
                  return Either.<org.eclipse.lsp4j.Command, CodeAction>forRight(action);
                })
            .toList());
  }

  /** The protocol says "nothing here" with null, which LSP4J's signatures do not declare. */
  @NonNullByDefault({})
  private static <T> @NonNull CompletableFuture<T> answer(Optional<T> found) {
    return completedFuture(found.orElse(null));
  }
}
