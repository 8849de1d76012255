package org.fissura.cohesive.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fissura.cohesive.elastic.BoundarySystem;
import org.fissura.cohesive.elastic.Dipoles;
import org.fissura.cohesive.elastic.LoadCase;
import org.fissura.cohesive.elastic.PlaneBody;
import org.fissura.cohesive.elastic.Probe;
import org.fissura.cohesive.elastic.Site;
import org.fissura.core.Cancellation;
import org.fissura.fem.meshing.Outline;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.meshing.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlendernessTest {
    private static final double LENGTH = 12;

    private static PlaneBody cantilever(double element) {
        List<PlanePoint> corners = List.of(
                new PlanePoint(0, 0), new PlanePoint(LENGTH, 0), new PlanePoint(LENGTH, 1), new PlanePoint(0, 1));
        List<Segment> edges = IntStream.range(0, 4)
                .mapToObj(i -> Segment.line("edge" + i, corners.get(i), corners.get((i + 1) % 4)))
                .toList();
        return PlaneBody.of(new Outline(edges, List.of()), false, 0)
                .withSupport(Site.edges("edge3"), true, true)
                .withSizes(PlaneBody.Sizes.DEFAULT.withElement(element));
    }

    private static Optional<String> warning(double element) {
        return Slenderness.warning(BoundarySystem.check(cantilever(element), Cancellation.NEVER));
    }

    /** Against Timoshenko's beam, with a unit modulus, depth and thickness. */
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.5})
    void theWarningTellsHowFarTheDeflectionIsOut(double element) {
        Site tip = Site.edges("edge1");
        double deflection = Dipoles.of(
                        BoundarySystem.of(cantilever(element), Cancellation.NEVER),
                        List.of(LoadCase.of(new LoadCase.Force(tip, 0, 1, 0))),
                        1,
                        1)
                .reading(new Probe.MeanMovement(tip, 0, 1))
                .perLoad(0);
        double percent = 100 * (1 - deflection / (4 * LENGTH * LENGTH * LENGTH + 2.4 * LENGTH));
        double told = Double.parseDouble(warning(element).orElseThrow().replaceAll(".*out by (\\d+) %.*", "$1"));
        assertEquals(percent, told, 0.2 * percent);
    }

    @Test
    void theUsualElementsGiveNoWarning() {
        assertEquals(Optional.empty(), warning(0));
    }
}
