package org.fleetlang.language.tables;

import java.nio.file.Path;
import java.util.List;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Location;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Source;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.source.Spelling;
import org.fleetlang.language.source.TextSource;
import org.jspecify.annotations.Nullable;

/** A table from its header down, with no empty rows. A span's start is a row's index, 0 for the header, and its end a column's. */
public final class Grid implements Source {
    private static final int WHOLE_ROW = -1;

    private final Path file;
    private final @Nullable TextSource text;
    private final char separator;
    private final List<Row> rows;

    /** A workbook has no text, and any separator. */
    Grid(Path file, @Nullable TextSource text, char separator, List<Row> rows) {
        this.file = file;
        this.text = text;
        this.separator = separator;
        this.rows = List.copyOf(rows);
    }

    /** Header included. */
    public int size() {
        return rows.size();
    }

    public Row row(int index) {
        return rows.get(index);
    }

    public Row header() {
        return rows.get(0);
    }

    public Span span(int row, int column) {
        return new Span(this, row, column);
    }

    public Span span(int row) {
        return new Span(this, row, WHOLE_ROW);
    }

    /** Whether the row has no cell beyond the header's; if it has, it says so. */
    public boolean fitsHeader(int row, Report report) {
        int width = row(row).width();
        if (width <= header().width()) {
            return true;
        }
        String cause = separator == ','
                ? "put quotes around a cell that holds a comma, or give the column a header"
                : "give the column a header, or remove the cell";
        report.error(
                span(row, width - 1),
                Code.TABLE,
                "the row has " + width + " cells, but the header has " + header().width() + "; " + cause);
        return false;
    }

    boolean isText() {
        return text != null;
    }

    char separator() {
        return separator;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public Location locate(int index, int column) {
        Row row = rows.get(index);
        if (text == null) {
            return new Location(file, row.number(), Math.max(1, column + 1), row.number(), Math.max(1, column + 1) + 1);
        }
        String line = lineAt(index);
        int start = 0;
        int end = column == WHOLE_ROW ? line.length() : 0;
        for (int i = 0; i <= column; i++) {
            int from = i == 0 ? 0 : Math.max(end, line.indexOf(separator, end) + 1);
            int found = line.indexOf(row.cell(i), from);
            start = found < 0 ? from : found;
            end = found < 0 ? from : found + row.cell(i).length();
        }
        return new Location(file, row.line(), start + 1, row.line(), end + 1);
    }

    @Override
    public String lineAt(int index) {
        return text == null ? "" : text.lineAt(text.lineStart(rows.get(index).line()));
    }

    @Override
    public String describe(int index, int column) {
        String row = "row " + rows.get(index).number();
        if (column == WHOLE_ROW) {
            return row;
        }
        String header = header().cell(column);
        return row + ", column "
                + (header.isEmpty() ? Integer.toString(column + 1) : "\"" + Spelling.brief(header) + "\"");
    }
}
