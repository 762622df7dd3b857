package org.gridclear.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.dsl.ide.lsp.Editor.await;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The protocol's rules on order, faults, cancelling and exit. */
class LifecycleTest {
    @TempDir
    Path folder;

    private static int errorOf(CompletableFuture<?> answer) throws Exception {
        return await(answer.handle((value, error) ->
                ((ResponseErrorException) error).getResponseError().getCode()));
    }

    private static CompletableFuture<?> outline(Editor editor) {
        return editor.documents.documentSymbol(new DocumentSymbolParams(editor.id("a.market")));
    }

    @Test
    void requestsAreAnsweredOnlyBetweenInitializeAndShutdown() throws Exception {
        try (Editor editor = new Editor(folder)) {
            assertThat(errorOf(outline(editor))).isEqualTo(-32002);
            editor.initialize();
            assertThat(errorOf(outline(editor))).isEqualTo(-32602);
            await(editor.server.shutdown());
            assertThat(errorOf(outline(editor))).isEqualTo(-32600);
            editor.server.exit();
            assertThat(await(editor.status)).isZero();
        }
    }

    @Test
    void anEndWithoutShutdownHasStatusOne() throws Exception {
        try (Editor exiting = new Editor(folder).initialize();
                Editor vanishing = new Editor(folder).initialize()) {
            exiting.server.exit();
            vanishing.toServer.close();
            assertThat(await(exiting.status)).isOne();
            assertThat(await(vanishing.status)).isOne();
        }
    }

    @Test
    void itOutlivesBadMessages() throws Exception {
        try (Editor editor = new Editor(folder).initialize()) {
            for (String body : List.of(
                    "{oops",
                    "[]",
                    "null",
                    "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":{}}",
                    "{\"jsonrpc\":\"2.0\",\"id\":\"x\",\"method\":\"textDocument/hover\"}")) {
                editor.toServer.write(
                        ("Content-Length: " + body.length() + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
            }
            editor.open("a.market", "\0\uD83D\uDE00 }}} \"");
            assertThat(editor.diagnostics("a.market"))
                    .extracting(each -> each.getCode().getLeft())
                    .contains("syntax-error");
            assertThat(await(editor.documents.hover(new HoverParams(editor.id("a.market"), new Position(99, 99)))))
                    .isNull();
        }
    }

    @Test
    void aFaultInValidationIsShown() throws Exception {
        try (Editor editor = new Editor(folder, reading -> {
                    throw new IllegalStateException("broken");
                })
                .initialize()) {
            editor.open("a.market", "");
            assertThat(editor.diagnostics("a.market").get(0).getMessage()).contains("has not been validated", "broken");
        }
    }

    @Test
    void staleFindingsAreNeverPublished() throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        CompletableFuture<Void> gate = new CompletableFuture<>();
        try (Editor editor = new Editor(folder, reading -> {
                    started.countDown();
                    gate.join();
                    return reading;
                })
                .initialize()) {
            editor.open("a.market", "parameter a = b");
            started.await();
            editor.open("a.market", "parameter a = 1");
            await(outline(editor));
            gate.complete(null);
            assertThat(editor.published.poll(60, TimeUnit.SECONDS).getVersion()).isEqualTo(2);
        }
    }

    @Test
    void aCancelledRequestIsAnsweredWhileAnotherIsAtWork() throws Exception {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        try (Editor editor = new Editor(folder, reading -> {
                    gate.join();
                    return reading;
                })
                .initialize()) {
            Position start = editor.open("a.market", "parameter a = 1");
            CompletableFuture<?> slow = editor.documents.codeAction(new CodeActionParams(
                    editor.id("a.market"), new Range(start, start), new CodeActionContext(List.of())));
            CompletableFuture<?> waiting = outline(editor);
            // The client numbers its requests, and this is the third. Its own cancel would not wait for the answer.
            String cancel = "{\"jsonrpc\":\"2.0\",\"method\":\"$/cancelRequest\",\"params\":{\"id\":\"3\"}}";
            editor.toServer.write(
                    ("Content-Length: " + cancel.length() + "\r\n\r\n" + cancel).getBytes(StandardCharsets.UTF_8));
            assertThat(errorOf(waiting)).isEqualTo(-32800);
            gate.complete(null);
            assertThat(await(slow)).isEqualTo(List.of());
        }
    }
}
