package org.fleetlang.solver.mip;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where to look for CPLEX.
 *
 * @param setting what the user has named: the folder of CPLEX Studio, or its cplex.jar. Nothing else is tried then
 * @param studios folders that the environment names
 * @param parents the folders in which installers put CPLEX Studio
 */
record CplexSearch(@Nullable String setting, List<String> studios, List<String> parents) {
    static final String VARIABLE = "FLEET_CPLEX";

    static CplexSearch ofThisMachine() {
        String setting = System.getProperty("fleet.cplex", System.getenv(VARIABLE));
        List<String> studios = System.getenv().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("CPLEX_STUDIO_DIR"))
                .map(Map.Entry::getValue)
                .toList();
        String home = System.getProperty("user.home", "");
        List<String> parents = Platform.isWindows()
                ? List.of(System.getenv().getOrDefault("ProgramFiles", "C:\\Program Files") + "\\IBM\\ILOG")
                : Platform.isMac()
                        ? List.of("/Applications", home + "/Applications")
                        : List.of("/opt/ibm/ILOG", home + "/ibm/ILOG");
        return new CplexSearch(setting == null || setting.isBlank() ? null : setting, studios, parents);
    }

    Optional<CplexInstallation> find() {
        if (CplexSearch.class.getResource("/ilog/cplex/IloCplex.class") != null) {
            return Optional.of(new CplexInstallation(null));
        }
        if (setting != null) {
            return jarOf(new File(setting)).map(CplexInstallation::new);
        }
        Stream<File> installed = parents.stream()
                .flatMap(parent ->
                        Stream.ofNullable(new File(parent).listFiles()).flatMap(Arrays::stream))
                .filter(folder -> folder.getName().startsWith("CPLEX_Studio"));
        return best(studios.stream().map(File::new)).or(() -> best(installed)).map(CplexInstallation::new);
    }

    String failure() {
        List<String> places = new ArrayList<>(studios);
        parents.forEach(parent -> places.add(parent + File.separator + "CPLEX_Studio*"));
        String where = setting != null
                ? setting + ", which " + VARIABLE + " names"
                : "the folders that CPLEX_STUDIO_DIR variables name and in " + String.join(", ", places);
        return "CPLEX was not found: there is no cplex.jar on the class path or in " + where + ". Set " + VARIABLE
                + " to the folder of CPLEX Studio, which holds cplex/lib/cplex.jar, or use --backend ortools.";
    }

    /** A full edition before the Community Edition, and then the newest. */
    private static Optional<Path> best(Stream<File> folders) {
        return folders.sorted(
                        Comparator.comparing((File folder) -> folder.getName().contains("Community"))
                                .thenComparing(CplexSearch::version, Comparator.reverseOrder())
                                .thenComparing(File::getPath))
                .flatMap(folder -> jarOf(folder).stream())
                .findFirst();
    }

    /** Folders end in a version without dots: 128 is 12.8, 1210 is 12.10, 201 is 20.1 and 2211 is 22.1.1. */
    private static String version(File folder) {
        String digits = folder.getName().replaceAll("\\D", "");
        return digits.startsWith("12") && !digits.startsWith("1210") ? "120" + digits.substring(2) : digits;
    }

    private static Optional<Path> jarOf(File named) {
        return Stream.of(
                        new File(named, "cplex/lib/cplex.jar"),
                        new File(named, "lib/cplex.jar"),
                        new File(named, "cplex.jar"),
                        named)
                .filter(file -> file.isFile() && file.getName().endsWith(".jar"))
                .findFirst()
                .map(file -> file.toPath().toAbsolutePath().normalize());
    }
}
