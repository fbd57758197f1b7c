package org.fleetlang.compiler.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A line of a table whose columns are set apart by white space. */
record Row(int line, String text) {
    private static final Pattern SPACE = Pattern.compile("\\h+");

    /** The lines that are not blank. */
    static List<Row> of(String text) {
        List<Row> rows = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            String tidy = SPACE.matcher(line).replaceAll(" ").strip();
            if (!tidy.isEmpty()) {
                rows.add(new Row(number, tidy));
            }
        }
        return rows;
    }

    List<Field> fields(List<String> columns) {
        List<String> words = SPACE.splitAsStream(text).toList();
        if (words.size() != columns.size()) {
            throw new BadInput(
                    line,
                    "expected " + columns.size() + " values set apart by spaces (" + String.join(", ", columns)
                            + ") but found " + words.size() + " in " + BadInput.quote(text));
        }
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            fields.add(new Field(line, columns.get(i), words.get(i)));
        }
        return fields;
    }
}
