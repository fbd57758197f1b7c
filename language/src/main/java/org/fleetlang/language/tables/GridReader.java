package org.fleetlang.language.tables;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.DecodedText;
import org.fleetlang.language.source.Inputs;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.tree.Declaration;
import org.fleetlang.language.tree.Value.Word;
import org.jspecify.annotations.Nullable;

/** Opens a table: finds its kind, its encoding, its separator or sheet, and its header among the first rows. */
public final class GridReader {
    private static final int HEADER_WITHIN = 50;

    private final Declaration head;
    private final Predicate<String> isHeading;
    private final Report report;

    private GridReader(Declaration head, Predicate<String> isHeading, Report report) {
        this.head = head;
        this.isHeading = isHeading;
        this.report = report;
    }

    /**
     * Null after an error.
     *
     * @param head the declaration that names the file, with its options
     * @param sheetName the sheet to take from a workbook of several, unless the options name one
     * @param isHeading whether a cell is one that the header may hold; the row with the most of them is the header
     */
    public static @Nullable Grid read(
            Declaration head, String sheetName, Predicate<String> isHeading, Inputs inputs, Report report) {
        Path file = inputs.resolve(head.name(), head.span());
        byte[] bytes = file == null ? null : inputs.bytes(file, head.span());
        if (file == null || bytes == null) {
            return null;
        }
        try {
            GridReader reader = new GridReader(head, isHeading, report);
            if (bytes.length > 3 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF && bytes[2] == 0x11) {
                throw new TableFault(
                        Code.TABLE, "is an old .xls workbook, or has a password; save it as .xlsx or .csv");
            }
            boolean zip = bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ' && bytes[3] < '\t';
            return zip ? reader.workbook(file, bytes, sheetName) : reader.text(file, bytes);
        } catch (TableFault fault) {
            report.error(head.span(), fault.code(), head.name() + " " + fault.getMessage());
            return null;
        }
    }

    private Grid text(Path file, byte[] bytes) throws TableFault {
        if (head.body().has("sheet")) {
            throw new TableFault(Code.TABLE, "is no workbook, so it has no sheets; remove sheet");
        }
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new TableFault(Code.ENCODING, "is neither text nor a workbook; save it as .csv or .xlsx");
        }
        char separator = ',';
        int best = 0;
        for (char candidate : CsvRows.SEPARATORS.toCharArray()) {
            int score = score(CsvRows.sample(text, candidate, HEADER_WITHIN));
            if (score > best && text.indexOf(candidate) >= 0) {
                best = score;
                separator = candidate;
            }
        }
        return fromHeader(file, new TextSource(file, text), separator, CsvRows.read(text, separator));
    }

    /** A file that is Unicode is read as such, whatever code page is named. */
    private String decode(byte[] bytes) throws TableFault {
        DecodedText decoded = DecodedText.of(bytes);
        Word encoding = head.body().word("encoding");
        if (encoding == null) {
            String odd = decoded.oddity(decoded.text());
            if (odd != null) {
                report.warning(
                        head.span(),
                        Code.ENCODING,
                        head.name() + " is not Unicode, and read as Windows-1252 it holds \"" + odd
                                + "\"; save it as UTF-8, or name its code page, as in { encoding \"windows-1251\" }");
            }
            return decoded.text();
        }
        try {
            Charset charset = Charset.forName(encoding.name());
            return decoded.guessed() ? DecodedText.of(bytes, charset).text() : decoded.text();
        } catch (IllegalArgumentException unknown) {
            throw new TableFault(
                    Code.ENCODING,
                    "is given the unknown encoding " + encoding.text()
                            + "; name one such as \"windows-1250\" or \"Shift_JIS\"");
        }
    }

    private Grid workbook(Path file, byte[] bytes, String usualName) throws TableFault {
        Map<String, List<Row>> sheets = WorkbookRows.sheets(bytes);
        Word named = head.body().word("sheet");
        String wanted = named == null ? usualName : named.name();
        List<String> chosen = sheets.keySet().stream()
                .filter(name -> name.strip().equalsIgnoreCase(wanted))
                .toList();
        if (chosen.isEmpty() && named != null) {
            throw new TableFault(
                    Code.TABLE, "has no sheet " + named.text() + "; name " + Spelling.oneOf(sheets.keySet()));
        }
        if (chosen.isEmpty()) {
            int best = sheets.values().stream().mapToInt(this::score).max().orElse(0);
            chosen = sheets.entrySet().stream()
                    .filter(sheet -> score(sheet.getValue()) >= Math.min(2, best))
                    .map(Map.Entry::getKey)
                    .toList();
            if (chosen.size() > 1 && best > 0) {
                throw new TableFault(
                        Code.TABLE,
                        "has several sheets that could be meant, " + Spelling.oneOf(chosen)
                                + "; name one, as in { sheet \"" + chosen.get(0) + "\" }");
            }
        }
        return fromHeader(
                file, null, '\t', chosen.isEmpty() ? List.of() : sheets.getOrDefault(chosen.get(0), List.of()));
    }

    private Grid fromHeader(Path file, @Nullable TextSource text, char separator, List<Row> rows) throws TableFault {
        if (rows.isEmpty()) {
            throw new TableFault(Code.TABLE, "is empty; it needs a header and a row for each entry");
        }
        int best = score(rows);
        int header = 0;
        while (score(rows.get(header)) < best) {
            header++;
        }
        Grid whole = new Grid(file, text, separator, rows);
        for (int above = 0; above < header; above++) {
            long filled = rows.get(above).cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .count();
            if (filled > 2 && filled * 2 > rows.get(header).width()) {
                report.warning(
                        whole.span(above),
                        Code.TABLE,
                        "it lies above the header in row " + rows.get(header).number()
                                + " and is not read; move it below, or remove it");
            }
        }
        return new Grid(file, text, separator, rows.subList(header, rows.size()));
    }

    private int score(List<Row> rows) {
        return rows.stream().limit(HEADER_WITHIN).mapToInt(this::score).max().orElse(0);
    }

    private int score(Row row) {
        return (int) row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .filter(isHeading)
                .count();
    }
}
