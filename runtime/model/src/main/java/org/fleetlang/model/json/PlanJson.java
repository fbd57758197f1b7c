package org.fleetlang.model.json;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.fleetlang.model.plan.Plan;

/**
 * Reads and writes plans. Reading throws {@link JsonFormatException} for bad content. A plan made by other means needs only its
 * vehicles, and may have more fields.
 */
public final class PlanJson {
    /** Where the JSON Schema lies on the class path. */
    public static final String SCHEMA = "/org/fleetlang/model/json/plan.schema.json";

    private PlanJson() {}

    public static String write(Plan plan) {
        return Mapper.write(plan);
    }

    public static Plan read(Path file) throws IOException {
        return read(JsonSource.of(file));
    }

    public static Plan read(InputStream in) throws IOException {
        return read(JsonSource.of("plan", in));
    }

    public static Plan parse(String json) throws IOException {
        return read(new JsonSource("plan", json.getBytes(StandardCharsets.UTF_8)));
    }

    private static Plan read(JsonSource source) throws IOException {
        return source.read("plan", "vehicles", Plan.FORMAT, bytes -> {
            JsonNode plan = Mapper.JSON.readTree(bytes);
            fill(plan, """
                    {"format": 1, "status": "feasible", "unserved": [], "notes": [], "shadowPrices": [], "changes": [], "remedies": []}""");
            fill(plan.path("cost"), """
                    {"currency": "", "terms": {}}""");
            fill(plan.path("solver"), """
                    {"method": "", "backend": "", "seconds": 0, "seed": 0, "threads": 1, "history": []}""");
            for (JsonNode job : plan.path("unserved")) {
                fill(job, """
                        {"reason": "", "impossible": false}""");
            }
            return Mapper.JSON
                    .readerFor(Plan.class)
                    .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(plan);
        });
    }

    private static void fill(JsonNode node, String defaults) throws IOException {
        if (node instanceof ObjectNode object) {
            for (Map.Entry<String, JsonNode> field :
                    Mapper.JSON.readTree(defaults).properties()) {
                if (!object.hasNonNull(field.getKey())) {
                    object.set(field.getKey(), field.getValue());
                }
            }
        }
    }
}
