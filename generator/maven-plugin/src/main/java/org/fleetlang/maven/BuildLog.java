package org.fleetlang.maven;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.language.source.Location;
import org.fleetlang.model.text.Words;

/** Logs errors as they come and fails the build only at the end, so that one run shows them all. */
final class BuildLog {
    private final Log log;
    private final List<String> errors = new ArrayList<>();
    private final Set<String> shown = new HashSet<>();

    BuildLog(Log log) {
        this.log = log;
    }

    /** As {@code file:[line,column] message}, which editors link. A fault in a file that several models import shows once. */
    void add(Diagnostic diagnostic) {
        Location at = diagnostic.location();
        String head = at.file() + ":[" + at.line() + "," + at.column() + "] " + diagnostic.message() + " ["
                + diagnostic.code() + "]";
        if (!shown.add(head)) {
            return;
        }
        if (diagnostic.isError()) {
            error(head);
            diagnostic.excerpt().lines().forEach(log::error);
        } else {
            log.warn(head);
            diagnostic.excerpt().lines().forEach(log::warn);
        }
    }

    void error(String message) {
        errors.add(message);
        log.error(message);
    }

    boolean hasErrors() {
        return !errors.isEmpty();
    }

    void failOnErrors() throws MojoFailureException {
        if (!errors.isEmpty()) {
            throw new MojoFailureException(
                    errors.size() == 1
                            ? errors.get(0)
                            : Words.count(errors.size(), "error") + ", listed above. The first: " + errors.get(0));
        }
    }
}
