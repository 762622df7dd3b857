package org.gridclear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.gridclear.api.Model;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** {@code gridclear lsp} on the process's own streams. */
class LspCommandTest {
    private final InputStream usualIn = System.in;
    private final PrintStream usualOut = System.out;
    private OutputStream toServer;
    private InputStream fromServer;

    @TempDir
    Path folder;

    @AfterEach
    void restoreStreams() {
        System.setIn(usualIn);
        System.setOut(usualOut);
    }

    private void send(String members) throws IOException {
        byte[] body = ("{'jsonrpc':'2.0'," + members + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        toServer.write(body);
        toServer.flush();
    }

    /** Fails on any output that is not a message. */
    private String receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            header.append((char) fromServer.read());
        }
        assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
        return new String(
                fromServer.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))),
                StandardCharsets.UTF_8);
    }

    @Test
    @org.junit.jupiter.api.Timeout(120)
    void itFindsWhatValidateFindsAlsoInSeries() throws Exception {
        Files.writeString(folder.resolve("load.csv"), "time,load\n2020-01-01T00:00,5\n2020-01-01T01:00,6\n");
        String text =
                "system S { bus a  bus a  load L at b { demand series \"load.csv\" { in h } }  wind W at a { capacity 5 } }";
        Path file = Files.writeString(folder.resolve("a.market"), text);
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        fromServer = Channels.newInputStream(down.source());
        System.setIn(Channels.newInputStream(up.source()));
        System.setOut(new PrintStream(Channels.newOutputStream(down.sink())));
        Future<Integer> status =
                CompletableFuture.supplyAsync(() -> new CommandLine(new LspCommand()).execute("--stdio"));

        send("'id':1,'method':'initialize','params':{'capabilities':{}}");
        assertThat(receive()).contains("renameProvider");
        send("'method':'textDocument/didOpen','params':{'textDocument':{'uri':'" + file.toUri()
                + "','languageId':'market','version':1,'text':'" + text.replace("\"", "\\\"") + "'}}");
        List<String> published = Pattern.compile("\"start\":\\{\"line\":0,\"character\":(\\d+).*?\"code\":\"(.*?)\"")
                .matcher(receive())
                .results()
                .map(match -> match.group(1) + " " + match.group(2))
                .toList();
        assertThat(published)
                .hasSizeGreaterThan(3)
                .isEqualTo(Model.read(file).findings().stream()
                        .map(finding -> (finding.position().column() - 1) + " " + finding.code())
                        .toList());
        send("'id':2,'method':'shutdown'");
        send("'method':'exit'");

        assertThat(receive()).contains("\"id\":2", "\"result\":null");
        assertThat(status.get()).isZero();
        toServer.close();
    }

    @Test
    void inputThatEndsEarlyGivesStatusOneAndNoOutput() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        System.setIn(new ByteArrayInputStream("hello\r\n\r\n".getBytes(StandardCharsets.UTF_8)));
        System.setOut(new PrintStream(out));
        StringWriter err = new StringWriter();
        assertThat(new CommandLine(new LspCommand())
                        .setErr(new PrintWriter(err))
                        .execute())
                .isOne();
        assertThat(err.toString())
                .startsWith("gridclear: Missing header Content-Length")
                .hasLineCount(1);
        assertThat(out.size()).isZero();
    }
}
