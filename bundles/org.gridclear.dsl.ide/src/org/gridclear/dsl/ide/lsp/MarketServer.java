package org.gridclear.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.gridclear.model.source.Reading;

/** The language server: its life from {@code initialize} to {@code exit}, and the threads that do its work. */
@NonNullByDefault({})
public final class MarketServer implements LanguageServer, WorkspaceService {
    private static final long STACK_BYTES = 8L << 20;

    private final Session session;
    private final Requests requests;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(MarketServer::thread);
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile Phase phase = Phase.NEW;
    private volatile Optional<ClientCapabilities> capabilities = Optional.empty();
    private LanguageClient client;
    private Publisher publisher;

    /** How far the client has come. */
    private enum Phase {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private MarketServer(UnaryOperator<@NonNull Reading> seriesLoading) {
        session = new Session(seriesLoading);
        requests = new Requests(this, session);
    }

    /**
     * Serves one client until it sends {@code exit} or its input ends.
     *
     * @param seriesLoading loads the series files of a reading
     * @return the exit status: 0 if the client asked for a shutdown first, else 1
     */
    public static int serve(InputStream in, OutputStream out, UnaryOperator<@NonNull Reading> seriesLoading) {
        MarketServer server = new MarketServer(seriesLoading);
        ExecutorService listener = Executors.newCachedThreadPool(MarketServer::thread);
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(listener)
                .setExceptionHandler(MarketServer::error)
                .create();
        server.client = launcher.getRemoteProxy();
        server.publisher = new Publisher(server.session, server.client);
        Future<Void> listening = launcher.startListening();
        listener.execute(() -> {
            try {
                listening.get();
                server.exit();
            } catch (InterruptedException | ExecutionException e) {
                server.status.complete(1);
            }
        });
        int status = server.status.join();
        server.publisher.stop();
        server.worker.shutdownNow();
        listener.shutdown();
        return status;
    }

    static Thread thread(Runnable work) {
        Thread thread = new Thread(null, work, "gridclear-lsp", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    static ResponseErrorException failure(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    private static ResponseError error(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause instanceof ResponseErrorException known
                ? known.getResponseError()
                : new ResponseError(ResponseErrorCode.InternalError, "cannot answer: " + cause, null);
    }

    /** Queues a request. One that is cancelled while it waits is never started. */
    <T> CompletableFuture<T> request(Supplier<T> work) {
        return switch (phase) {
            case NEW ->
                CompletableFuture.failedFuture(
                        failure(ResponseErrorCode.ServerNotInitialized, "the server has not been initialized"));
            case SHUT_DOWN ->
                CompletableFuture.failedFuture(
                        failure(ResponseErrorCode.InvalidRequest, "the server has been shut down"));
            case RUNNING -> CompletableFuture.supplyAsync(work, worker);
        };
    }

    void change(Runnable change) {
        if (phase == Phase.RUNNING) {
            change.run();
            revalidate();
        }
    }

    void revalidate() {
        if (phase == Phase.RUNNING) {
            publisher.changed();
        }
    }

    boolean clientTakesSnippets() {
        return capabilities
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    @Override
    @SuppressWarnings("deprecation")
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (phase != Phase.NEW) {
            return CompletableFuture.failedFuture(
                    failure(ResponseErrorCode.InvalidRequest, "the server has been initialized already"));
        }
        capabilities = Optional.ofNullable(params.getCapabilities());
        if (params.getWorkspaceFolders() != null) {
            params.getWorkspaceFolders().forEach(folder -> session.addFolder(folder.getUri()));
        } else if (params.getRootUri() != null) {
            session.addFolder(params.getRootUri());
        }
        phase = Phase.RUNNING;
        return CompletableFuture.completedFuture(new InitializeResult(offered(), new ServerInfo("Gridclear")));
    }

    private static ServerCapabilities offered() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(sync);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Messages.LEGEND, true));
        offered.setCompletionProvider(new CompletionOptions());
        offered.setCodeActionProvider(true);
        offered.setHoverProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setDocumentFormattingProvider(true);
        return offered;
    }

    @Override
    public void initialized(InitializedParams params) {
        if (capabilities
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false)) {
            FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft("**/*.{market,csv}"));
            client.registerCapability(new RegistrationParams(List.of(new Registration(
                    "inputs",
                    "workspace/didChangeWatchedFiles",
                    new DidChangeWatchedFilesRegistrationOptions(List.of(watcher))))));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        CompletableFuture<Object> done = request(() -> null);
        if (phase == Phase.RUNNING) {
            phase = Phase.SHUT_DOWN;
            publisher.stop();
        }
        return done;
    }

    @Override
    public void exit() {
        if (phase == Phase.SHUT_DOWN && !status.isDone()) {
            // The answers that are still due go out first.
            worker.execute(() -> status.complete(0));
        } else {
            status.complete(1);
        }
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server has no trace to give, and the inherited method would log a fault.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return requests;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // There are no settings.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        revalidate();
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> session.removeFolder(folder.getUri()));
        params.getEvent().getAdded().forEach(folder -> session.addFolder(folder.getUri()));
    }
}
