package org.fleetlang.language.schema;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Every declaration and property of the language: its meaning, its values, its default and the problems that honour it. */
public final class Schema {
    private static final Map<Kind, Form> FORMS = new EnumMap<>(Kind.class);
    private static final Set<String> KEYS = new HashSet<>();

    static {
        for (List<Form> forms : List.of(CoreForms.all(), ExtraForms.all())) {
            for (Form form : forms) {
                FORMS.put(form.kind(), form);
                collectKeys(form.body());
            }
        }
    }

    private Schema() {}

    public static Form of(Kind kind) {
        return Objects.requireNonNull(FORMS.get(kind));
    }

    public static List<Form> forms() {
        return List.copyOf(FORMS.values());
    }

    /** Whether any block has a property of this name. */
    public static boolean isKey(String word) {
        return KEYS.contains(word);
    }

    /** The words with which a declaration can start. */
    public static List<String> openingWords() {
        Stream<String> singular = Arrays.stream(Kind.values())
                .filter(kind -> kind != Kind.TABLE && !kind.onlyInScenarios())
                .map(Kind::keyword);
        return Stream.concat(
                        singular,
                        Arrays.stream(Kind.values()).filter(Kind::comesInTables).map(Kind::plural))
                .toList();
    }

    private static void collectKeys(Type type) {
        for (Property member : type.members()) {
            KEYS.add(member.key());
            collectKeys(member.type());
        }
    }
}
