package org.fleetlang.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlang.solver.mip.Program.INFINITY;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
    private static final String[] NAMES = {
        "x",
        "x",
        "x_2",
        "Zürich → Genève",
        "東京",
        "1st",
        "e1",
        "E",
        "end",
        "Bounds",
        "free",
        "inf",
        "st",
        "a:b<=c",
        "two\nlines",
        "\\ note",
        "*",
        "",
        null,
        "long".repeat(99),
        "MARKER",
        "RHS",
        "total_cost",
        "constant",
        ".5"
    };

    @TempDir
    Path folder;

    @Test
    void writesReadableNames() throws IOException {
        ModelFile file = new ModelFile();
        try (Program mip = file.mip()) {
            mip.addRow(1, 2.5, Terms.of(mip.addBinary(-3, "drive[Zürich,Pier 4]"), 2), "plugs at Depot");
        }
        StringWriter text = new StringWriter();
        file.write(text, ModelFile.Format.LP);
        assertThat(text.toString())
                .contains(
                        " total_cost: - 3 drive_Zurich_Pier_4",
                        " plugs_at_Depot_min: + 2 drive_Zurich_Pier_4 >= 1\n",
                        " plugs_at_Depot_max: + 2 drive_Zurich_Pier_4 <= 2.5\n",
                        "Generals\n drive_Zurich_Pier_4\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void otherSolversReachOurOptimumWhateverTheNamesAndBounds(int seed) throws Exception {
        double ours;
        try (Program mip = Backends.orTools().mip()) {
            build(mip, new Random(seed));
            ours = mip.solve(SolveLimits.NONE).objective();
        }
        assertThat(ours).isFinite();
        ModelFile file = new ModelFile();
        build(file.mip(), new Random(seed));
        assertAllReach(file, ours);
    }

    @Test
    void anEmptyProgramAndAnImpossibleOneStayWhatTheyAre() throws Exception {
        ModelFile file = new ModelFile();
        file.mip().addConstant(-4);
        assertAllReach(file, -4);
        file.mip().addAtLeast(new Terms(), 1, null);
        assertAllReach(file, INFINITY);
        file.mip().addInteger(0.2, 0.8, 1, null);
        assertAllReach(file, INFINITY);
    }

    private void assertAllReach(ModelFile file, double optimum) throws Exception {
        for (ModelFile.Format format : ModelFile.Format.values()) {
            Path path = folder.resolve("model." + format.name().toLowerCase(Locale.ROOT));
            try (Writer out = Files.newBufferedWriter(path)) {
                file.write(out, format);
            }
            for (OtherSolvers solver : OtherSolvers.values()) {
                assertThat(solver.optimum(path)).as(solver + " on " + format).isCloseTo(optimum, within(1e-4));
            }
        }
    }

    /** Every kind of bound and row, all met by x = -1, and a row on each variable that keeps it finite. */
    private static void build(Program mip, Random random) {
        double[][] bounds = {{-INFINITY, INFINITY}, {-INFINITY, -1}, {-3.5, INFINITY}, {-1, -1}, {-4.5, -0.5}, {-2, 7}};
        mip.addConstant(random.nextGaussian());
        for (String name : NAMES) {
            double[] bound = bounds[random.nextInt(bounds.length)];
            int variable =
                    mip.addColumn(bound[0], bound[1], random.nextGaussian(), random.nextInt(3) == 0, new Terms(), name);
            mip.addRow(-6, 5, Terms.of(variable, 1), name);
        }
        for (int row = 0; row < 6; row++) {
            Terms terms = new Terms();
            random.ints(4, 0, NAMES.length).forEach(variable -> terms.add(variable, 1.25));
            mip.addRow(row % 3 == 0 ? -INFINITY : -5, row % 2 == 0 ? INFINITY : -5, terms, NAMES[row]);
        }
        mip.addColumn(0, 2, -1, true, Terms.of(mip.rowCount() - 1, 1), "late column");
        mip.addVariable(0, INFINITY, 0, "unused");
    }
}
