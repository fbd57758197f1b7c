package org.fleetlang.distribution;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlang.model.testing.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, over the compiled classes of every module. */
class ArchitectureTest {
    private static final String[] RUNTIME = {
        "org.fleetlang.model..",
        "org.fleetlang.solver..",
        "org.fleetlang.report..",
        "org.fleetlang.study..",
        "org.fleetlang.spark.."
    };
    private static final String[] GENERATOR = {
        "org.fleetlang.compiler..", "org.fleetlang.cli..", "org.fleetlang.maven.."
    };
    private static JavaClasses classes;

    @BeforeAll
    static void importEveryModule() throws IOException {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        try (Stream<Path> folders = Files.walk(Shared.root(), 5)) {
            classes = new ClassFileImporter()
                    .importPaths(folders.filter(folder -> folder.endsWith("target/classes"))
                            .toList());
        }
    }

    @Test
    void theRuntimeKnowsNothingOfTheLanguage() {
        noClasses()
                .that()
                .resideInAnyPackage(RUNTIME)
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("org.eclipse..", "org.fleetlang.language..", "org.fleetlang.ide..")
                                .or(resideInAnyPackage(GENERATOR)))
                .check(classes);
    }

    @Test
    void theGeneratorKnowsNothingOfTheEditor() {
        noClasses()
                .that()
                .resideInAnyPackage(GENERATOR)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.fleetlang.ide..", "org.eclipse.lsp4j..")
                .check(classes);
    }

    @Test
    void thePlannersDoNotImportOneAnother() {
        Set<String> planners = Set.of("drayage", "corridor", "delivery", "bookings");
        slices().matching("org.fleetlang.solver.(*)..")
                .that(DescribedPredicate.describe("are planners", slice -> planners.contains(slice.getNamePart(1))))
                .should()
                .notDependOnEachOther()
                .check(classes);
    }

    @Test
    void theCheckerKnowsNoPlanner() {
        noClasses()
                .that()
                .resideInAPackage("org.fleetlang.model..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.fleetlang.solver..")
                .check(classes);
    }

    @Test
    void eachOutsideSolverAndSparkStayInOnePlace() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.fleetlang.solver.mip..", "org.fleetlang.benchmarks..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.google.ortools..", "ilog..")
                .check(classes);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.fleetlang.spark..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.spark..")
                .check(classes);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.fleetlang.benchmarks..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.graphhopper..", "com.google.ortools.constraintsolver..")
                .check(classes);
    }
}
