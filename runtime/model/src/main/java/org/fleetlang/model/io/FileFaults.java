package org.fleetlang.model.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** The wording of what the file system refused. */
public final class FileFaults {
    private FileFaults() {}

    public static String cannotRead(Path file, IOException fault) {
        return "cannot read " + file + ": " + cause(fault);
    }

    public static String cannotWrite(Path file, IOException fault) {
        return "cannot write " + file + ": " + cause(fault) + "; what was there before is unchanged";
    }

    private static String cause(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (fault instanceof FileAlreadyExistsException || fault instanceof NotDirectoryException) {
            return fault.getMessage() + " is a file, where a folder is needed";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null || reason.isEmpty()
                ? "the system gave no reason"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
