package org.cofault.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cofault.dsl.ide.MssIdeModule;
import org.cofault.dsl.ide.services.Place;
import org.cofault.dsl.ide.services.Renaming;
import org.cofault.dsl.ide.services.Surroundings;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ProjectManager;

/**
 * Xtext's server, which keeps the workspace and its index, and queues and cancels requests. The answers about an open
 * file come from the services that the Eclipse editor uses too.
 */
final class MssServer extends LanguageServerImpl {
    /** Xtext's queue lets no request read this while a change is made. */
    private final Map<URI, Document> open = new HashMap<>();

    private final Surroundings surroundings = new Surroundings(this::models, this::openTexts);
    private final InlayHints hints = new InlayHints();
    private final String version;
    private final Function<ModelDocument, List<Problem>> check;

    MssServer(String version, Function<ModelDocument, List<Problem>> check) {
        this.version = version;
        this.check = check;
    }

    /** Ends before the next message is read, since a change to a file would cancel it. */
    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        ServerCapabilities offered = super.initialize(params).join().getCapabilities();
        hints.configure(params.getInitializationOptions());
        if (client().map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getInlayHint)
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false)) {
            hints.refreshWith(() -> getLanguageClient().refreshInlayHints());
        }
        return CompletableFuture.completedFuture(new InitializeResult(offered, new ServerInfo("Cofault", version)));
    }

    /** Xtext would also offer services that this language does not have. */
    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        ServerCapabilities offered = new ServerCapabilities();
        offered.setWorkspace(super.createServerCapabilities(params).getWorkspace());
        offered.setWorkspaceSymbolProvider(true);
        offered.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"", "/")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(true);
        offered.setInlayHintProvider(true);
        return offered;
    }

    /** The index follows closed files only if the client tells of their changes. */
    @Override
    public void initialized(InitializedParams params) {
        super.initialized(params);
        if (client().map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false)) {
            var models = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*.{" + MssIdeModule.EXTENSION + ",csv}"))));
            getLanguageClient()
                    .registerCapability(new RegistrationParams(
                            List.of(new Registration("models", "workspace/didChangeWatchedFiles", models))));
        }
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // Xtext would cancel a pending check.
        hints.configure(params.getSettings());
    }

    /** The open files may now belong to other projects. */
    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        super.didChangeWorkspaceFolders(params);
        runBuildable(() -> getWorkspaceManager().didChangeFiles(List.copyOf(open.keySet()), List.of()));
    }

    @Override
    protected Buildable toBuildable(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        return update(
                getURI(item), new Document(item.getUri(), item.getVersion(), item.getText(), check, surroundings));
    }

    /** Xtext would drop a change that reaches past the end of a line, which the protocol allows. */
    @Override
    protected Buildable toBuildable(DidChangeTextDocumentParams params) {
        Document document = open.get(getURI(params.getTextDocument()));
        if (document == null) {
            return super.toBuildable(params);
        }
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            document = document.after(change, params.getTextDocument().getVersion());
        }
        return update(getURI(params.getTextDocument()), document);
    }

    @Override
    protected Buildable toBuildable(DidCloseTextDocumentParams params) {
        open.remove(getURI(params.getTextDocument()));
        hints.close(getURI(params.getTextDocument()));
        getLanguageClient()
                .publishDiagnostics(
                        new PublishDiagnosticsParams(params.getTextDocument().getUri(), List.of()));
        return super.toBuildable(params);
    }

    private Buildable update(URI file, Document document) {
        open.put(file, document);
        hints.edited(file, document);
        return getWorkspaceManager().didOpen(file, document.version(), document.text());
    }

    /** Checks each open file that has changed, or imports one that has. */
    @Override
    protected void runBuildable(Supplier<? extends Buildable> change) {
        getRequestManager().runWrite(change::get, (cancelled, buildable) -> {
            try {
                return buildable.build(cancelled);
            } finally {
                // Also after a fault in the build, since silence would pass for a sound model.
                open.forEach((file, document) -> {
                    boolean checked = document.isChecked();
                    if (!cancelled.isCanceled() && document.readFrom(hints.areShownIn(file) ? null : built(file))) {
                        getLanguageClient().publishDiagnostics(document.diagnostics());
                        // The client asks again by itself only after a change to the file's own text.
                        if (checked && hints.areShownIn(file)) {
                            hints.refresh();
                        }
                    }
                });
            }
        });
    }

    /** Null for a text that the workspace does not hold, such as one that has no name yet. */
    private Resource built(URI file) {
        ResourceSet project = getWorkspaceManager().getProjectManager(file).getResourceSet();
        return project == null ? null : project.getResource(file, false);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                document ->
                        Either.forLeft(document.services().completions(document.offset(params.getPosition())).stream()
                                .map(completion -> Items.completion(completion, document, takesSnippets()))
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
                                .map(place -> location(place, document))
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(params.getTextDocument(), document -> {
            int offset = document.offset(params.getPosition());
            Place leftOut = params.getContext().isIncludeDeclaration()
                    ? null
                    : document.services().declarationAt(offset).orElse(null);
            return document.services().references(offset).stream()
                    .map(place -> location(place, document))
                    .filter(found -> leftOut == null || !found.equals(location(leftOut, document)))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), document -> {
            Renaming renaming = document.services().rename(document.offset(params.getPosition()), params.getNewName());
            if (renaming.refusal().isPresent()) {
                throw Connection.refusal(
                        ResponseErrorCode.RequestFailed, renaming.refusal().get());
            }
            Map<String, List<TextEdit>> changes =
                    new LinkedHashMap<>(document.change(renaming.edits()).getChanges());
            for (Renaming.FileEdits other : renaming.elsewhere()) {
                changes.putAll(
                        other(other.file(), other.text()).change(other.edits()).getChanges());
            }
            return new WorkspaceEdit(changes);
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
                            .forEach(fix -> actions.add(Either.forRight(Items.action(fix, problem, document))));
                }
            }
            return actions;
        });
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return answer(
                        params.getTextDocument(),
                        document -> hints.in(getURI(params.getTextDocument()), document, params.getRange()))
                .thenCompose(Function.identity());
    }

    private Location location(Place place, Document asking) {
        return (place.file().equals(asking.services().fileName()) ? asking : other(place.file(), place.text()))
                .location(place.region());
    }

    /** Under the address that the client uses for the file, if it is open. */
    private Document other(String file, String text) {
        Path identity = Surroundings.identity(Path.of(file));
        String uri = open.values().stream()
                .filter(document -> document.file()
                        .map(Surroundings::identity)
                        .filter(identity::equals)
                        .isPresent())
                .map(Document::uri)
                .findFirst()
                .orElse(Path.of(file).toUri().toString());
        return new Document(uri, null, text, check, surroundings);
    }

    /** From the disk, since the index may lag behind it. */
    private List<Path> models() {
        List<Path> files = new ArrayList<>(openTexts().keySet());
        for (ProjectManager project : getWorkspaceManager().getProjectManagers()) {
            WorkspaceModule.scan(project.getBaseDir(), file -> files.add(Path.of(file.toFileString())));
        }
        return files;
    }

    private Map<Path, String> openTexts() {
        Map<Path, String> texts = new HashMap<>();
        open.values().forEach(document -> document.file().ifPresent(file -> texts.put(file, document.text())));
        return texts;
    }

    /** The inner future carries a refusal past Xtext, which would log it as a fault. */
    private <T> CompletableFuture<T> answer(TextDocumentIdentifier file, Function<Document, T> service) {
        return getRequestManager()
                .<CompletableFuture<T>>runRead(cancelled -> CompletableFuture.completedFuture(file)
                        .thenApply(this::document)
                        .thenApply(service))
                .thenCompose(Function.identity());
    }

    private Document document(TextDocumentIdentifier file) {
        Document document = open.get(getURI(file));
        if (document == null) {
            throw Connection.refusal(ResponseErrorCode.RequestFailed, file.getUri() + " is not open.");
        }
        return document;
    }

    private boolean takesSnippets() {
        return client().map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    private Optional<ClientCapabilities> client() {
        return Optional.ofNullable(
                getLanguageServerAccess().getInitializeParams().getCapabilities());
    }
}
