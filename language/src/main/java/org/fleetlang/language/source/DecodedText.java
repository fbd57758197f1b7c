package org.fleetlang.language.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, without a byte-order mark.
 *
 * @param guessed whether the bytes were no Unicode, so that Windows-1252 was assumed
 */
public record DecodedText(String text, boolean guessed) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Reads UTF-8, UTF-16 and UTF-32, with a mark or without, and anything else as Windows-1252. */
    public static DecodedText of(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return of(bytes, wide);
        }
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return new DecodedText(withoutMark(text), false);
        } catch (CharacterCodingException notUtf8) {
            int mark = startsWith(bytes, 0xEF, 0xBB) ? Math.min(3, bytes.length) : 0;
            return new DecodedText(new String(bytes, mark, bytes.length - mark, WINDOWS), true);
        }
    }

    public static DecodedText of(byte[] bytes, Charset charset) {
        return new DecodedText(withoutMark(new String(bytes, charset)), false);
    }

    /** Drops byte-order marks, and the Ctrl-Z with which DOS ended a file. */
    public static String withoutMark(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start, text.endsWith("\u001A") ? text.length() - 1 : text.length());
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 4 && startsWith(bytes, 0, 0) && bytes[3] != 0) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    /** In UTF-16, digits, punctuation and Latin letters leave every other byte zero. */
    private static boolean mostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, 4096) / 2;
        return IntStream.range(0, pairs).filter(i -> bytes[2 * i + parity] == 0).count() * 3 > pairs;
    }
}
