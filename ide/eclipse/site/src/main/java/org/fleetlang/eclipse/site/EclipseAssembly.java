package org.fleetlang.eclipse.site;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Lays out jars from Maven Central as an Eclipse that starts. */
final class EclipseAssembly {
    /** Libraries that are no bundles on Maven Central, or that import what Eclipse does not have. */
    private static final Map<Bundle, Pattern> WRAPPED = Map.of(
            new Bundle("org.apache.batik.css", "1.17.0"), Pattern.compile("(batik|xmlgraphics|xml-apis)-.*"),
            new Bundle("org.apache.commons.jxpath", "1.3.0"), Pattern.compile("commons-jxpath-.*"));

    private static final String CSS_API_VERSION = "1.3.0";

    private EclipseAssembly() {}

    static Eclipse assemble(Path jars, Path folder) throws IOException {
        Path plugins = Files.createDirectories(folder.resolve("plugins"));
        List<Path> left = new ArrayList<>(Folders.files(jars));
        for (Map.Entry<Bundle, Pattern> wrapped : WRAPPED.entrySet()) {
            List<Path> parts = left.stream()
                    .filter(jar -> wrapped.getValue()
                            .matcher(jar.getFileName().toString())
                            .matches())
                    .toList();
            wrap(wrapped.getKey(), parts, plugins);
            left.removeAll(parts);
        }
        for (Path jar : left) {
            Files.copy(jar, plugins.resolve(Bundle.of(jar).fileName()));
        }
        Eclipse eclipse = new Eclipse(folder);
        configure(eclipse);
        return eclipse;
    }

    private static void configure(Eclipse eclipse) throws IOException {
        List<String> listing = new ArrayList<>(List.of("#encoding=UTF-8", "#version=1"));
        eclipse.bundles().forEach(bundle -> listing.add(bundle.listing()));
        Files.createDirectories(eclipse.bundleList().getParent());
        Files.write(eclipse.bundleList(), listing);
        Files.write(
                eclipse.folder().resolve("configuration/config.ini"),
                List.of(
                        "osgi.framework=file:plugins/"
                                + eclipse.jar(Bundle.FRAMEWORK).getFileName(),
                        "osgi.framework.extensions=reference:file:"
                                + eclipse.jar("org.eclipse.osgi.compatibility.state")
                                        .getFileName(),
                        "osgi.bundles=reference:file:"
                                + eclipse.jar(Bundle.CONFIGURATOR).getFileName() + "@1:start",
                        "osgi.bundles.defaultStartLevel=4",
                        Bundle.CONFIGURATOR + ".configUrl=file:" + Bundle.CONFIGURATOR + "/bundles.info",
                        "eclipse.application=org.eclipse.ui.ide.workbench",
                        "eclipse.p2.data.area=@config.dir/../p2"));
    }

    private static void wrap(Bundle bundle, List<Path> parts, Path plugins) throws IOException {
        Map<String, byte[]> content = new TreeMap<>();
        for (Path part : parts) {
            try (ZipInputStream in = new ZipInputStream(Files.newInputStream(part))) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    if (!entry.isDirectory() && !entry.getName().startsWith("META-INF/")) {
                        content.put(entry.getName(), in.readAllBytes());
                    }
                }
            }
        }
        try (Archive jar = new Archive(plugins.resolve(bundle.fileName()))) {
            jar.add(JarFile.MANIFEST_NAME, manifest(bundle, content.keySet()));
            for (Map.Entry<String, byte[]> entry : content.entrySet()) {
                jar.add(entry.getKey(), entry.getValue());
            }
        }
    }

    private static byte[] manifest(Bundle bundle, Set<String> entries) throws IOException {
        String exports = entries.stream()
                .filter(entry -> entry.endsWith(".class"))
                .map(entry -> entry.substring(0, entry.lastIndexOf('/')).replace('/', '.'))
                .distinct()
                .map(name ->
                        name + ";version=" + (name.startsWith("org.w3c.css.") ? CSS_API_VERSION : bundle.version()))
                .collect(Collectors.joining(","));
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", bundle.name());
        headers.putValue("Bundle-Version", bundle.version());
        headers.putValue("Export-Package", exports);
        headers.putValue("DynamicImport-Package", "javax.*,org.w3c.dom,org.w3c.dom.*,org.xml.sax,org.xml.sax.*");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }
}
