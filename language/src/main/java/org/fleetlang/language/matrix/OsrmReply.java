package org.fleetlang.language.matrix;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fleetlang.language.source.Code;
import org.fleetlang.language.source.Report;
import org.fleetlang.language.source.TextSource;
import org.fleetlang.model.Limits;
import org.jspecify.annotations.Nullable;

/** The reply of OSRM's table service: metres and seconds from each source to each destination, and null for no way. */
final class OsrmReply {
    /**
     * A source or a destination. Its position is NaN where the reply has none.
     *
     * @param snapKm how far it lies from the point that was asked for
     */
    record Waypoint(String name, double lon, double lat, double snapKm) {}

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING_DEPTH)
                    .build())
            .build();

    final List<double[]> metres = new ArrayList<>();
    final List<double[]> seconds = new ArrayList<>();
    final List<Waypoint> sources = new ArrayList<>();
    final List<Waypoint> destinations = new ArrayList<>();

    /** A fault in sound JSON, already in our words. */
    private static final class NoReply extends JsonParseException {
        private static final long serialVersionUID = 1;

        NoReply(JsonParser json, String message) {
            super(json, message, json.currentTokenLocation());
        }
    }

    private OsrmReply() {}

    /** Null after an error. */
    static @Nullable OsrmReply parse(TextSource source, Report report) {
        OsrmReply reply = new OsrmReply();
        try (JsonParser json = JSON.createParser(source.text().toCharArray())) {
            reply.read(json);
            return reply;
        } catch (StreamConstraintsException e) {
            report.error(
                    source.span(0, 0),
                    Code.LIMIT,
                    "the JSON is past the nesting limit of " + Limits.NESTING_DEPTH
                            + ", or holds an endless value; save the reply again");
        } catch (IOException e) {
            int at = e instanceof JsonProcessingException fault && fault.getLocation() != null
                    ? (int) fault.getLocation().getCharOffset()
                    : 0;
            String message = e instanceof NoReply fault
                    ? fault.getOriginalMessage()
                    : "the JSON breaks off, is malformed or repeats a key here; save the reply again";
            report.error(source.span(at, at + 1), Code.TABLE, message);
        }
        return null;
    }

    private void read(JsonParser json) throws IOException {
        expect(
                json,
                json.nextToken() == JsonToken.START_OBJECT,
                "an OSRM table reply, with \"distances\" and \"durations\" inside { }");
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            json.nextToken();
            switch (field) {
                case "code" ->
                    expect(
                            json,
                            "Ok".equalsIgnoreCase(json.getText()),
                            "the code Ok; the request to OSRM failed, so send it again");
                case "distances" -> readTable(json, metres);
                case "durations" -> readTable(json, seconds);
                case "sources" -> readWaypoints(json, sources);
                case "destinations" -> readWaypoints(json, destinations);
                default -> json.skipChildren();
            }
        }
        expect(json, json.nextToken() == null, "nothing after the reply");
    }

    private static void readTable(JsonParser json, List<double[]> rows) throws IOException {
        expect(json, json.currentToken() == JsonToken.START_ARRAY, "a list of rows");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            expect(json, json.currentToken() == JsonToken.START_ARRAY, "a row of numbers in [ ]");
            DoubleStream.Builder row = DoubleStream.builder();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                row.add(json.currentToken() == JsonToken.VALUE_NULL ? Double.POSITIVE_INFINITY : entry(json));
            }
            rows.add(row.build().toArray());
            expect(
                    json,
                    rows.get(rows.size() - 1).length == rows.get(0).length,
                    "a row of " + rows.get(0).length + " entries, like the first");
        }
    }

    private static double entry(JsonParser json) throws IOException {
        double value = json.currentToken().isNumeric() ? json.getDoubleValue() : Double.NaN;
        // OSRM gives small negative values between points on one street segment.
        expect(json, value > -1 && value <= 1e12, "a number of 0 or more, or null where there is no way");
        return Math.max(0, value);
    }

    private static void readWaypoints(JsonParser json, List<Waypoint> waypoints) throws IOException {
        expect(json, json.currentToken() == JsonToken.START_ARRAY, "a list of waypoints");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            expect(json, json.currentToken() == JsonToken.START_OBJECT, "a waypoint in { }");
            String name = "";
            double snapKm = 0;
            List<Double> location = new ArrayList<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                json.nextToken();
                name = field.equals("name") ? json.getValueAsString("") : name;
                snapKm = field.equals("distance") ? json.getValueAsDouble(0) / 1000 : snapKm;
                while (field.equals("location")
                        && (json.currentToken() == JsonToken.START_ARRAY || !location.isEmpty())
                        && json.nextToken() != JsonToken.END_ARRAY) {
                    expect(json, json.currentToken().isNumeric(), "a longitude and a latitude");
                    location.add(json.getDoubleValue());
                }
                json.skipChildren();
            }
            boolean placed = location.size() == 2;
            waypoints.add(new Waypoint(
                    name, placed ? location.get(0) : Double.NaN, placed ? location.get(1) : Double.NaN, snapKm));
        }
    }

    private static void expect(JsonParser json, boolean holds, String what) throws NoReply {
        if (!holds) {
            throw new NoReply(json, "expected " + what);
        }
    }
}
