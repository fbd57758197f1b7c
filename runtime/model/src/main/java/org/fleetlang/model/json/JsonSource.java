package org.fleetlang.model.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.fleetlang.model.Limits;

/** The bytes of a JSON file, and the wording of what is wrong with them. */
final class JsonSource {
    private final String name;
    private final byte[] bytes;

    @FunctionalInterface
    interface Reading<T> {
        T from(byte[] bytes) throws IOException;
    }

    JsonSource(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    static JsonSource of(Path file) throws IOException {
        if (Files.size(file) > Limits.JSON_BYTES) {
            throw tooLarge(file.toString());
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(file.toString(), in);
        }
    }

    static JsonSource of(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Limits.JSON_BYTES + 1);
        if (bytes.length > Limits.JSON_BYTES) {
            throw tooLarge(name);
        }
        return new JsonSource(name, bytes);
    }

    private static JsonFormatException tooLarge(String name) {
        return new JsonFormatException(
                name + ": the file is larger than the JSON size limit of " + (Limits.JSON_BYTES >> 20) + " MB");
    }

    /** Reads a file of the kind that has this top-level field, in a format that this release knows. */
    <T> T read(String kind, String field, int newestFormat, Reading<T> reading) throws IOException {
        try {
            checkHeader(kind, field, newestFormat);
            return reading.from(bytes);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String position = at == null || at.getLineNr() < 1 ? "" : ":" + at.getLineNr() + ":" + at.getColumnNr();
            throw new JsonFormatException(name + position + ": " + path(e) + cause(e));
        } catch (CharConversionException e) {
            throw new JsonFormatException(name + ": this is not text; save the " + kind + " as JSON in UTF-8");
        }
    }

    private void checkHeader(String kind, String field, int newestFormat) throws IOException {
        boolean found = false;
        try (JsonParser parser = Mapper.JSON.createParser(bytes)) {
            boolean object = parser.nextToken() == JsonToken.START_OBJECT;
            while (object && parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                if (key.equals("format")
                        && !(parser.getValueAsDouble() >= 1 && parser.getValueAsDouble() <= newestFormat)) {
                    throw new JsonFormatException(name + ": the " + kind + " has format " + parser.getText()
                            + ", but this release reads format " + newestFormat + "; use the release that wrote it");
                }
                found |= key.equals(field);
                parser.skipChildren();
            }
        }
        if (!found) {
            throw new JsonFormatException(
                    name + ": this is not a " + kind + ": expected a JSON object with \"" + field + "\"");
        }
    }

    private static String path(JsonProcessingException e) {
        StringBuilder path = new StringBuilder();
        for (JsonMappingException.Reference step : e instanceof JsonMappingException mapping
                ? mapping.getPath()
                : List.<JsonMappingException.Reference>of()) {
            path.append(
                    step.getFieldName() == null
                            ? "[" + step.getIndex() + "]"
                            : (path.isEmpty() ? "" : ".") + step.getFieldName());
        }
        return path.isEmpty() ? "" : path + ": ";
    }

    private static String cause(JsonProcessingException e) {
        String original = String.valueOf(e.getOriginalMessage());
        if (e instanceof ValueInstantiationException && e.getCause() instanceof IllegalArgumentException rule) {
            return String.valueOf(rule.getMessage());
        }
        if (e instanceof UnrecognizedPropertyException unknown) {
            return "unknown field; the fields here are " + new TreeSet<>(unknown.getKnownPropertyIds());
        }
        if (e instanceof InvalidTypeIdException type) {
            return type.getTypeId() == null
                    ? "expected an object with a \"type\""
                    : "unknown type \"" + type.getTypeId() + "\"";
        }
        if (e instanceof InvalidNullException || original.startsWith("Missing required")) {
            return "this field needs a value";
        }
        if (original.startsWith("Trailing token")) {
            return "there is more text after the closing brace";
        }
        if (e instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return "expected " + wanted(mismatch.getTargetType());
        }
        if (e instanceof StreamConstraintsException && original.contains("nesting")) {
            return "nested deeper than the nesting limit of " + Limits.NESTING_DEPTH;
        }
        // Jackson goes on to name its own settings, which mean nothing to a user.
        return "not valid JSON: "
                + original.split(" \\(start marker| \\(for |: enable |, from `| \\(not recognized|\n", -1)[0];
    }

    private static String wanted(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT);
        }
        if (type == int.class || type == long.class || type == Long.class || type == Integer.class) {
            return "a whole number";
        }
        if (type == double.class || type == Double.class) {
            return "a number";
        }
        if (type == boolean.class) {
            return "true or false";
        }
        return type == String.class
                ? "text"
                : type.isArray() || Collection.class.isAssignableFrom(type) ? "a list" : "an object";
    }
}
