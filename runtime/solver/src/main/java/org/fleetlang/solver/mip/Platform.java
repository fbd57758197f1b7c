package org.fleetlang.solver.mip;

import java.nio.file.Path;
import java.util.Locale;

/** The operating system and processor, as far as native libraries care. */
final class Platform {
    private Platform() {}

    static boolean isWindows() {
        return system().startsWith("windows");
    }

    static boolean isMac() {
        return system().startsWith("mac");
    }

    /** The name that OR-Tools gives this platform, such as {@code linux-x86-64}. */
    static String name() {
        String processor = System.getProperty("os.arch", "");
        return (isWindows() ? "win32" : isMac() ? "darwin" : system())
                + "-"
                + switch (processor) {
                    case "amd64", "x86_64" -> "x86-64";
                    case "arm64" -> "aarch64";
                    default -> processor;
                };
    }

    /** Where this user's copies of native libraries are kept between runs. */
    static Path cache() {
        String chosen = System.getProperty("fleet.cache", System.getenv("FLEET_CACHE"));
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen);
        }
        String usual = System.getenv(isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (usual != null && !usual.isBlank()) {
            return Path.of(usual, "fleetlang");
        }
        return Path.of(System.getProperty("user.home", ""), isMac() ? "Library/Caches" : ".cache", "fleetlang");
    }

    private static String system() {
        return System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    }
}
