package org.fleetlang.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fleetlang.language.source.Diagnostic;
import org.fleetlang.model.Problem;

/** Small models, and short ways to compile them. */
final class Models {
    static final String CORRIDOR = """
            problem corridor { along Main }
            vehicle Tractor { battery 300 kWh, soc 20 % .. 100 %, consumption 1 kWh/km, speed 80 km/h }
            fleet Linehaul { vehicles 3 Tractor, home West, finish East, rest 45 min every 4.5 h }
            place West
            place East
            station Hub { plugs 2, power 150 kW, price Night }
            station Mall { charger Slow { power 50 kW }, charger Fast { power 300 kW }, grid 320 kW }
            tariff Night { 0.1 EUR/kWh from 22:00, 0.3 EUR/kWh from 06:00 }
            route Main { West, Hub at 100 km, Mall at 200 km, East at 300 km }
            """;

    static final String DELIVERY = """
            problem delivery
            vehicle Truck { battery 300 kWh, consumption 1 kWh/km, payload 20 t, speed 60 km/h }
            fleet Trucks { vehicles 2 Truck, home Depot }
            place Depot at geo(47.0, 8.0)
            place Zürich at geo(47.3, 8.5)
            place Bern at geo(46.9, 7.4)
            order Paper { pickup Bern, deliver Zürich }
            """;

    private Models() {}

    static Compilation compile(String text, String... sets) {
        return FleetCompiler.compile(Path.of("model.fleet"), text, new CompileOptions(null, List.of(sets)));
    }

    /** The problem of a compilation that has no errors. */
    static Problem problem(Compilation compilation) {
        assertThat(compilation.diagnostics()).filteredOn(Diagnostic::isError).isEmpty();
        return compilation.configuration().problem();
    }

    static List<String> messages(Compilation compilation) {
        return compilation.diagnostics().stream().map(Diagnostic::message).toList();
    }

    /** Compiles the text as a model in the folder, beside a file of these bytes. */
    static Compilation beside(Path folder, String text, String name, byte[] bytes) {
        try {
            Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return FleetCompiler.compile(folder.resolve("model.fleet"), text, CompileOptions.NONE);
    }

    static Compilation beside(Path folder, String text, String name, String content) {
        return beside(folder, text, name, content.getBytes(StandardCharsets.UTF_8));
    }
}
