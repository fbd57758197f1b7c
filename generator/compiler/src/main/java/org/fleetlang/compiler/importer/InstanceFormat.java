package org.fleetlang.compiler.importer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The published instance formats that convert to models. */
public enum InstanceFormat {
    /** Electric routing with time windows. */
    SCHNEIDER,
    /** Electric pickup and delivery with time windows. */
    GOEKE,
    /** Pickup and delivery with time windows and no battery. */
    LILIM,
    /** Electric routing with charging curves, in VRP-REP XML. */
    MONTOYA;

    /** The format that the command line calls {@code word}. */
    public static Optional<InstanceFormat> named(String word) {
        return Arrays.stream(values())
                .filter(format -> format.word().equalsIgnoreCase(word))
                .findFirst();
    }

    /** This format's name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Reads an instance and returns it as the text of a {@code .fleet} model. */
    public String toModel(Path file) throws IOException, ImportException {
        try {
            return ModelText.of(read(InstanceText.read(file)), String.valueOf(file.getFileName()));
        } catch (BadInput fault) {
            throw new ImportException(file, fault);
        }
    }

    private Instance read(String text) {
        InstanceText.requireFormat(text, this);
        return switch (this) {
            case SCHNEIDER -> ElectricTable.schneider(text);
            case GOEKE -> ElectricTable.goeke(text);
            case LILIM -> LiLimTable.read(text);
            case MONTOYA -> MontoyaXml.read(text);
        };
    }
}
