package org.cofault.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.cofault.dsl.ide.services.Fix;
import org.cofault.dsl.ide.services.Region;
import org.cofault.dsl.ide.services.Renaming;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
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
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Answers requests about open files, in the order they come. Only diagnostics are made in the background. */
final class Documents implements TextDocumentService {
    private static final int TYPING_PAUSE_MILLISECONDS = 50;

    private final Map<String, Document> open = new ConcurrentHashMap<>();
    private final ScheduledExecutorService background = Executors.newSingleThreadScheduledExecutor();
    private final Function<ModelDocument, List<Problem>> check;
    private LanguageClient client;
    private boolean snippets;

    Documents(Function<ModelDocument, List<Problem>> check) {
        this.check = check;
    }

    void connect(LanguageClient connected) {
        client = connected;
    }

    void allowSnippets(boolean allowed) {
        snippets = allowed;
    }

    void stop() {
        background.shutdownNow();
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        update(new Document(item.getUri(), item.getVersion(), item.getText(), check));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier file = params.getTextDocument();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            String text = change.getRange() == null
                    ? change.getText()
                    : document(file).textWith(change.getRange(), change.getText());
            update(new Document(file.getUri(), Objects.requireNonNullElse(file.getVersion(), 0), text, check));
        }
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        open.remove(uri);
        background.execute(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        // The text is known from the changes.
    }

    private void update(Document document) {
        open.put(document.uri(), document);
        background.schedule(() -> publish(document), TYPING_PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    private void publish(Document document) {
        if (open.get(document.uri()) != document) {
            return;
        }
        List<Diagnostic> diagnostics;
        try {
            diagnostics = document.problems().stream().map(document::diagnostic).toList();
        } catch (RuntimeException | StackOverflowError fault) {
            // Silence would pass for a sound model.
            diagnostics = List.of(new Diagnostic(
                    document.range(new Region(0, 0)),
                    "A fault in Cofault itself stopped the check: " + fault,
                    DiagnosticSeverity.Error,
                    "cofault"));
        }
        client.publishDiagnostics(new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                document ->
                        Either.forLeft(document.services().completions(document.offset(params.getPosition())).stream()
                                .map(completion -> Items.completion(completion, document, snippets))
                                .toList()));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(params.getTextDocument(), document -> document.services()
                .hover(document.offset(params.getPosition()))
                .map(hover -> new Hover(
                        new MarkupContent(MarkupKind.PLAINTEXT, hover.text()), document.range(hover.region())))
                .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                document ->
                        Either.forLeft(document.services().declarationAt(document.offset(params.getPosition())).stream()
                                .map(document::location)
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(params.getTextDocument(), document -> {
            int offset = document.offset(params.getPosition());
            Region leftOut = params.getContext().isIncludeDeclaration()
                    ? null
                    : document.services().declarationAt(offset).orElse(null);
            return document.services().references(offset).stream()
                    .filter(region -> !region.equals(leftOut))
                    .map(document::location)
                    .toList();
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), document -> {
            Renaming renaming = document.services().rename(document.offset(params.getPosition()), params.getNewName());
            if (renaming.refusal().isPresent()) {
                throw refusal(renaming.refusal().get());
            }
            return document.change(renaming.edits());
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(params.getTextDocument(), document -> document.services().outline().stream()
                .map(item -> Either.<SymbolInformation, DocumentSymbol>forRight(Items.symbol(item, document)))
                .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), document -> document.services().folding().stream()
                .map(document::range)
                .map(range -> new FoldingRange(
                        range.getStart().getLine(), range.getEnd().getLine()))
                .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(
                params.getTextDocument(),
                document -> document.edits(document.services().format()));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(params.getTextDocument(), document -> {
            int start = document.offset(params.getRange().getStart());
            int end = document.offset(params.getRange().getEnd());
            List<Either<Command, CodeAction>> actions = new ArrayList<>();
            for (TextProblem problem : document.problems()) {
                if (problem.offset() <= end && start <= problem.offset() + problem.length()) {
                    document.services()
                            .fixes(problem)
                            .forEach(fix -> actions.add(Either.forRight(action(fix, problem, document))));
                }
            }
            return actions;
        });
    }

    private static CodeAction action(Fix fix, TextProblem problem, Document document) {
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(document.diagnostic(problem)));
        action.setEdit(document.change(fix.edits()));
        return action;
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier file, Function<Document, T> service) {
        return CompletableFuture.completedFuture(file).thenApply(this::document).thenApply(service);
    }

    private Document document(TextDocumentIdentifier file) {
        Document document = open.get(file.getUri());
        if (document == null) {
            throw refusal(file.getUri() + " is not open.");
        }
        return document;
    }

    private static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
