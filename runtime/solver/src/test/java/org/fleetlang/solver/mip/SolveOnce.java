package org.fleetlang.solver.mip;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A fresh JVM's first solves, once in each of two class loaders. Prints only the results. */
public final class SolveOnce {
    private SolveOnce() {}

    public static void main(String[] choice) throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        for (int round = 0; round < 2; round++) {
            ClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
            System.out.println(loader.loadClass(SolveOnce.class.getName())
                    .getMethod("solve", String.class)
                    .invoke(null, choice[0]));
        }
    }

    public static String solve(String choice) {
        Backend backend = Backends.named(choice, System.out::println);
        try (Program lp = backend.lp();
                Program mip = backend.mip()) {
            for (Program program : List.of(lp, mip)) {
                program.addAtMost(Terms.of(program.addInteger(0, 9, -1, null), 2), 7, null);
            }
            return backend.name() + " " + lp.solve(SolveLimits.NONE).objective() + " "
                    + mip.solve(SolveLimits.NONE).objective();
        } catch (BackendUnavailableException e) {
            return e.getMessage();
        }
    }
}
