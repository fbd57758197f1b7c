package org.fleetlang.language.schema;

import static org.fleetlang.language.schema.Property.optional;
import static org.fleetlang.language.schema.Property.required;
import static org.fleetlang.language.schema.Vocabulary.DURATION;
import static org.fleetlang.language.schema.Vocabulary.OFF_CORRIDOR;
import static org.fleetlang.language.schema.Vocabulary.PLACE;
import static org.fleetlang.language.schema.Vocabulary.SPEED;
import static org.fleetlang.language.schema.Vocabulary.TIME;
import static org.fleetlang.language.schema.Vocabulary.WINDOW;
import static org.fleetlang.language.schema.Vocabulary.YES_OR_NO;
import static org.fleetlang.language.schema.Vocabulary.choice;
import static org.fleetlang.language.schema.Vocabulary.form;

import java.util.ArrayList;
import java.util.List;
import org.fleetlang.language.schema.Type.Floor;
import org.fleetlang.language.schema.Type.Measure;
import org.fleetlang.language.schema.Type.Nested;
import org.fleetlang.language.schema.Type.Reference;
import org.fleetlang.language.schema.Type.Text;
import org.fleetlang.language.units.Dimension;

/** The declarations that read other files, and those that ask what if. */
final class ExtraForms {
    private ExtraForms() {}

    static List<Form> all() {
        List<Form> forms = new ArrayList<>();
        describeFiles(forms);
        describeWhatIf(forms);
        return forms;
    }

    private static void describeFiles(List<Form> forms) {
        Property sheet = optional("sheet", new Text(), "The sheet of a workbook.", "the one that fits");
        Property decimal = optional("decimal", choice("point", "comma"), "The decimal mark.", "as the numbers show");
        Property encoding =
                optional("encoding", new Text(), "The code page of a file that is not Unicode.", "windows-1252");
        forms.add(form(Kind.IMPORT, "import \"FILE\"", "Adds the declarations of another file."));
        forms.add(form(
                Kind.TABLE,
                "places|stations|roads|fleets|orders|loads|bookings from \"FILE\" { ... }",
                "One declaration for each row of a CSV, TSV or xlsx file.",
                optional(
                        "defaults",
                        new Nested("{ ... }", List.of(), true),
                        "Properties for the rows that leave them out.",
                        "none"),
                sheet,
                decimal,
                encoding));
        forms.add(form(
                Kind.TRAVEL,
                "travel from \"FILE\" { ... }",
                "Distances and times between places, from an OSRM table reply or a table.",
                OFF_CORRIDOR,
                optional("unit", new Text(), "The unit of a square table's entries.", "as its corner cell says"),
                sheet,
                decimal,
                encoding));
    }

    private static void describeWhatIf(List<Form> forms) {
        Property vehicle = required("vehicle", new Text(), "Its id in the plan, such as Linehaul-3.")
                .inlined();
        Property at = required("at", TIME, "When it happens.").inlined();
        Property during = optional("during", WINDOW, "When it holds; it does not repeat daily.", "always")
                .inlined();
        forms.add(form(
                Kind.SCENARIO,
                "scenario NAME { set PATH VALUE ... }",
                "Changes to the model that apply when the scenario is chosen."));
        forms.add(form(
                Kind.STUDY,
                "study NAME { vary PATH { VALUE, ... } ... }",
                "One run for every combination of the values."));
        forms.add(form(
                Kind.INCIDENT,
                "incident A -> B during a .. b { speed SPEED }",
                "Caps the speed on a leg or a road for a while.",
                required("from", PLACE, "One end.").inlined(),
                required("to", PLACE, "The other end.").inlined(),
                optional("oneway", YES_OR_NO, "Whether it holds in one direction only.", "no")
                        .inlined(),
                during,
                required("speed", SPEED.floor(Floor.INCLUDED), "The speed meanwhile; 0 stops all traffic.")));
        forms.add(form(
                Kind.CLOSED,
                "closed STATION during a .. b",
                "No charging at a station for a while.",
                required("station", PLACE, "The station.").inlined(),
                during));
        forms.add(form(
                Kind.DELAYED,
                "delayed VEHICLE-ID at TIME by DURATION",
                "For replanning: a vehicle is later than planned.",
                vehicle,
                at,
                required("by", DURATION.positive(), "The delay.").inlined()));
        forms.add(form(
                Kind.DRAINED,
                "drained VEHICLE-ID at TIME by ENERGY",
                "For replanning: a vehicle has less energy than planned.",
                vehicle,
                at,
                required("by", Measure.of(Dimension.ENERGY).positive(), "The energy that is missing.")
                        .inlined()));
        forms.add(form(
                Kind.CANCEL,
                "cancel JOB",
                "Takes a load, an order or a booking out of the model.",
                required("job", new Reference(Namespace.JOB), "The job.").inlined()));
    }
}
