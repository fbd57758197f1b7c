package org.fleetlang.compiler.whatif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.Span;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.language.syntax.FileParser;
import org.fleetlang.language.tree.Assignment;
import org.fleetlang.language.tree.Names;
import org.fleetlang.language.tree.PropertyPath;
import org.fleetlang.language.tree.Value;
import org.fleetlang.language.tree.Value.Word;
import org.jspecify.annotations.Nullable;

/** Reads PATH=VALUE. A shell strips quotes, so a name with spaces needs none here unless it holds a point. */
final class SetOption {
    private static final Pattern SEGMENT = Pattern.compile("\\s*(\"(?:[^\"\\\\]++|\\\\.)*+\"|[^.=\"]+?)\\s*([.=])");

    private SetOption() {}

    /** Null after an error. */
    static @Nullable Assignment parse(String text, Report report) {
        TextSource source = new TextSource(Path.of("--set"), text);
        List<Word> segments = new ArrayList<>();
        Matcher segment = SEGMENT.matcher(text);
        while (segment.lookingAt()) {
            segments.add(Word.of(source.span(segment.start(1), segment.end(1)), Names.read(segment.group(1))));
            if (segment.group(2).equals("=")) {
                Value value = value(source, segment.end(), report);
                return value == null
                        ? null
                        : new Assignment(new PropertyPath(source.span(0, segment.end(1)), segments), value);
            }
            segment.region(segment.end(), text.length());
        }
        report.error(source.span(0, text.length()), Code.SYNTAX, "expected PATH=VALUE, as in Tractor.battery=400kWh");
        return null;
    }

    private static @Nullable Value value(TextSource source, int start, Report report) {
        String text = source.text().substring(start);
        Span span = source.span(start, source.text().length());
        Value value = FileParser.value(text, source, start);
        if (value == null && !text.isBlank() && Names.isLetter(text.strip().charAt(0))) {
            return Word.of(span, text.strip());
        }
        if (value == null) {
            report.error(
                    span,
                    Code.SYNTAX,
                    "expected a value after =, written as in a model: 400kWh, 08:30, 20%..90% or a name");
        }
        return value;
    }
}
