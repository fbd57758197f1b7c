package org.fleetlang.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.fleetlang.model.Position.Plane;
import org.fleetlang.model.Problem;
import org.fleetlang.model.Road;
import org.fleetlang.report.Sample;
import org.junit.jupiter.api.Test;

class SketchTest {
    @Test
    void placesLieAsFarApartAsTheirRoadsAreLong() {
        Problem problem = Sample.drayage().configuration().problem();
        Map<String, Plane> points = Sketch.of(problem, List.of("Depot", "Port", "Yard"));
        for (Road road : problem.travel().roads()) {
            Plane from = points.get(road.from());
            Plane to = points.get(road.to());
            assertThat(Math.hypot(from.xKm() - to.xKm(), from.yKm() - to.yKm()))
                    .isCloseTo(road.lengthKm(), withinPercentage(2));
        }
    }
}
