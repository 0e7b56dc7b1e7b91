package org.cofault.dsl.ide.lsp;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethodProvider;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;

/** One connection to an editor. Messages reach the server only between {@code initialize} and {@code shutdown}. */
public final class Connection implements Endpoint, JsonRpcMethodProvider {
    private final MssServer server;
    private final Endpoint methods;
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private boolean initialized;
    private volatile CompletableFuture<Void> shutdown;

    /** A connection that is not yet served. The check gives a document's problems, and may add to validation's. */
    public Connection(String version, Function<ModelDocument, List<Problem>> check) {
        server = new MssServer(version, check);
        methods = ServiceEndpoints.toEndpoint(server);
    }

    /** Serves until the client says {@code exit} or its stream ends. Tells whether it asked for a shutdown first. */
    public boolean serve(InputStream in, OutputStream out) {
        ExecutorService reader = Executors.newSingleThreadExecutor();
        // One thread, so that answers keep the order of their requests.
        ExecutorService requests = Executors.newSingleThreadExecutor();
        try {
            Guice.createInjector(Modules.override(new ServerModule()).with(new WorkspaceModule(requests)))
                    .injectMembers(server);
            Launcher<LanguageClient> launcher =
                    Launcher.createLauncher(this, LanguageClient.class, in, out, reader, null);
            server.connect(launcher.getRemoteProxy());
            launcher.startListening();
            // The reader has one thread, so this runs once the input has ended.
            reader.execute(this::end);
            ended.join();
            if (shutdown == null) {
                return false;
            }
            // A client that does not wait for its answers still gets them all.
            shutdown.join();
            MoreExecutors.shutdownAndAwaitTermination(requests, Duration.ofSeconds(2));
            return true;
        } finally {
            requests.shutdown();
            reader.shutdown();
        }
    }

    /** Makes {@link #serve} return. */
    public void end() {
        ended.complete(null);
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        if (shutdown != null) {
            return CompletableFuture.failedFuture(
                    refusal(ResponseErrorCode.InvalidRequest, "The server is shut down."));
        }
        initialized |= method.equals("initialize");
        if (!initialized) {
            return CompletableFuture.failedFuture(
                    refusal(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first."));
        }
        if (method.equals("shutdown")) {
            shutdown = server.getRequestManager().runRead(cancelled -> null);
            return shutdown;
        }
        return methods.request(method, parameter);
    }

    @Override
    public void notify(String method, Object parameter) {
        if (method.equals("exit")) {
            end();
        } else if (initialized && shutdown == null) {
            methods.notify(method, parameter);
        }
    }

    @Override
    public Map<String, JsonRpcMethod> supportedMethods() {
        return server.supportedMethods();
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String reason) {
        return new ResponseErrorException(new ResponseError(code, reason, null));
    }
}
