package org.cofault.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Serves the editor services by the Language Server Protocol. A model is one file, so there is no workspace. */
public final class MssServer implements LanguageServer {
    private final Documents documents;
    private final String version;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean shutDown;

    private MssServer(String version, Function<ModelDocument, List<Problem>> check) {
        this.version = version;
        documents = new Documents(check);
    }

    /**
     * Serves until the client says {@code exit} or its stream ends.
     *
     * @param check gives the problems of a document, and may add to those of validation
     * @return whether the client asked for a shutdown first
     */
    public static boolean serve(
            InputStream in, OutputStream out, String version, Function<ModelDocument, List<Problem>> check) {
        MssServer server = new MssServer(version, check);
        ExecutorService reader = Executors.newSingleThreadExecutor();
        try {
            Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, reader, null);
            server.documents.connect(launcher.getRemoteProxy());
            launcher.startListening();
            // The reader has one thread, so this runs once the input has ended.
            reader.execute(server::exit);
            server.ended.join();
            return server.shutDown;
        } finally {
            server.documents.stop();
            reader.shutdown();
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        documents.allowSnippets(Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false));
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        offered.setCompletionProvider(new CompletionOptions());
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(true);
        return CompletableFuture.completedFuture(new InitializeResult(offered, new ServerInfo("Cofault", version)));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(null);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server keeps no trace.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {
                // There are no settings.
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                // Only open files are checked.
            }
        };
    }
}
