package org.fleetlang.language.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.fleetlang.language.source.Code;

/** Splits separated text into rows. */
final class CsvRows {
    /** Of equally good ones the first is taken, since a comma may also be a decimal mark. */
    static final String SEPARATORS = "\t;,|";

    /** Read as a row of its own unless a quote is left open, which the library would pass over. */
    private static final String END = "\uFFFF";

    private static final BitSet NONE_NUMERIC = new BitSet();

    private CsvRows() {}

    static List<Row> read(String text, char separator) throws TableFault {
        Rows.requireWithinLimit(separators(text, separator));
        Rows rows = new Rows();
        read(text, separator, Integer.MAX_VALUE, rows);
        return rows.list();
    }

    /** Counting those outside quotes refuses a huge table long before splitting it would. */
    private static int separators(String text, char separator) {
        int count = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            count += c == separator && !quoted ? 1 : 0;
        }
        return count;
    }

    /** The first rows, as far as they make sense with this separator. */
    static List<Row> sample(String text, char separator, int count) {
        Rows rows = new Rows();
        try {
            read(text.substring(0, Math.min(text.length(), 1 << 18)), separator, count, rows);
            return rows.list();
        } catch (TableFault wrongSeparator) {
            return rows.list();
        }
    }

    private static void read(String text, char separator, int count, Rows rows) throws TableFault {
        CsvReader.CsvReaderBuilder reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t');
        int number = 0;
        long line = 1;
        try (CsvReader<CsvRecord> records = reader.ofCsvRecord(text + "\n" + END)) {
            for (CsvRecord record : records) {
                line = record.getStartingLineNumber();
                String last = record.getField(record.getFieldCount() - 1);
                if (last.equals(END) || rows.list().size() >= count) {
                    return;
                }
                if (last.endsWith(END)) {
                    throw new TableFault(
                            Code.TABLE,
                            "has a quote in line " + line
                                    + " that is never closed; close it, or write \"\" for a quote inside a cell");
                }
                rows.add(++number, (int) line, record.getFields(), NONE_NUMERIC);
            }
        } catch (CsvParseException | IOException e) {
            throw new TableFault(
                    Code.TABLE,
                    "has a stray quote or an endless cell in row " + (number + 1)
                            + "; put quotes around the whole cell, and write \"\" for a quote inside it");
        }
    }
}
