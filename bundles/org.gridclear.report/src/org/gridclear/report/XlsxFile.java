package org.gridclear.report;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes an xlsx workbook one row at a time, so memory does not grow with it. A cell is a number or a string, and never
 * a formula.
 */
final class XlsxFile implements Closeable {
    /** The rows that a sheet can hold. */
    static final int MOST_ROWS = 1 << 20;
    /** The first entry, whose name marks the file as Gridclear's. */
    static final String MARK = "docProps/gridclear.xml";

    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.";
    private static final Pattern ESCAPE = Pattern.compile("_x\\p{XDigit}{4}_");
    private static final byte[] ROW_START = ByteOutput.encoded("<row r=\"");
    private static final byte[] AFTER_ROW_NUMBER = ByteOutput.encoded("\">");
    private static final byte[] ROW_END = ByteOutput.encoded("</row>");
    private static final byte[] NUMBER_END = ByteOutput.encoded("</v></c>");

    /** How a cell looks. The order is that of the formats in the workbook. */
    enum Look {
        PLAIN,
        BOLD,
        MONEY,
        /** Stays text even after an edit. */
        TEXT;

        /** This follows the number of the row, and closes its quotes. */
        private final String style = ordinal() == 0 ? "\"" : "\" s=\"" + ordinal() + "\"";

        private final String beforeText = style + " t=\"inlineStr\"><is><t xml:space=\"preserve\">";
        private final byte[] beforeNumber = ByteOutput.encoded(style + "><v>");
    }

    /** A column's letters, and the last text in it, which the next row is likely to repeat. */
    private static final class Lane {
        private final byte[] start;
        private String text = "";
        private Look look = Look.PLAIN;
        private byte[] rest = {};

        Lane(int column) {
            StringBuilder letters = new StringBuilder();
            for (int left = column; left >= 0; left = left / 26 - 1) {
                letters.insert(0, (char) ('A' + left % 26));
            }
            start = ByteOutput.encoded("<c r=\"" + letters);
        }
    }

    private final ZipOutputStream zip;
    private final ByteOutput out;
    private final List<String> sheets = new ArrayList<>();
    private final List<Lane> lanes = new ArrayList<>();
    private int rows;
    private int column;

    /** Empty until the row has begun. */
    private byte[] rowNumber = {};

    XlsxFile(Path file) throws IOException {
        zip = new QuickZip(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16));
        out = new ByteOutput(new Relay(zip), 1 << 18);
        part(
                MARK,
                "<Properties xmlns=\"" + SCHEMAS
                        + "officeDocument/2006/extended-properties\"><Application>Gridclear</Application></Properties>");
    }

    /** Starts a sheet, whose first row stays in view. The name is no user's, and the widths are in characters. */
    void sheet(String name, int... widths) throws IOException {
        endSheet();
        sheets.add(name);
        rows = 0;
        part(
                "xl/worksheets/sheet" + sheets.size() + ".xml",
                "<worksheet xmlns=\"" + MAIN + "\"><sheetViews>"
                        + "<sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\""
                        + " state=\"frozen\"/></sheetView></sheetViews><cols>"
                        + each(
                                widths.length,
                                n -> "<col min=\"%s\" max=\"%s\" width=\"%s\" customWidth=\"1\"/>"
                                        .formatted(n, n, widths[n - 1]))
                        + "</cols><sheetData>");
    }

    /** An empty text leaves the cell blank. */
    void text(String text, Look look) throws IOException {
        if (!text.isEmpty()) {
            Lane lane = open();
            if (!lane.text.equals(text) || lane.look != look) {
                lane.text = text;
                lane.look = look;
                lane.rest = ByteOutput.encoded(look.beforeText + escaped(text) + "</t></is></c>");
            }
            out.put(lane.rest);
        }
        column++;
    }

    /** Takes a plain decimal; an empty one leaves the cell blank. */
    void number(String decimal, Look look) throws IOException {
        if (!decimal.isEmpty()) {
            open();
            out.put(look.beforeNumber);
            out.put(decimal);
            out.put(NUMBER_END);
        }
        column++;
    }

    void endRow() throws IOException {
        beginRow();
        out.put(ROW_END);
        rowNumber = new byte[0];
        column = 0;
    }

    private void beginRow() throws IOException {
        if (rowNumber.length == 0) {
            rowNumber = ByteOutput.encoded(Integer.toString(++rows));
            out.put(ROW_START);
            out.put(rowNumber);
            out.put(AFTER_ROW_NUMBER);
        }
    }

    private Lane open() throws IOException {
        beginRow();
        while (lanes.size() <= column) {
            lanes.add(new Lane(lanes.size()));
        }
        Lane lane = lanes.get(column);
        out.put(lane.start);
        out.put(rowNumber);
        return lane;
    }

    /** The format writes what XML cannot hold as _x0001_, so a text that looks like that is escaped too. */
    private static String escaped(String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder xml = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '&' || c == '<' || c == '>') {
                xml.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
            } else if (c == '\r') {
                xml.append("&#13;");
            } else if (c < ' ' && c != '\n' && c != '\t'
                    || c >= 0xfffe
                    || c == '_'
                            && text.startsWith("x", i + 1)
                            && ESCAPE.matcher(text).region(i, text.length()).lookingAt()) {
                xml.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(c))
                        .append('_');
            } else {
                xml.append(c);
            }
        }
        return xml.toString();
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c < 0xfffe && c != '&' && c != '<' && c != '>' && c != '_';
    }

    private void endSheet() throws IOException {
        if (!sheets.isEmpty()) {
            out.put("</sheetData></worksheet>");
        }
    }

    /** The date is fixed, so that the same results give the same bytes. */
    private void part(String name, String start) throws IOException {
        out.flush();
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        out.put(XML + start);
    }

    private static String each(int count, IntFunction<String> element) {
        return IntStream.rangeClosed(1, count).mapToObj(element).collect(Collectors.joining());
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>".formatted(id, RELATIONS, type, target);
    }

    private static String override(String part, String type) {
        return "<Override PartName=\"/%s\" ContentType=\"%s%s+xml\"/>".formatted(part, TYPE, type);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            endSheet();
            int count = sheets.size();
            String relations = "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">";
            part(
                    "xl/workbook.xml",
                    "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATIONS
                            + "\"><bookViews><workbookView/></bookViews><sheets>"
                            + each(
                                    count,
                                    n -> "<sheet name=\"%s\" sheetId=\"%s\" r:id=\"rId%s\"/>"
                                            .formatted(sheets.get(n - 1), n, n))
                            + "</sheets></workbook>");
            part("xl/styles.xml", styles());
            part(
                    "xl/_rels/workbook.xml.rels",
                    relations
                            + each(count, n -> relation("rId" + n, "worksheet", "worksheets/sheet" + n + ".xml"))
                            + relation("rId" + (count + 1), "styles", "styles.xml") + "</Relationships>");
            part(
                    "_rels/.rels",
                    relations + relation("rId1", "officeDocument", "xl/workbook.xml")
                            + relation("rId2", "extended-properties", MARK) + "</Relationships>");
            part(
                    "[Content_Types].xml",
                    "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                            + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                            + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                            + override("xl/workbook.xml", "spreadsheetml.sheet.main")
                            + override("xl/styles.xml", "spreadsheetml.styles")
                            + override(MARK, "extended-properties")
                            + each(count, n -> override("xl/worksheets/sheet" + n + ".xml", "spreadsheetml.worksheet"))
                            + "</Types>");
        }
    }

    /** The built-in number formats 4 and 49 are #,##0.00 and text. */
    private static String styles() {
        return """
                <styleSheet xmlns="%s">
                <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
                <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
                <fills count="2"><fill><patternFill patternType="none"/></fill>
                <fill><patternFill patternType="gray125"/></fill></fills>
                <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
                <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
                <cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
                <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" applyNumberFormat="1"/>
                <xf numFmtId="4" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
                <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>
                <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
                </styleSheet>""".formatted(MAIN);
    }

    /** The fastest level, with a buffer larger than the 512 bytes that the JDK lets only a subclass change. */
    private static final class QuickZip extends ZipOutputStream {
        QuickZip(OutputStream out) {
            super(out);
            setLevel(Deflater.BEST_SPEED);
            buf = new byte[1 << 16];
        }
    }
}
