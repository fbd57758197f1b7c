package org.fleetlang.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CplexDoubleTest extends BackendContract {
    private static Path full;
    private static Path community;

    private final List<String> notes = new ArrayList<>();

    @BeforeAll
    static void install() throws IOException {
        Path parent = CplexDouble.scratch();
        full = CplexDouble.install(parent.resolve("CPLEX_Studio2211"));
        community = CplexDouble.install(parent.resolve("CPLEX_Studio_Community2212"));
    }

    @Override
    Backend backend() {
        return named("cplex", full);
    }

    @Test
    void autoUsesCplexWhereItIsInstalled() {
        Backend auto = named("auto", full);
        try (Program lp = auto.lp()) {
            grow(lp, 1200);
            optimum(lp, 1200);
        }
        assertThat(auto.name()).isEqualTo("cplex");
        assertThat(notes).isEmpty();
    }

    @Test
    void autoChangesToOrToolsWhenAProgramOutgrowsTheCommunityEdition() {
        Backend auto = named("auto", community);
        try (Program lp = auto.lp()) {
            grow(lp, 900);
            optimum(lp, 900);
            assertThat(auto.name()).isEqualTo("cplex");
            lp.setCost(0, 3);
            grow(lp, 200);
            optimum(lp, 1102);
            optimum(lp, 1102);
        }
        assertThat(auto.name()).isEqualTo("ortools");
        assertThat(notes)
                .containsExactly(
                        "The Community Edition of CPLEX takes 1000 variables and 1000 rows, and refused a program with 1101 and 0. OR-Tools took over.");
    }

    @Test
    void cplexByNameReportsTheSizeLimit() {
        try (Program lp = named("cplex", community).lp()) {
            grow(lp, 1200);
            assertThatThrownBy(() -> lp.solve(SolveLimits.NONE))
                    .isInstanceOf(BackendUnavailableException.class)
                    .hasMessageContainingAll("Community Edition", "1201", "--backend ortools");
        }
    }

    @Test
    void aMissingNativeLibraryIsOneMessageOrOneNote() throws IOException {
        Path broken = CplexDouble.install(CplexDouble.scratch());
        Files.delete(CplexDouble.library(broken));
        try (Program strict = named("cplex", broken).lp();
                Program lenient = named("auto", broken).lp()) {
            assertThatThrownBy(() -> strict.solve(SolveLimits.NONE))
                    .isInstanceOf(BackendUnavailableException.class)
                    .hasMessageContainingAll("could not be loaded", "cplex2211");
            optimum(lenient, 0);
        }
        assertThat(notes).singleElement().asString().contains("could not be loaded", "OR-Tools took over");
    }

    @Test
    void aJarThatIsNotCplexIsOneMessage() throws IOException {
        Path jar = Files.writeString(CplexDouble.scratch().resolve("cplex.jar"), "not a jar");
        try (Program lp = named("cplex", jar).lp()) {
            assertThatThrownBy(() -> lp.solve(SolveLimits.NONE))
                    .isInstanceOf(BackendUnavailableException.class)
                    .hasMessageContaining("lacks ilog.cplex.IloCplex");
        }
    }

    private Backend named(String choice, Path studio) {
        return Backends.named(choice, notes::add, CplexDouble.at(studio));
    }

    private static void grow(Program program, int variables) {
        IntStream.range(0, variables).forEach(j -> program.addVariable(1, 2, 1, null));
    }
}
