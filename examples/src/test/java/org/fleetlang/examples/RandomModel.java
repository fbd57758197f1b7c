package org.fleetlang.examples;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fleetlang.model.ProblemKind;
import org.fleetlang.model.text.Words;

/** The text of a small random model that mixes the language's features. One seed gives the same problem in every style. */
final class RandomModel {
    /** How the same problem is written down. */
    enum Style {
        PLAIN,
        OTHER_UNITS,
        RENAMED_AND_REORDERED,
        ONE_MORE_PLUG
    }

    private final ProblemKind kind;
    private final Random random;
    private final Style style;
    private final boolean grids;
    private final List<String> declarations = new ArrayList<>();
    private final List<String> problem = new ArrayList<>();
    private final List<String> links = new ArrayList<>();
    private final List<String> stations = new ArrayList<>();
    private final int places;
    private final int fleets;
    private boolean traffic;

    /** With grids, the referee cannot read the model. */
    RandomModel(ProblemKind kind, long seed, Style style, boolean grids) {
        this.kind = kind;
        this.style = style;
        this.grids = grids;
        random = new Random(new SplittableRandom(seed).nextLong());
        places = between(3, 5);
        fleets = between(1, 2);
        problem();
        network();
        IntStream.range(0, fleets).forEach(this::fleet);
        costs();
        IntStream.range(
                        0,
                        kind == ProblemKind.CORRIDOR ? 0 : kind == ProblemKind.DRAYAGE ? between(1, 2) : between(2, 4))
                .forEach(this::job);
    }

    String text() {
        List<String> lines = new ArrayList<>(declarations);
        lines.add(0, "problem " + kind.keyword() + (problem.isEmpty() ? "" : " " + block(problem)));
        if (style == Style.RENAMED_AND_REORDERED) {
            Collections.shuffle(lines, new Random(1));
        }
        return String.join("\n", lines) + "\n";
    }

    /** A scenario named Trouble, with an incident and a closure that begin at this hour. */
    String trouble(int hour) {
        String during = " during " + clock(hour * 60) + " .. " + clock(hour * 60 + 90);
        return "scenario Trouble {\n"
                + (links.isEmpty()
                        ? ""
                        : "  incident " + links.get(hour % links.size()) + during + " { speed 25 km/h }\n")
                + (stations.isEmpty() ? "" : "  closed " + stations.get(hour % stations.size()) + during + "\n")
                + "}\n";
    }

    private void problem() {
        if (kind == ProblemKind.DRAYAGE) {
            problem.add("step " + minutes(30));
        }
        if (kind == ProblemKind.CORRIDOR) {
            problem.add("along " + name("Main"));
            if (chance(70)) {
                problem.add("platoon { saving " + between(5, 20) + " %" + (chance(40) ? ", size 2" : "") + " }");
            }
        }
        traffic = chance(30);
        if (traffic) {
            problem.add("traffic " + name("Rush"));
            declarations.add("traffic " + name("Rush") + " { " + speed(80) + " from 00:00, " + speed(between(3, 5) * 10)
                    + " from 07:00, " + speed(70) + " from 09:00 }");
        }
        if (chance(15)) {
            problem.add("recharge full");
        }
        if (kind == ProblemKind.BOOKINGS && chance(20)) {
            problem.add("charge anywhere");
        }
        declarations.add("tariff " + name("Day") + " { " + price(10) + " from 00:00, " + price(45) + " from 08:00, "
                + price(20) + " from 10:00 }");
    }

    private void network() {
        boolean roads = kind == ProblemKind.DRAYAGE ? chance(85) : kind != ProblemKind.CORRIDOR && chance(30);
        List<String> stops = new ArrayList<>();
        for (int i = 0, km = 0; i < places; i++, km += between(25, 55)) {
            String at = roads || kind == ProblemKind.CORRIDOR
                    ? ""
                    : " at (" + km(between(0, 45)) + ", " + km(between(0, 45)) + ")";
            declarations.add(
                    chance(kind == ProblemKind.CORRIDOR && i > 0 ? 85 : 60)
                            ? station(i, at)
                            : "place " + place(i) + at);
            stops.add(place(i) + (i == 0 ? "" : " at " + km(km)));
            if (i > 0 && roads) {
                road(random.nextInt(i), i, "--");
            }
            if (i > 0 && kind == ProblemKind.CORRIDOR) {
                links.add(place(i - 1) + " -> " + place(i));
            }
        }
        if (kind == ProblemKind.CORRIDOR) {
            declarations.add("route " + name("Main") + " " + block(stops));
        }
        if (roads && chance(50) && !links.contains(place(0) + " -> " + place(places - 1))) {
            road(0, places - 1, chance(50) ? "--" : "->");
        }
    }

    private void road(int from, int to, String arrow) {
        links.add(place(from) + " -> " + place(to));
        declarations.add("road " + place(from) + " " + arrow + " " + place(to) + " { length " + km(between(10, 30))
                + (chance(20) ? ", time " + minutes(between(15, 40)) : "") + " }");
    }

    private String station(int index, String at) {
        stations.add(place(index));
        String grid = chance(40) && grids ? ", grid " + kw(70) : "";
        return "station " + place(index) + at + " { "
                + (chance(20)
                        ? "charger Slow { " + charger(50) + " }, charger Fast { " + charger(150) + " }"
                        : charger(between(1, 3) * 50))
                + grid + " }";
    }

    private String charger(int kw) {
        String plugs = chance(70) ? "plugs " + (style == Style.ONE_MORE_PLUG ? 2 : 1) + ", " : "";
        String power = chance(20) ? "{ " + kw(kw) + " from 0 %, " + kw(kw / 2) + " from 70 % }" : kw(kw);
        return plugs + "power " + power + ", price " + (chance(30) ? name("Day") : price(between(10, 50)));
    }

    private void fleet(int index) {
        String type = name("Type" + index);
        boolean battery = chance(90);
        List<String> vehicle = new ArrayList<>();
        if (battery) {
            battery(vehicle);
        }
        if (!traffic || chance(70)) {
            vehicle.add("speed " + speed(between(5, 7) * 10));
        }
        if (kind == ProblemKind.DELIVERY) {
            vehicle.add("payload " + kg(between(6, 12) * 100));
        }
        declarations.add("vehicle " + type + " " + block(vehicle));
        int home = kind == ProblemKind.CORRIDOR ? chance(70) ? 0 : 1 : random.nextInt(places);
        int finish = kind == ProblemKind.CORRIDOR ? places - 1 : chance(20) ? random.nextInt(places) : home;
        int depart = 6 * 60 + between(0, 2) * 30;
        List<String> fleet = new ArrayList<>(List.of(
                "vehicles " + between(1, fleets == 1 ? 3 : 2) + " " + type,
                "home " + place(home),
                "finish " + place(finish),
                "depart " + clock(depart) + (chance(25) ? " .. " + clock(depart + 90) : "")));
        if (battery && chance(40)) {
            fleet.add("soc " + between(6, 8) * 10 + " %");
        }
        if (battery && chance(25)) {
            fleet.add("reserve 25 %");
        }
        if (chance(50)) {
            fleet.add("due " + clock(between(10, 13) * 60));
        }
        if (chance(kind == ProblemKind.DRAYAGE ? 90 : 50)) {
            fleet.add("latest " + clock(between(13, 15) * 60));
        }
        if (chance(30)) {
            fleet.add("rest " + minutes(30) + " every " + minutes(between(4, 5) * 30));
        }
        if (kind == ProblemKind.CORRIDOR && finish > home + 1 && chance(30)) {
            fleet.add("rest " + minutes(40) + " between " + place(home + 1) + " and " + place(finish - 1));
        }
        if (chance(20)) {
            fleet.add("costs { labor " + hourly(between(1, 4) * 12) + " }");
        }
        declarations.add("fleet " + name("Fleet" + index) + " " + block(fleet));
    }

    private void battery(List<String> vehicle) {
        vehicle.add("battery " + amount(between(7, 12) * 10, "kWh", "1000", "Wh"));
        if (chance(50)) {
            vehicle.add("soc 10 % .. " + between(9, 10) * 10 + " %");
        }
        boolean byLoad = (kind == ProblemKind.DRAYAGE || kind == ProblemKind.DELIVERY) && chance(60);
        vehicle.add("consumption "
                + (byLoad
                        ? "{ empty " + consumption("0.8") + ", loaded " + consumption("1.2") + " }"
                        : consumption("1")));
        if (chance(20)) {
            vehicle.add("power { " + kw(120) + " from 0 %, " + kw(40) + " from 80 % }");
        }
    }

    private void costs() {
        List<String> rates = new ArrayList<>(List.of("distance " + amount(between(1, 5), "USD/km", "0.001", "USD/m")));
        if (chance(40)) {
            rates.add("vehicle " + between(1, 5) * 10 + " USD");
        }
        for (String term : kind == ProblemKind.DELIVERY
                ? List.of("driving", "labor", "charging", "lateness", "earliness")
                : List.of("driving", "labor", "charging", "lateness")) {
            if (chance(50)) {
                rates.add(term + " " + hourly(between(1, 5) * 12));
            }
        }
        if (chance(50)) {
            rates.add("overnight " + price(between(5, 30)));
        }
        if (chance(20)) {
            rates.add("weights { energy 2, distance 0.5 }");
        }
        declarations.add("costs " + block(rates));
    }

    private void job(int index) {
        int from = random.nextInt(places);
        int to = (from + between(1, places - 1)) % places;
        List<String> job = new ArrayList<>();
        if (kind == ProblemKind.BOOKINGS) {
            job.addAll(List.of("pickup " + place(from), "time " + clock(between(48, 72) * 10)));
        } else if (kind == ProblemKind.DRAYAGE) {
            job.addAll(List.of("containers " + between(1, 2), "from " + place(from), "to " + place(to)));
            if (chance(70)) {
                job.add("due " + clock(between(9, 12) * 60));
            }
            if (chance(30)) {
                job.add("ready " + clock(between(14, 16) * 30));
            }
            if (chance(30)) {
                job.add("handling " + minutes(20));
            }
            if (chance(20)) {
                job.add("by " + name("Fleet" + random.nextInt(fleets)));
            }
        } else {
            int shape = random.nextInt(4);
            job.add("weight " + kg(between(1, 6) * 100));
            if (shape != 0) {
                job.add("pickup " + stop(from, 7));
            }
            if (shape != 1) {
                job.add("deliver " + stop(to, 9));
            }
        }
        if (chance(kind == ProblemKind.BOOKINGS ? 85 : 30)) {
            job.add("revenue " + between(5, 40) * 10 + " USD");
        }
        declarations.add((kind == ProblemKind.BOOKINGS ? "booking " : kind == ProblemKind.DRAYAGE ? "load " : "order ")
                + name("Job" + index) + " " + block(job));
    }

    private String stop(int place, int hour) {
        int opens = hour * 60 + between(0, 6) * 15;
        return place(place)
                + (chance(60) ? " during " + clock(opens) + " .. " + clock(opens + between(1, 3) * 60) : "")
                + (chance(50) ? " for " + minutes(15) : "");
    }

    private String place(int index) {
        return name("Place" + index);
    }

    private String name(String plain) {
        return style == Style.RENAMED_AND_REORDERED ? "Ü" + new StringBuilder(plain).reverse() : plain;
    }

    private String km(int km) {
        return amount(km, "km", "1000", "m");
    }

    private String kg(int kg) {
        return amount(kg, "kg", "0.001", "t");
    }

    private String kw(int kw) {
        return amount(kw, "kW", "0.001", "MW");
    }

    private String minutes(int minutes) {
        return amount(minutes, "min", "60", "s");
    }

    private String speed(int kmh) {
        return amount(kmh, "km/h", "1000", "m/h");
    }

    private String hourly(int usd) {
        return style == Style.OTHER_UNITS ? BigDecimal.valueOf(usd / 6, 1) + " USD/min" : usd + " USD/h";
    }

    private String price(int cents) {
        return amount(BigDecimal.valueOf(cents, 2), "USD/kWh", "1000", "USD/MWh");
    }

    private String consumption(String kwhPerKm) {
        return amount(new BigDecimal(kwhPerKm), "kWh/km", "1000", "Wh/km");
    }

    private String amount(int value, String unit, String factor, String otherUnit) {
        return amount(BigDecimal.valueOf(value), unit, factor, otherUnit);
    }

    private String amount(BigDecimal value, String unit, String factor, String otherUnit) {
        return style == Style.OTHER_UNITS
                ? value.multiply(new BigDecimal(factor)).toPlainString() + " " + otherUnit
                : value.toPlainString() + " " + unit;
    }

    private static String clock(int minutes) {
        return Words.clock(minutes * 60.0);
    }

    private static String block(List<String> properties) {
        return "{ " + String.join(", ", properties) + " }";
    }

    private int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
