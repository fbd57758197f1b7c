package org.fleetlang.compiler.importer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text, in the encoding that the file marks. */
final class InstanceText {
    private static final int MOST_BYTES = 16 << 20;
    private static final Pattern XML_ENCODING =
            Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w-]*)[\"']");

    private InstanceText() {}

    static String read(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        }
        if (bytes.length > MOST_BYTES) {
            throw new BadInput(1, "the file is over the size limit of " + (MOST_BYTES >> 20) + " MB for an instance");
        }
        String text = decode(bytes, charset(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Choosing the wrong format is the likeliest mistake, so it gets a message of its own. */
    static void requireFormat(String text, InstanceFormat asked) {
        String first = text.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElseThrow(() -> new BadInput(1, "the file is empty"))
                .strip()
                .toLowerCase(Locale.ROOT);
        InstanceFormat seen = asked;
        if (first.startsWith("<")) {
            seen = InstanceFormat.MONTOYA;
        } else if (first.startsWith("stringid")) {
            seen = first.contains("partnerid") ? InstanceFormat.GOEKE : InstanceFormat.SCHNEIDER;
        } else if (first.matches("\\d+\\s+\\d+\\s+\\d+")) {
            seen = InstanceFormat.LILIM;
        }
        if (seen != asked) {
            throw new BadInput(
                    1,
                    "this starts like a " + seen.word() + " instance, not a " + asked.word()
                            + " one; use 'fleet import " + seen.word() + "'");
        }
    }

    private static Charset charset(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1);
        if (head.startsWith("\u00FE\u00FF") || head.indexOf(0) == 0) {
            return UTF_16BE;
        }
        if (head.startsWith("\u00FF\u00FE") || head.indexOf(0) == 1) {
            return UTF_16LE;
        }
        Matcher declared = XML_ENCODING.matcher(head);
        // A declaration that reads as single bytes cannot be in UTF-16, whatever it says.
        if (declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            if (!Charset.isSupported(declared.group(1))) {
                throw new BadInput(1, "unknown encoding " + BadInput.quote(declared.group(1)) + "; save it as UTF-8");
            }
            return Charset.forName(declared.group(1));
        }
        return UTF_8;
    }

    private static String decode(byte[] bytes, Charset charset) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (broken) {
            int line = (int) (decoded + ".").lines().count();
            throw new BadInput(line, "this line is not " + charset.name() + " text; save the file as UTF-8");
        }
        return decoded;
    }
}
