package org.gridclear.model.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text reads the same however it was saved. */
class SourceTextTest {
    @TempDir
    Path folder;

    private String read(byte[] bytes) throws Exception {
        return SourceText.read(Files.write(folder.resolve("text"), bytes)).text();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "windows-1252, false"
    })
    void encodingsAndLineEndings(String encoding, boolean mark) throws Exception {
        assertThat(read(((mark ? "\uFEFF" : "") + "bus Île\r\n5 €\rend").getBytes(Charset.forName(encoding))))
                .isEqualTo("bus Île\n5 €\nend");
    }

    @Test
    void gzipIsUnpackedUnlessItIsCutShort() throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("bus a".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(read(packed.toByteArray())).isEqualTo("bus a");
        assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), 14))).isInstanceOf(BadInputException.class);
    }

    @Test
    void aStrayByteGarblesNothingElse() throws Exception {
        assertThat(read(new byte[] {
                    (byte) 0xC3, (byte) 0x8E, ' ', (byte) 0xE9, ' ', (byte) 0xC3, (byte) 0x8E, (byte) 0xE9
                }))
                .isEqualTo("Î é Îé");
    }
}
