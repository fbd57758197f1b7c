package org.fleetlang.solver.mip;

import static org.fleetlang.solver.mip.PortableProgram.number;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.fleetlang.solver.mip.PortableProgram.Column;
import org.fleetlang.solver.mip.PortableProgram.Row;

/** Writes the CPLEX LP format. */
final class LpWriter {
    private static final int LINE_WIDTH = 120;

    private final PortableProgram program;
    private final Writer out;
    private int width;

    LpWriter(PortableProgram program, Writer out) {
        this.program = program;
        this.out = out;
    }

    void write() throws IOException {
        out.write("Minimize\n");
        word(PortableProgram.OBJECTIVE + ":");
        // Zero costs too: some readers drop a variable that stands in neither the objective nor a row.
        for (Column column : program.columns()) {
            term(column.cost(), column);
        }
        endLine();
        out.write("Subject To\n");
        for (Row row : program.rows()) {
            row(row);
        }
        out.write("Bounds\n");
        for (Column column : program.columns()) {
            bounds(column);
        }
        integers();
        out.write("End\n");
    }

    private void row(Row row) throws IOException {
        word(row.name() + ":");
        for (int k = 0; k < row.terms().size(); k++) {
            term(row.terms().coefficient(k), program.columns().get(row.terms().index(k)));
        }
        String sense = switch (row.sense()) {
            case AT_MOST -> "<= ";
            case AT_LEAST -> ">= ";
            case EQUAL -> "= ";
        };
        word(sense + number(row.limit()));
        endLine();
    }

    private void bounds(Column column) throws IOException {
        boolean hasLower = Double.isFinite(column.lower());
        if (Double.isFinite(column.upper())) {
            word((hasLower ? number(column.lower()) : "-inf") + " <= " + column.name() + " <= "
                    + number(column.upper()));
        } else {
            word(column.name() + (hasLower ? " >= " + number(column.lower()) : " free"));
        }
        endLine();
    }

    private void integers() throws IOException {
        List<Column> integers =
                program.columns().stream().filter(Column::integer).toList();
        if (!integers.isEmpty()) {
            out.write("Generals\n");
            for (Column column : integers) {
                word(column.name());
            }
            endLine();
        }
    }

    private void term(double coefficient, Column column) throws IOException {
        double size = Math.abs(coefficient);
        word((coefficient < 0 ? "- " : "+ ") + (size == 1 ? "" : number(size) + " ") + column.name());
    }

    private void word(String text) throws IOException {
        if (width > 0 && width + text.length() >= LINE_WIDTH) {
            out.write("\n  ");
            width = 2;
        }
        out.write(' ');
        out.write(text);
        width += text.length() + 1;
    }

    private void endLine() throws IOException {
        out.write('\n');
        width = 0;
    }
}
