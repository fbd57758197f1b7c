package org.fleetlang.report.geojson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.fleetlang.report.Sample;
import org.junit.jupiter.api.Test;

class PlanGeoJsonTest {
    private static JsonNode features(Sample sample) throws IOException {
        JsonNode collection = new ObjectMapper().readTree(PlanGeoJson.of(sample.digest()));
        assertThat(collection.get("type").asText()).isEqualTo("FeatureCollection");
        return collection.get("features");
    }

    @Test
    void holdsRoutesPlacesAndStopsWithLongitudeFirst() throws IOException {
        JsonNode features = features(Sample.delivery());
        assertThat(features.findValuesAsText("kind")).containsExactly("route", "place", "station", "deliver", "charge");
        assertThat(features.at("/0/geometry").toString())
                .isEqualTo("{\"type\":\"LineString\",\"coordinates\":[[8.0,47.0],[8.5,47.4],[8.0,47.0]]}");
        assertThat(features.at("/2/properties/unserved").asBoolean()).isTrue();
        assertThat(features.at("/4/properties/charged_kwh").asDouble()).isEqualTo(15);
    }

    @Test
    void cutsALineAtTheDateLine() throws IOException {
        JsonNode geometry =
                features(Sample.delivery("Base", "Vans", "Chairs", 179.75)).at("/0/geometry");
        assertThat(geometry.get("type").asText()).isEqualTo("MultiLineString");
        assertThat(geometry.at("/coordinates/1").toString()).isEqualTo("[[-180.0,47.2],[-179.75,47.4],[-180.0,47.2]]");
    }
}
