package org.fleetlang.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlang.language.formatting.FleetFormatter;
import org.fleetlang.language.source.DecodedText;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.model.Limits;
import org.fleetlang.model.io.FileFaults;
import org.fleetlang.model.io.WholeFile;
import org.fleetlang.model.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lays models out in place. Only white space changes.")
final class FormatCommand implements Subcommand {
    private static final List<String> CHARSETS =
            List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252");

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The models.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--check", description = "Changes nothing, and fails if a file is not formatted.")
    boolean check;

    @Override
    public int run(Terminal terminal) {
        int status = Exit.DONE;
        for (Path file : files) {
            try {
                status = Math.max(status, format(file, terminal));
            } catch (Failure e) {
                terminal.err().println("fleet: " + e.getMessage());
                status = Math.max(status, e.status());
            }
        }
        return status;
    }

    private int format(Path file, Terminal terminal) {
        byte[] bytes = read(file);
        String text = DecodedText.of(bytes).text();
        List<Diagnostic> errors = FleetFormatter.syntaxErrors(file, text);
        if (!errors.isEmpty()) {
            errors.forEach(error -> terminal.err().println(error.render()));
            throw new Failure(
                    Exit.INVALID,
                    file + " is left as it is, since it has " + Words.count(errors.size(), "syntax error"));
        }
        String formatted = FleetFormatter.format(text);
        if (formatted.equals(text)) {
            return Exit.DONE;
        }
        if (!check) {
            try {
                WholeFile.write(file, encodedAsBefore(file, bytes, text, formatted));
            } catch (IOException e) {
                throw new Failure(Exit.INVALID, FileFaults.cannotWrite(file, e));
            }
        }
        terminal.out().println(file + (check ? ": not formatted" : ": formatted"));
        return check ? Exit.INVALID : Exit.DONE;
    }

    private static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new Failure(
                        Exit.INVALID,
                        file + " is larger than the file size limit of " + (Limits.FILE_BYTES >> 20) + " MB");
            }
            return bytes;
        } catch (IOException e) {
            throw Failure.reading(file, e);
        }
    }

    /** Uses the encoding that gives the old bytes back exactly, so that no character can be lost. */
    private static byte[] encodedAsBefore(Path file, byte[] bytes, String text, String formatted) {
        for (String name : CHARSETS) {
            for (String mark : List.of("", "\uFEFF")) {
                if (Arrays.equals(bytes, (mark + text).getBytes(Charset.forName(name)))) {
                    return (mark + formatted).getBytes(Charset.forName(name));
                }
            }
        }
        throw new Failure(Exit.INVALID, file + " is left as it is, since its encoding is unclear; save it as UTF-8");
    }
}
