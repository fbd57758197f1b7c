package org.fleetlang.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Distances, and perhaps times, from each place (row) to each place (column). Infinity marks a pair with no way. */
public final class TravelMatrix {
    @JsonProperty
    private final List<String> places;

    @JsonProperty
    private final double[][] km;

    @JsonProperty
    private final double @Nullable [][] seconds;

    /** Takes the arrays without copying them. With no times, the speeds of vehicles and traffic decide. */
    @JsonCreator
    public TravelMatrix(
            @JsonProperty("places") List<String> places,
            @JsonProperty("km") double[][] km,
            @JsonProperty("seconds") double @Nullable [][] seconds) {
        this.places = List.copyOf(places);
        this.km = km;
        this.seconds = seconds;
        requireSquare(km, places.size());
        if (seconds != null) {
            requireSquare(seconds, places.size());
        }
    }

    private static void requireSquare(double[][] table, int size) {
        Require.that(table.length == size, "the travel matrix needs one row for each of its places");
        for (double[] row : table) {
            Require.that(
                    row != null && row.length == size, "the travel matrix needs one column for each of its places");
            for (double value : row) {
                Require.notNegative(value, "travel matrix", "an entry");
            }
        }
    }

    public List<String> places() {
        return places;
    }

    public double km(int row, int column) {
        return km[row][column];
    }

    /** The fixed driving time, or null where the matrix holds distances alone. */
    public @Nullable Double seconds(int row, int column) {
        return seconds == null ? null : seconds[row][column];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TravelMatrix that
                && places.equals(that.places)
                && Arrays.deepEquals(km, that.km)
                && Arrays.deepEquals(seconds, that.seconds);
    }

    @Override
    public int hashCode() {
        return places.hashCode();
    }
}
