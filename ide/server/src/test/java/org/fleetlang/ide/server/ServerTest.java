package org.fleetlang.ide.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fleetlang.compiler.Templates;
import org.fleetlang.model.ProblemKind;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a server and a folder. */
abstract class ServerTest {
    static final String MODEL = "day.fleet";
    static final String DELIVERY = Templates.of(ProblemKind.DELIVERY);

    Path folder;
    Session editor;

    @BeforeEach
    void connect(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("my models #1"));
        editor = new Session(folder);
    }

    @AfterEach
    void disconnect() throws IOException {
        editor.close();
    }
}
