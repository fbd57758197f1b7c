package org.fleetlang.eclipse.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** A bundle of an Eclipse installation. */
record Bundle(String name, String version) {
    static final String FRAMEWORK = "org.eclipse.osgi";
    static final String CONFIGURATOR = "org.eclipse.equinox.simpleconfigurator";

    /** The bundles that must be started, with their start levels. The others start when first used. */
    static final Map<String, Integer> STARTED = Map.of(
            FRAMEWORK,
            -1,
            CONFIGURATOR,
            1,
            "org.eclipse.equinox.common",
            2,
            "org.eclipse.equinox.event",
            2,
            "org.apache.felix.scr",
            2,
            "org.eclipse.core.runtime",
            4);

    static Bundle of(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Attributes headers = file.getManifest().getMainAttributes();
            String version = headers.getValue("Bundle-Version");
            while (version.split("\\.", -1).length < 3) {
                version += ".0";
            }
            return new Bundle(
                    headers.getValue("Bundle-SymbolicName").split(";", -1)[0].strip(), version);
        }
    }

    String fileName() {
        return name + "_" + version + ".jar";
    }

    /** Its line in {@code bundles.info}. */
    String listing() {
        return String.join(
                ",",
                name,
                version,
                "plugins/" + fileName(),
                STARTED.getOrDefault(name, 4).toString(),
                String.valueOf(STARTED.containsKey(name)));
    }
}
