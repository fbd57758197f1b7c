package org.fleetlang.eclipse.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarFile;

/** Publishes the plug-in, the server and their feature as a zipped p2 repository. */
public final class UpdateSite {
    private UpdateSite() {}

    /** Takes the build folder, the plug-in's jar, the server's jar and the zip to write. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path target = Path.of(args[0]);
        Eclipse eclipse =
                EclipseAssembly.assemble(target.resolve("eclipse-jars"), Folders.fresh(target.resolve("eclipse")));
        Path work = Folders.fresh(target.resolve("publishing"));
        Path stage = work.resolve("stage");
        stage(Path.of(args[1]), Path.of(args[2]), stage);
        Path site = work.resolve("site");
        String address = site.toUri().toString();
        // Unnamed repositories and categories would be named after the build folder.
        eclipse.p2(
                "publisher.FeaturesAndBundlesPublisher",
                Map.of(
                        "-source",
                        stage.toString(),
                        "-metadataRepository",
                        address,
                        "-artifactRepository",
                        address,
                        "-metadataRepositoryName",
                        "Fleetlang",
                        "-artifactRepositoryName",
                        "Fleetlang"),
                "-publishArtifacts",
                "-compress");
        Path categories = Files.write(work.resolve("category.xml"), resource("category.xml"));
        eclipse.p2(
                "publisher.CategoryPublisher",
                Map.of(
                        "-metadataRepository",
                        address,
                        "-categoryDefinition",
                        categories.toUri().toString(),
                        "-categoryQualifier",
                        "org.fleetlang.category"),
                "-compress");
        try (Archive zip = new Archive(Path.of(args[3]))) {
            zip.addFolder("", site);
        }
        Folders.delete(work);
    }

    private static void stage(Path pluginJar, Path serverJar, Path stage) throws IOException {
        Path plugins = Files.createDirectories(stage.resolve("plugins"));
        Files.copy(pluginJar, plugins.resolve("org.fleetlang.eclipse.jar"));
        try (Archive server = new Archive(plugins.resolve("org.fleetlang.eclipse.server.jar"))) {
            server.add(JarFile.MANIFEST_NAME, resource("server.mf"));
            server.add(serverJar.getFileName().toString(), Files.readAllBytes(serverJar));
            server.addFolder("lib/", serverJar.resolveSibling("lib"));
        }
        Path features = Files.createDirectories(stage.resolve("features"));
        try (Archive feature = new Archive(features.resolve("org.fleetlang.feature.jar"))) {
            feature.add("feature.xml", resource("feature.xml"));
        }
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = UpdateSite.class.getResourceAsStream("/" + name)) {
            return in.readAllBytes();
        }
    }
}
