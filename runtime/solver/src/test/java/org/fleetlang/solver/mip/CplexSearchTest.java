package org.fleetlang.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CplexSearchTest {
    @TempDir
    Path parent;

    @Test
    void prefersAFullEditionAndThenTheNewest() throws IOException {
        CplexSearch search = new CplexSearch(null, List.of(), List.of(parent.toString()));
        for (String version : List.of("_Community2212", "128", "129", "1210", "201", "221", "2211")) {
            Path jar = studio(version);
            assertThat(search.find()).contains(new CplexInstallation(jar));
        }
    }

    @Test
    void theSettingComesFirstAndThenTheEnvironment() throws IOException {
        Path set = studio("128");
        Path named = studio("129");
        studio("2211");
        List<String> studios = List.of(parent.resolve("CPLEX_Studio129").toString());
        List<String> parents = List.of(parent.toString());
        assertThat(new CplexSearch(set.toString(), studios, parents).find()).contains(new CplexInstallation(set));
        assertThat(new CplexSearch(null, studios, parents).find()).contains(new CplexInstallation(named));
    }

    @Test
    void saysWhereItLookedAndHowToPointToIt() {
        CplexSearch search = new CplexSearch(null, List.of(), List.of(parent.toString()));
        assertThatThrownBy(() -> Backends.named("cplex", note -> {}, search))
                .isInstanceOf(BackendUnavailableException.class)
                .hasMessageContainingAll(parent.toString(), "CPLEX_STUDIO_DIR", "Set FLEET_CPLEX", "--backend ortools");
    }

    @Test
    void autoIsQuietWithoutCplexButNotesASettingThatIsWrong() {
        List<String> notes = new ArrayList<>();
        assertThat(Backends.named("auto", notes::add, new CplexSearch(null, List.of(), List.of()))
                        .name())
                .isEqualTo("ortools");
        assertThat(notes).isEmpty();
        assertThat(Backends.named("auto", notes::add, CplexDouble.at(parent)).name())
                .isEqualTo("ortools");
        assertThat(notes).singleElement().asString().contains(parent.toString());
    }

    private Path studio(String version) throws IOException {
        return Files.createFile(Files.createDirectories(parent.resolve("CPLEX_Studio" + version + "/cplex/lib"))
                .resolve("cplex.jar"));
    }
}
