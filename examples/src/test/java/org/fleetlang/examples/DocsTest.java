package org.fleetlang.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.model.Configuration;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.json.ConfigurationJson;
import org.fleetlang.model.testing.Shared;
import org.fleetlang.report.Summary;
import org.fleetlang.solver.MethodSpec;
import org.fleetlang.solver.Methods;
import org.fleetlang.solver.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the samples of the README and the manual, and follows their links. */
class DocsTest {
    static Stream<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Shared.root().resolve("docs"))) {
            return Stream.concat(
                    Stream.of(Shared.root().resolve("README.md")),
                    files.filter(file -> file.toString().endsWith(".md")))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    /** A sample's tables and imports are looked for in examples/tables. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyModelCompilesAndSolves(Path page) throws IOException {
        for (String model : blocks(page, "fleet")) {
            Compilation compilation = FleetCompiler.compile(
                    Shared.root().resolve("examples/tables/sample.fleet"), model, CompileOptions.NONE);
            assertThat(compilation.diagnostics()).as(model).isEmpty();
            Configuration configuration = compilation.configuration();
            Models.assertValid(
                    configuration.problem(),
                    Planner.of(configuration.withSolver(configuration.solver().withIterations(100)))
                            .solve());
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyJavaProgramRuns(Path page, @TempDir Path folder) throws Exception {
        for (String program : blocks(page, "java")) {
            String name = matches(program, "public class (\\w+)").get(0);
            Path source = Files.writeString(folder.resolve(name + ".java"), program);
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(
                                    null,
                                    null,
                                    null,
                                    "-proc:none",
                                    "-cp",
                                    System.getProperty("java.class.path"),
                                    source.toString()))
                    .isZero();
            Path configuration = Files.writeString(
                    folder.resolve("florida.json"),
                    ConfigurationJson.write(Models.example("corridor/florida.fleet", null)));
            try (URLClassLoader loader = new URLClassLoader(
                    new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
                loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object)
                        new String[] {configuration.toString()});
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkAndEveryExampleNamedExists(Path page) throws IOException {
        String text = Files.readString(page);
        matches(text, "]\\((?!https?:|#)([^)#]+)")
                .forEach(link -> assertThat(page.resolveSibling(link)).exists());
        matches(text, "(examples/[\\w/-]+\\.fleet)")
                .forEach(example -> assertThat(Shared.root().resolve(example)).exists());
    }

    @Test
    void theReadmeShowsWhatFloridaPrints() throws IOException {
        Configuration florida = Models.example("corridor/florida.fleet", null);
        assertThat(Files.readString(Shared.root().resolve("README.md")))
                .contains(Summary.of(florida, Planner.of(florida).solve())
                        .lines()
                        .limit(2)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"drayage", "corridor", "delivery", "bookings"})
    void eachProblemsPageNamesItsMethodsAndTheirParameters(String kind) throws IOException {
        String page = Files.readString(Shared.root().resolve("docs/" + kind + ".md"));
        for (MethodSpec method : Methods.of(ProblemKind.valueOf(kind.toUpperCase(Locale.ROOT)))) {
            assertThat(page).contains("`" + method.name() + "`");
            method.parameters().forEach(parameter -> assertThat(page).contains("`" + parameter.name() + "`"));
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return matches(Files.readString(page), "(?ms)^```" + language + "\\R(.*?)^```");
    }

    private static List<String> matches(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
