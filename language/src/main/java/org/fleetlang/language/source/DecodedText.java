package org.fleetlang.language.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, without a byte-order mark.
 *
 * @param guessed whether some bytes were no Unicode, so that Windows-1252 was assumed for them
 */
public record DecodedText(String text, boolean guessed) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String WINDOWS_CHARACTERS = windowsCharacters();
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[^\\x00-\\x7F]{3}|\\p{L}[^\\x00-\\x7F\\p{L}\\u00A0’´–—]\\p{L}|\\uFFFD");

    /** Reads UTF-8, UTF-16 and UTF-32, with a mark or without, and anything else as Windows-1252. */
    public static DecodedText of(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return of(bytes, wide);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? new DecodedText(withoutMark(text), false) : withStrayBytes(bytes);
    }

    private static DecodedText withStrayBytes(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strayBytes = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(WINDOWS_CHARACTERS.charAt(in.get() & 0xFF));
            strayBytes++;
        }
        // Each byte that a character saves is a sign of UTF-8, into which someone has pasted a little of another
        // encoding.
        boolean mostlyUtf8 = strayBytes <= bytes.length - out.position();
        return new DecodedText(
                withoutMark(mostlyUtf8 ? out.flip().toString() : new String(bytes, WINDOWS)), strayBytes > 0);
    }

    /** A stretch of this text that Western languages would not have, so that the guess was probably wrong; or null. */
    public @Nullable String oddity(String part) {
        Matcher odd = NOT_WESTERN.matcher(guessed ? part : "");
        return odd.find() ? odd.group() : null;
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

    private static String windowsCharacters() {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        return new String(all, WINDOWS);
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
