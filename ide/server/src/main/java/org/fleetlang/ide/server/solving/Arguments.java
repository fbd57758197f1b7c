package org.fleetlang.ide.server.solving;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.fleetlang.compiler.CompileOptions;
import org.fleetlang.compiler.SolveOptions;
import org.fleetlang.ide.server.workspace.Addresses;
import org.fleetlang.ide.server.workspace.Editor;
import org.fleetlang.ide.server.workspace.Snapshot;
import org.jspecify.annotations.Nullable;

/** The one object that every command takes. docs/editors.md says which command reads what. */
record Arguments(
        @Nullable String uri,
        @Nullable String scenario,
        @Nullable Double seconds,
        @Nullable String backend,
        @Nullable String folder,
        @Nullable String problem,
        @Nullable String declaration,
        @Nullable String name) {
    static Arguments of(ExecuteCommandParams params) {
        List<Object> given = params.getArguments();
        try {
            Gson gson = new Gson();
            JsonElement first = given == null || given.isEmpty() ? new JsonObject() : gson.toJsonTree(given.get(0));
            return gson.fromJson(first.getAsJsonObject(), Arguments.class);
        } catch (JsonParseException | IllegalStateException | NumberFormatException e) {
            throw Editor.refusal(params.getCommand()
                    + " takes one object, such as {\"uri\": \"file:///day.fleet\", \"seconds\": 10}");
        }
    }

    /** The model that the document belongs to. */
    Path root(Snapshot snapshot) {
        if (uri == null) {
            throw Editor.refusal("This command needs the uri of a model.");
        }
        return snapshot.rootsOf(Addresses.file(uri)).get(0);
    }

    CompileOptions variant() {
        return new CompileOptions(scenario, List.of());
    }

    SolveOptions options() {
        String time = seconds == null ? null : BigDecimal.valueOf(seconds).toPlainString() + "s";
        return new SolveOptions(null, time, null, null, null, null, backend);
    }
}
