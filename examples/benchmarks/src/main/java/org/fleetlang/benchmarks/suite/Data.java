package org.fleetlang.benchmarks.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlang.benchmarks.suite.Model.Best;
import org.fleetlang.compiler.Compilation;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.FleetCompiler;
import org.fleetlang.compiler.importer.ImportException;
import org.fleetlang.compiler.importer.InstanceFormat;
import org.fleetlang.model.Configuration;

/** The folder that holds models/ and benchmarks/, which is no part of this repository. */
public record Data(Path folder) {
    /** What the importer charges for an hour of a Montoya instance. */
    private static final double PER_HOUR = 100;

    /** The cheapest plans known for the sample models. */
    private static final Map<String, Double> BEST_COSTS = Map.ofEntries(
            Map.entry("florida", 3828.21),
            Map.entry("florida-plugs", 3929.22),
            Map.entry("corridor-4", 653.48),
            Map.entry("corridor-25", 10078.46),
            Map.entry("corridor-500", 313422.73),
            Map.entry("harbor-5", 515.50),
            Map.entry("harbor-15", 1531.00),
            Map.entry("los-angeles", 9802.34),
            Map.entry("port-500", 78668.97),
            Map.entry("bookings-35", -423.08),
            Map.entry("bookings-99", -2019.55));

    static double bestCost(String model) {
        return Objects.requireNonNull(BEST_COSTS.get(model), model);
    }

    Model model(String name) {
        Path file = folder.resolve("models").resolve(name + ".fleet");
        Best best = BEST_COSTS.containsKey(name) ? new Best(null, bestCost(name)) : null;
        return new Model(name, () -> configuration(FleetCompiler.compile(file)), best);
    }

    /** A corridor model cut down to its first trucks. */
    Model firstFleets(String name, int fleets) {
        Model.Source cut = () -> {
            Configuration whole = model(name).source().load();
            return whole.withProblem(whole.problem().toBuilder()
                    .fleets(whole.problem().fleets().subList(0, fleets))
                    .build());
        };
        return new Model(fleets + "-trucks", cut, null);
    }

    /** Every instance of a folder under benchmarks/, with its record from best-known.csv. */
    List<Model> instances(String set, InstanceFormat format) throws IOException {
        Path instances = folder.resolve("benchmarks").resolve(set);
        Map<String, Best> records = records(instances.resolve("best-known.csv"));
        try (Stream<Path> files = Files.list(instances)) {
            return files.filter(file -> !file.toString().endsWith(".csv"))
                    .sorted()
                    .map(file -> instance(file, format, records))
                    .toList();
        }
    }

    private static Model instance(Path file, InstanceFormat format, Map<String, Best> records) {
        String fileName = String.valueOf(file.getFileName());
        String name = fileName.replaceFirst("\\.\\w+$", "");
        Model.Source source = () -> {
            try {
                return configuration(FleetCompiler.compile(
                        file.resolveSibling(name + ".fleet"), format.toModel(file), CompileOptions.NONE));
            } catch (ImportException fault) {
                throw new IOException(fault.getMessage(), fault);
            }
        };
        return new Model(name, source, records.get(fileName));
    }

    private static Map<String, Best> records(Path csv) throws IOException {
        Map<String, Best> records = new HashMap<>();
        List<String> lines = Files.exists(csv) ? Files.readAllLines(csv) : List.of("");
        boolean hours = lines.get(0).contains("hours");
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.strip().split(",", -1);
            if (cells.length == 3) {
                double amount = Double.parseDouble(cells[2]);
                records.put(
                        cells[0],
                        hours ? new Best(null, amount * PER_HOUR) : new Best(Integer.valueOf(cells[1]), amount));
            }
        }
        return records;
    }

    private static Configuration configuration(Compilation compilation) throws IOException {
        Configuration configuration = compilation.configuration();
        if (configuration == null) {
            throw new IOException(compilation.diagnostics().stream()
                    .map(error -> error.render())
                    .collect(Collectors.joining("\n")));
        }
        return configuration;
    }
}
