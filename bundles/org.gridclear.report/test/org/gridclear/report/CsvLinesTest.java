package org.gridclear.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Rows come out as the CSV library alone would write them. */
class CsvLinesTest {
    private static final String[] PIECES = {
        "", "", "a", "-1.5", ",", "\"", "#", "\n", "\r", " ", "=", "'", "\u00F1", "\uD83D\uDE00", "\uD83D", ";"
    };

    @Test
    void anyCellsGiveTheBytesOfTheLibrary() throws IOException {
        ByteArrayOutputStream ours = new ByteArrayOutputStream();
        ByteArrayOutputStream theirs = new ByteArrayOutputStream();
        Random random = new Random(1);
        String[] cells = {"", "", ""};
        try (CsvLines lines = new CsvLines(ours, cells.length);
                CsvWriter library = CsvWriter.builder()
                        .lineDelimiter(LineDelimiter.LF)
                        .build(new OutputStreamWriter(theirs, StandardCharsets.UTF_8))) {
            for (int row = 0; row < 20_000; row++) {
                cells[random.nextInt(cells.length)] = row == 100
                        ? "longer than the buffer".repeat(4000)
                        : PIECES[random.nextInt(PIECES.length)] + PIECES[random.nextInt(PIECES.length)];
                lines.write(cells);
                library.writeRecord(InertText.of(cells));
            }
        }
        assertThat(ours.toByteArray()).isEqualTo(theirs.toByteArray());
    }
}
