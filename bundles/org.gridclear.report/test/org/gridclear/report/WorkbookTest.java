package org.gridclear.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits of results.xlsx. */
class WorkbookTest {
    @TempDir
    Path folder;

    private final TwoBus model = new TwoBus();

    private static String part(Path file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void aTableThatNoSheetHoldsIsLeftOutWholeAndNamed() throws IOException {
        Map<CsvTable, Long> rows = new EnumMap<>(CsvTable.class);
        Stream.of(CsvTable.values()).forEach(table -> rows.put(table, table == CsvTable.DISPATCH ? 1_048_576L : 0));
        try (Delivery delivery = new Delivery(folder)) {
            Workbook.write(model.results, "t", delivery, rows);
            Path file = delivery.draft("results.xlsx");

            assertThat(part(file, "xl/workbook.xml")).doesNotContain("dispatch");
            assertThat(part(file, "xl/worksheets/sheet1.xml")).contains("dispatch.csv has 1,048,576 rows");
        }
    }

    @Test
    void columnsGoOnAfterZAndControlCharactersAreCoded() throws IOException {
        Path file = folder.resolve("wide.xlsx");
        try (XlsxFile book = new XlsxFile(file)) {
            book.sheet("wide", 10);
            for (int k = 0; k < 27; k++) {
                book.number(Integer.toString(k), XlsxFile.Look.PLAIN);
            }
            book.text("a\u0001_x0041_", XlsxFile.Look.PLAIN);
            book.endRow();
        }

        assertThat(part(file, "xl/worksheets/sheet1.xml"))
                .contains("<c r=\"Z1\"><v>25<", "<c r=\"AA1\"><v>26<", "<c r=\"AB1\"", ">a_x0001__x005F_x0041_<");
    }

    @Test
    void aWorkbookOfTheUsersIsNotReplaced() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("results.xlsx")))) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
        }

        assertThatThrownBy(() -> ResultFiles.checkWritable(folder)).hasMessageContaining("it holds results.xlsx");
    }
}
