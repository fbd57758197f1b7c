package org.fleetlang.solver.mip;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.management.InstanceAlreadyExistsException;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.management.StandardMBean;
import org.jspecify.annotations.Nullable;

/**
 * A copy of CPLEX.
 *
 * @param jar null where it is on the class path
 */
record CplexInstallation(@Nullable Path jar) {
    /**
     * The one class loader for this jar in the JVM. A native library serves only one loader, and Maven or an editor may load our
     * own classes several times, so a static field would not do; the MBean server is shared by all.
     */
    ClassLoader loader() throws IOException, JMException {
        ClassLoader own = Objects.requireNonNull(CplexInstallation.class.getClassLoader());
        if (jar == null) {
            return own;
        }
        Path real = jar.toRealPath();
        MBeanServer registry = ManagementFactory.getPlatformMBeanServer();
        ObjectName name = new ObjectName("org.fleetlang:type=Cplex,jar=" + ObjectName.quote(real.toString()));
        ClassLoader fresh = new Loader(real, own);
        try {
            Supplier<ClassLoader> holder = () -> fresh;
            registry.registerMBean(new StandardMBean(holder, Supplier.class), name);
            return fresh;
        } catch (InstanceAlreadyExistsException e) {
            return (ClassLoader) registry.invoke(name, "get", null, null);
        }
    }

    @Override
    public String toString() {
        return jar == null ? "CPLEX on the class path" : "CPLEX at " + jar;
    }

    /** Finds the native library in cplex/bin/PLATFORM, so that no JVM flag is needed. */
    private static final class Loader extends URLClassLoader {
        private final File binaries;

        Loader(Path jar, ClassLoader parent) throws IOException {
            super(new URL[] {jar.toUri().toURL()}, parent);
            binaries = jar.resolveSibling("../bin").normalize().toFile();
        }

        @Override
        protected @Nullable String findLibrary(String name) {
            boolean arm = Platform.name().endsWith("aarch64");
            return Stream.ofNullable(binaries.listFiles())
                    .flatMap(Arrays::stream)
                    .sorted(Comparator.comparing(
                                    (File folder) -> folder.getName().matches("(arm64|aarch64).*") != arm)
                            .thenComparing(File::getName))
                    .flatMap(folder -> Stream.of(
                            new File(folder, System.mapLibraryName(name)), new File(folder, "lib" + name + ".jnilib")))
                    .filter(File::isFile)
                    .map(File::getPath)
                    .findFirst()
                    .orElse(null);
        }
    }
}
