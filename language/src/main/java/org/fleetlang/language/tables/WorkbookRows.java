package org.fleetlang.language.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.fleetlang.language.source.Code;
import org.fleetlang.model.Curve;
import org.fleetlang.model.text.Words;

/** Reads the sheets of an xlsx file, each cell as the text that it stands for. The library resolves no XML entities. */
final class WorkbookRows {
    static final int UNPACKED_BYTES = 128 << 20;

    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|general");
    /** A spreadsheet holds 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private final Map<String, String> formats = new HashMap<>();

    private WorkbookRows() {}

    /** By name, in their order. */
    static Map<String, List<Row>> sheets(byte[] bytes) throws TableFault {
        try {
            refuseBomb(bytes);
            return new WorkbookRows().read(bytes);
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged file with any kind of exception.
            throw new TableFault(Code.TABLE, "is damaged, or no xlsx workbook; save it again as .xlsx or .csv");
        }
    }

    /** Counts what each part really unpacks to, as the sizes that an archive states may lie. */
    private static void refuseBomb(byte[] bytes) throws IOException, TableFault {
        try (ZipFile archive = ZipFile.builder().setByteArray(bytes).get()) {
            long total = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry part : Collections.list(archive.getEntries())) {
                try (InputStream in = archive.getInputStream(part)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        if (total > UNPACKED_BYTES) {
                            throw new TableFault(
                                    Code.LIMIT,
                                    "unpacks to more than the workbook limit of " + (UNPACKED_BYTES >> 20)
                                            + " MiB; save the one sheet as .csv");
                        }
                    }
                }
            }
        }
    }

    private Map<String, List<Row>> read(byte[] bytes) throws IOException, TableFault {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        Rows rows = new Rows();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                int first = rows.list().size();
                try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
                    for (var each = stream.iterator(); each.hasNext(); ) {
                        add(each.next(), rows);
                    }
                }
                sheets.put(
                        String.valueOf(sheet.getName()),
                        List.copyOf(rows.list().subList(first, rows.list().size())));
            }
        }
        return sheets;
    }

    private void add(org.dhatim.fastexcel.reader.Row row, Rows rows) throws TableFault {
        List<String> cells = new ArrayList<>();
        BitSet numeric = new BitSet();
        for (Cell cell : row) {
            numeric.set(cells.size(), cell != null && cell.getValue() instanceof BigDecimal);
            cells.add(cell == null ? "" : text(cell));
        }
        int number = Math.max(1, row.getRowNum());
        rows.add(number, number, cells, numeric);
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 100) {
            return number(cell, number);
        }
        if (cell.getValue() instanceof Boolean truth) {
            return truth ? "true" : "false";
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null && raw.isEmpty()) {
            // Never computed, and so not the same as an empty cell.
            return "=" + cell.getFormula();
        }
        return cell.getValue() instanceof String text ? text : raw;
    }

    private String number(Cell cell, BigDecimal number) {
        String format = formats.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                code -> FORMAT_LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll(""));
        boolean time = format.contains("h") || format.contains("s");
        boolean date = format.contains("y") || format.contains("d");
        double days = number.doubleValue();
        // Spreadsheets show 26:00 as a date in January 1900.
        if (time && days >= 0 && (days < 32 || format.contains("["))) {
            long seconds = Math.round(days * Curve.DAY);
            return Words.clock((double) seconds) + (seconds % 60 == 0 ? ":00" : "");
        }
        if ((time || date) && days >= 0 && days < 1e6) {
            return cell.asDate().truncatedTo(ChronoUnit.SECONDS).toString();
        }
        BigDecimal shown = format.contains("%") ? number.movePointRight(2) : number;
        return shown.round(DIGITS).stripTrailingZeros().toPlainString() + (format.contains("%") ? " %" : "");
    }
}
