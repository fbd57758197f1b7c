package org.fleetlang.compiler;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files by hand, so that tests can also damage them. */
final class Workbooks {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";

    private Workbooks() {}

    /** The XML of a sheet whose rows are lines and whose cells are parted by |. A cell "0.5@1" is a number in style 1. */
    static String sheet(String rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        List<String> lines = rows.lines().toList();
        for (int row = 1; row <= lines.size(); row++) {
            xml.append("<row r=\"").append(row).append("\">");
            String[] cells = lines.get(row - 1).split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                xml.append(cell((char) ('A' + column) + "" + row, cells[column]));
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    /** Sheets named S1, S2 and so on. Style 1 is h:mm, 2 is [h]:mm:ss, 3 a date and time, 4 a percentage. */
    static byte[] of(String... sheets) {
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        Map<String, String> parts = new LinkedHashMap<>();
        for (int i = 1; i <= sheets.length; i++) {
            list.append("<sheet name=\"S%d\" sheetId=\"%<d\" r:id=\"r%<d\"/>".formatted(i));
            relations.append("<Relationship Id=\"r%d\" Target=\"worksheets/sheet%<d.xml\" Type=\"%s/worksheet\"/>"
                    .formatted(i, RELATIONS));
            parts.put("xl/worksheets/sheet" + i + ".xml", sheets[i - 1]);
        }
        parts.put(
                "[Content_Types].xml",
                "<Types>" + type("workbook", "sheet.main") + type("styles", "styles") + "</Types>");
        parts.put(
                "xl/workbook.xml", "<workbook xmlns:r=\"" + RELATIONS + "\"><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                IntStream.of(0, 20, 46, 22, 9)
                        .mapToObj(id -> "<xf numFmtId=\"" + id + "\"/>")
                        .collect(Collectors.joining("", "<styleSheet><cellXfs>", "</cellXfs></styleSheet>")));
        return zip(parts);
    }

    private static String cell(String address, String text) {
        if (text.matches("[\\d.E-]+(@\\d)?")) {
            String[] numberAndStyle = (text + "@0").split("@", -1);
            return "<c r=\"%s\" s=\"%s\"><v>%s</v></c>".formatted(address, numberAndStyle[1], numberAndStyle[0]);
        }
        String content = text.startsWith("=")
                ? "><f>" + text.substring(1) + "</f>"
                : " t=\"inlineStr\"><is><t>" + text + "</t></is>";
        return text.isEmpty() ? "" : "<c r=\"" + address + "\"" + content + "</c>";
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/%s.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml\"/>"
                .formatted(part, type);
    }

    private static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
