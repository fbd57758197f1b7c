package org.fleetlang.solver.mip;

import static org.fleetlang.solver.mip.PortableProgram.number;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlang.solver.mip.PortableProgram.Column;
import org.fleetlang.solver.mip.PortableProgram.Row;

/** Writes the free MPS format. */
final class MpsWriter {
    private final PortableProgram program;
    private final Writer out;

    MpsWriter(PortableProgram program, Writer out) {
        this.program = program;
        this.out = out;
    }

    void write() throws IOException {
        // Without the word FREE, CBC takes short lines for fixed MPS.
        out.write("NAME fleetlang FREE\nROWS\n");
        line("N", PortableProgram.OBJECTIVE);
        for (Row row : program.rows()) {
            String sense = switch (row.sense()) {
                case AT_MOST -> "L";
                case AT_LEAST -> "G";
                case EQUAL -> "E";
            };
            line(sense, row.name());
        }
        out.write("COLUMNS\n");
        columns();
        out.write("RHS\n");
        for (Row row : program.rows()) {
            if (row.limit() != 0) {
                line("RHS", row.name(), number(row.limit()));
            }
        }
        out.write("BOUNDS\n");
        for (Column column : program.columns()) {
            bounds(column);
        }
        out.write("ENDATA\n");
    }

    private void columns() throws IOException {
        List<Terms> entries = byColumn();
        boolean amongIntegers = false;
        // The last column is the continuous constant, so every run of integers gets closed.
        for (int j = 0; j < entries.size(); j++) {
            Column column = program.columns().get(j);
            if (column.integer() != amongIntegers) {
                amongIntegers = column.integer();
                line("MARKER", "'MARKER'", amongIntegers ? "'INTORG'" : "'INTEND'");
            }
            line(column.name(), PortableProgram.OBJECTIVE, number(column.cost()));
            Terms terms = entries.get(j);
            for (int k = 0; k < terms.size(); k++) {
                line(column.name(), program.rows().get(terms.index(k)).name(), number(terms.coefficient(k)));
            }
        }
    }

    private List<Terms> byColumn() {
        List<Terms> entries =
                Stream.generate(Terms::new).limit(program.columns().size()).toList();
        for (int i = 0; i < program.rows().size(); i++) {
            Terms terms = program.rows().get(i).terms();
            for (int k = 0; k < terms.size(); k++) {
                entries.get(terms.index(k)).add(i, terms.coefficient(k));
            }
        }
        return entries;
    }

    // Readers differ on the default bounds of an integer, so both sides are always written.
    private void bounds(Column column) throws IOException {
        if (Double.isInfinite(column.lower()) && Double.isInfinite(column.upper())) {
            line("FR", "BOUND", column.name());
            return;
        }
        if (Double.isFinite(column.lower())) {
            line("LO", "BOUND", column.name(), number(column.lower()));
        } else {
            line("MI", "BOUND", column.name());
        }
        if (Double.isFinite(column.upper())) {
            line("UP", "BOUND", column.name(), number(column.upper()));
        } else {
            line("PL", "BOUND", column.name());
        }
    }

    private void line(String... fields) throws IOException {
        out.write(" " + String.join(" ", fields) + "\n");
    }
}
