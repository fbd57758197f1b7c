package org.fleetlang.language.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A text whose spans are offsets. */
public final class TextSource implements Source {
    private final Path file;
    private final String text;
    private final int[] lineStarts;

    public TextSource(Path file, String text) {
        this.file = file;
        this.text = text;
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                starts.add(i + 1);
            }
        }
        lineStarts = starts.build().toArray();
    }

    @Override
    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public Span span(int start, int end) {
        int from = Math.max(0, Math.min(start, text.length()));
        return new Span(this, from, Math.max(from, Math.min(end, text.length())));
    }

    /** The offset at which a line starts, counted from 1. */
    public int lineStart(int line) {
        return line <= lineStarts.length ? lineStarts[line - 1] : text.length();
    }

    @Override
    public Location locate(int start, int end) {
        int first = lineIndex(start);
        int last = lineIndex(end);
        return new Location(file, first + 1, start - lineStarts[first] + 1, last + 1, end - lineStarts[last] + 1);
    }

    @Override
    public String lineAt(int start) {
        int line = lineIndex(start);
        return text.substring(lineStarts[line], lineStart(line + 2)).stripTrailing();
    }

    private int lineIndex(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found : -found - 2;
    }
}
