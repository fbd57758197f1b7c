package org.fleetlang.eclipse.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Collectors;

/** An Eclipse managed by p2, into which our site is installed as a user's would be. */
final class Installation {
    private static final String PRODUCT = "test.ide";
    private static final String DRIVER = "org/fleetlang/eclipse/driver";

    private Installation() {}

    static Eclipse withFleetlang(Eclipse tools, Path site, Path work) throws IOException, InterruptedException {
        String base = work.resolve("base").toUri().toString();
        Path product = Files.writeString(work.resolve("ide.product"), product(tools.bundles()));
        String home = work.resolve("My Eclipse").toString();
        tools.p2(
                "publisher.FeaturesAndBundlesPublisher",
                Map.of("-source", tools.folder().toString(), "-metadataRepository", base, "-artifactRepository", base),
                "-publishArtifacts");
        tools.p2(
                "publisher.ProductPublisher",
                Map.of(
                        "-productFile",
                        product.toString(),
                        "-metadataRepository",
                        base,
                        "-artifactRepository",
                        base,
                        "-flavor",
                        "tooling",
                        "-configs",
                        "gtk.linux.x86_64"),
                "-append");
        tools.p2(
                "director",
                Map.of(
                        "-repository",
                        base,
                        "-installIU",
                        PRODUCT,
                        "-destination",
                        home,
                        "-profile",
                        "test",
                        "-profileProperties",
                        "org.eclipse.update.install.features=true"),
                "-roaming");
        tools.p2(
                "director",
                Map.of(
                        "-repository",
                        "jar:" + site.toUri() + "!/",
                        "-installIU",
                        "org.fleetlang.feature.feature.group",
                        "-destination",
                        home,
                        "-profile",
                        "test"));
        return new Eclipse(Path.of(home));
    }

    static void addDriver(Eclipse eclipse, Path testClasses) throws IOException {
        Bundle driver = new Bundle(DRIVER.replace('/', '.'), "1.0.0");
        try (Archive jar = new Archive(eclipse.folder().resolve("plugins").resolve(driver.fileName()))) {
            jar.add(JarFile.MANIFEST_NAME, Files.readAllBytes(testClasses.resolve("driver/MANIFEST.MF")));
            jar.add("plugin.xml", Files.readAllBytes(testClasses.resolve("driver/plugin.xml")));
            jar.addFolder(DRIVER + "/", testClasses.resolve(DRIVER));
        }
        Files.write(eclipse.bundleList(), List.of(driver.listing()), StandardOpenOption.APPEND);
    }

    private static String product(List<Bundle> bundles) {
        String plugins = bundles.stream()
                .map(bundle -> "<plugin id='" + bundle.name() + "'/>")
                .collect(Collectors.joining());
        String started = Bundle.STARTED.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(Bundle.FRAMEWORK))
                .map(entry ->
                        "<plugin id='" + entry.getKey() + "' autoStart='true' startLevel='" + entry.getValue() + "'/>")
                .collect(Collectors.joining());
        return """
                <product name='Test IDE' uid='%s' application='org.eclipse.ui.ide.workbench' version='1.0.0'
                         useFeatures='false' includeLaunchers='false'>
                  <plugins>%s</plugins>
                  <configurations>%s</configurations>
                </product>
                """.formatted(PRODUCT, plugins, started);
    }
}
