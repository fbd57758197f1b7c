package org.fleetlang.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlang.model.testing.Shared;

/** Debian's cbc and glpsol, as readers of our files. */
enum OtherSolvers {
    CBC,
    GLPSOL;

    /** The optimum of an LP or MPS file; infinite if it is infeasible. */
    double optimum(Path file) throws IOException, InterruptedException {
        Path result = file.resolveSibling(file.getFileName() + "." + name());
        String program = Shared.program(name().toLowerCase(Locale.ROOT)).toString();
        List<String> command = this == CBC
                ? List.of(program, file.toString(), "solve", "solution", result.toString())
                : List.of(
                        program,
                        file.toString().endsWith(".lp") ? "--lp" : "--freemps",
                        file.toString(),
                        "--output",
                        result.toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(log).isZero();
        assertThat(log).doesNotContain("###").doesNotContainIgnoringCase("warning");
        String answer = Files.readString(result);
        if (answer.matches("(?s)(Integer i|I)nfeasible.*") || log.matches("(?s).*HAS NO \\w* ?FEASIBLE SOLUTION.*")) {
            return Double.POSITIVE_INFINITY;
        }
        Matcher value = Pattern.compile("(?:Optimal - objective value|OPTIMAL\\s+Objective:\\s+total_cost =)\\s+(\\S+)")
                .matcher(answer);
        assertThat(value.find()).as(log + answer).isTrue();
        return Double.parseDouble(value.group(1));
    }
}
