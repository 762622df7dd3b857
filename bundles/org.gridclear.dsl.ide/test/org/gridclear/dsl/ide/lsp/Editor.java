package org.gridclear.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.gridclear.model.source.Reading;

/** A real lsp4j client, joined to a server by pipes. */
final class Editor implements LanguageClient, AutoCloseable {
    final LanguageServer server;
    final TextDocumentService documents;
    final CompletableFuture<Integer> status = new CompletableFuture<>();
    final OutputStream toServer;
    final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(MarketServer::thread);
    private final OutputStream toClient;
    private final Path folder;
    private final Map<String, String> texts = new HashMap<>();
    private int version;

    Editor(Path folder) throws IOException {
        this(folder, reading -> reading);
    }

    Editor(Path folder, UnaryOperator<Reading> seriesLoading) throws IOException {
        this.folder = folder;
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        toClient = Channels.newOutputStream(down.sink());
        threads.execute(() ->
                status.complete(MarketServer.serve(Channels.newInputStream(up.source()), toClient, seriesLoading)));
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, Channels.newInputStream(down.source()), toServer, threads, null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        documents = server.getTextDocumentService();
    }

    static <T> T await(Future<T> answer) throws Exception {
        return answer.get(60, TimeUnit.SECONDS);
    }

    Editor initialize() throws Exception {
        InitializeParams params = new InitializeParams();
        TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
        text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        params.setCapabilities(new ClientCapabilities(null, text, null));
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "test")));
        await(server.initialize(params));
        server.initialized(new InitializedParams());
        return this;
    }

    TextDocumentIdentifier id(String file) {
        return new TextDocumentIdentifier(folder.resolve(file).toUri().toString());
    }

    /** Opens a text, or replaces the open one. Gives the place of its cursor, which is written as a bar. */
    Position open(String file, String marked) {
        String text = marked.replace("|", "");
        String uri = id(file).getUri();
        if (texts.put(uri, text) == null) {
            documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "market", ++version, text)));
        } else {
            change(file, new TextDocumentContentChangeEvent(text));
        }
        String before = marked.substring(0, Math.max(0, marked.indexOf('|')));
        return new Position(before.split("\n", -1).length - 1, before.length() - before.lastIndexOf('\n') - 1);
    }

    void change(String file, TextDocumentContentChangeEvent change) {
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(id(file).getUri(), ++version), List.of(change)));
    }

    /** The next diagnostics of a file for which the condition holds. */
    List<Diagnostic> diagnostics(String uri, Predicate<PublishDiagnosticsParams> condition)
            throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = published.poll(60, TimeUnit.SECONDS);
            assertThat(next).as("diagnostics of " + uri).isNotNull();
            if (next.getUri().equals(uri) && condition.test(next)) {
                return next.getDiagnostics();
            }
        }
    }

    /** The diagnostics of the file that was changed last. */
    List<Diagnostic> diagnostics(String file) throws InterruptedException {
        return diagnostics(id(file).getUri(), next -> Objects.equals(next.getVersion(), version));
    }

    String text(String uri) throws IOException {
        return texts.containsKey(uri) ? texts.get(uri) : Files.readString(Path.of(URI.create(uri)));
    }

    String text(String uri, Range range) throws IOException {
        return text(uri).substring(offset(text(uri), range.getStart()), offset(text(uri), range.getEnd()));
    }

    String applied(String uri, List<? extends TextEdit> edits) throws IOException {
        String text = text(uri);
        StringBuilder result = new StringBuilder(text);
        for (int i = edits.size() - 1; i >= 0; i--) {
            Range range = edits.get(i).getRange();
            result.replace(
                    offset(text, range.getStart()),
                    offset(text, range.getEnd()),
                    edits.get(i).getNewText());
        }
        return result.toString();
    }

    private static int offset(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine(); line++) {
            start = text.indexOf('\n', start) + 1;
        }
        return start + position.getCharacter();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void close() throws IOException {
        toServer.close();
        status.join();
        toClient.close();
        threads.shutdown();
    }
}
