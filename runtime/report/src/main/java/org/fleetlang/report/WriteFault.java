package org.fleetlang.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Says in one message why a folder cannot be written, and what to do. */
final class WriteFault {
    private WriteFault() {}

    static String describe(Path folder, IOException fault) {
        return "Cannot write to " + folder + ": " + cause(folder, fault);
    }

    private static String cause(Path folder, IOException fault) {
        for (Path part = folder; part != null; part = part.getParent()) {
            if (Files.isRegularFile(part)) {
                return part + " is a file. Choose another folder.";
            }
        }
        if (fault instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is in the way. Move it, or choose another folder.";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied. Close any program that holds its files, or choose a folder that you may write to.";
        }
        if (fault instanceof NoSuchFileException) {
            return "no folder or file can be made there. Choose another folder.";
        }
        String reason = Objects.requireNonNullElse(
                fault instanceof FileSystemException known ? known.getReason() : fault.getMessage(),
                "the system refused");
        String lowerCase = reason.toLowerCase(Locale.ROOT);
        if (lowerCase.contains("no space")
                || lowerCase.contains("not enough space")
                || lowerCase.contains("quota exceeded")) {
            return "the disk is full. Free some space, or choose another folder.";
        }
        return reason.strip().replaceFirst("\\.$", "") + ". Choose another folder.";
    }
}
