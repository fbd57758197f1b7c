package org.fleetlang.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists vehicles briefly, naming each fleet once: Linehaul-1 to -4, -7, Local-2. */
final class VehicleIds {
    private static final Pattern NUMBERED = Pattern.compile("(?s)(.*)-([1-9]\\d{0,8})");

    /** Vehicles of one fleet with numbers in a row; an id with no number has 0. */
    private record Run(String fleet, int first, int last) {}

    private VehicleIds() {}

    static String list(List<String> ids) {
        List<String> parts = new ArrayList<>();
        String named = null;
        for (Run run : runs(ids)) {
            String first =
                    run.first() == 0 ? run.fleet() : (run.fleet().equals(named) ? "" : run.fleet()) + "-" + run.first();
            int others = run.last() - run.first();
            parts.add(others == 0 ? first : first + (others == 1 ? ", -" : " to -") + run.last());
            named = run.fleet();
        }
        return String.join(", ", parts);
    }

    private static List<Run> runs(List<String> ids) {
        List<Run> runs = new ArrayList<>();
        for (String id : ids) {
            Matcher parts = NUMBERED.matcher(id);
            boolean numbered = parts.matches();
            String fleet = numbered ? parts.group(1) : id;
            int number = numbered ? Integer.parseInt(parts.group(2)) : 0;
            Run before = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (before != null && before.fleet().equals(fleet) && before.last() > 0 && before.last() + 1 == number) {
                runs.set(runs.size() - 1, new Run(fleet, before.first(), number));
            } else {
                runs.add(new Run(fleet, number, number));
            }
        }
        return runs;
    }
}
