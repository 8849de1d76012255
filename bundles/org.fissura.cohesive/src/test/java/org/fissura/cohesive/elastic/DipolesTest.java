package org.fissura.cohesive.elastic;

import static org.fissura.cohesive.elastic.Bodies.E;
import static org.fissura.cohesive.elastic.Bodies.ONE;
import static org.fissura.cohesive.elastic.Bodies.at;
import static org.fissura.cohesive.elastic.Bodies.beam;
import static org.fissura.cohesive.elastic.Bodies.loaded;
import static org.fissura.cohesive.elastic.Bodies.read;
import static org.fissura.cohesive.elastic.Bodies.sized;
import static org.fissura.cohesive.elastic.Bodies.state;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.Cancellation;
import org.fissura.fem.meshing.PlanePoint;
import org.junit.jupiter.api.Test;

class DipolesTest {
    private static final LoadCase.Force FORCE = new LoadCase.Force(Site.pad("load"), 0, -1, 0);
    private static final Probe OPENING = new Probe.MouthOpening(at(0.41, 0));
    private static final Probe DEFLECTION = new Probe.Movement(at(0.41, 0.05), 0, -1);
    private static final Dipoles BEAM = loaded(beam(), 1e-3, FORCE);

    /** Against finite elements of 0.625 mm. */
    @Test
    void theDefaultMeshGivesTheCompliancesOfANotchedBeam() {
        assertEquals(1, read(BEAM, DEFLECTION) / 0.943e-6, 0.01);
        assertEquals(1, read(BEAM, OPENING) / 0.320e-6, 0.01);
        assertEquals(0.5, read(BEAM, new Probe.Force(Site.pad("b"), 0, 1)), 0.001);
    }

    @Test
    void aSymmetricBodyHasASymmetricMeshAndNoSlip() {
        List<Line> elements = BEAM.system().elements();
        for (Line line : elements) {
            PlanePoint image = at(0.82 - line.from().x(), line.from().y());
            assertTrue(elements.stream().anyMatch(other -> other.from().distance(image) < 1e-12), "at " + image);
        }
        double[] jumps = BEAM.freeJumps(1);
        for (int i = 0; i < jumps.length; i += 2) {
            assertEquals(0, jumps[i + 1] / jumps[0], 1e-4);
        }
    }

    @Test
    void aShutCrackBeyondTheNotchLeavesTheMovementOfItsTip() {
        Dipoles grown = BEAM.copy();
        grown.append(at(0.41, 0.05), at(0.41, 0.06));
        assertEquals(read(BEAM, DEFLECTION), grown.reading(DEFLECTION).value(ONE, BEAM.freeJumps(1)), 1e-18);
    }

    @Test
    void droppedElementsAreSharedAndReadingsFollow() {
        Dipoles grown = BEAM.copy();
        Reading reading = grown.reading(OPENING);
        int last = grown.append(at(0.41, 0.05), at(0.41, 0.06));
        CrackElement built = grown.crack(last);
        double straight = reading.value(ONE, grown.freeJumps(1));
        grown.truncate(last);
        Dipoles copy = grown.rescaled(2 * E, 2e-3);
        copy.append(at(0.41, 0.05), at(0.41, 0.06));
        assertSame(built, copy.crack(last));
        assertEquals(straight / 4, read(copy, OPENING), 1e-18);
        grown.append(at(0.41, 0.05), at(0.42, 0.06));
        assertEquals(read(grown, OPENING), reading.value(ONE, grown.freeJumps(1)));
        assertEquals(last, BEAM.size());
    }

    @Test
    void aMovedPadAndALoadedOneAgree() {
        PlaneBody body = sized(beam(), 0.04);
        Dipoles forced = loaded(body, 1e-3, FORCE);
        double sink = read(forced, new Probe.MeanMovement(Site.pad("load"), 0, 1));
        Dipoles moved = loaded(body.withSupport(Site.pad("load"), false, true), 1e-3)
                .withLoads(List.of(LoadCase.of(new LoadCase.Movement(Site.pad("load"), 0, sink))));
        assertEquals(-1, read(moved, new Probe.Force(Site.pad("load"), 0, 1)), 1e-8);
        assertEquals(-3, read(moved.rescaled(3 * E, 1e-3), new Probe.Force(Site.pad("load"), 0, 1)), 1e-8);
        assertEquals(1, read(moved, OPENING) / read(forced, OPENING), 1e-8);
    }

    @Test
    void statesWithFewerCracksShareTheRowsOfAMap() {
        Dipoles grown = BEAM.copy();
        grown.append(at(0.41, 0.05), at(0.41, 0.06));
        PlanePoint point = at(0.35, 0.1);
        Fields fields = Fields.of(List.of(state(BEAM), state(grown)), List.of(point), Cancellation.NEVER);
        assertEquals(
                read(BEAM, new Probe.StressAt(point, 1, 0, 0)),
                fields.stress(0, 0).xx(),
                1e-6);
        assertEquals(
                read(grown, new Probe.Movement(point, 0, 1)),
                fields.movement(1, 0).y(),
                1e-15);
    }

    @Test
    void aReshapedBodyKeepsItsNumbersOfElements() {
        PlaneBody body = PlaneBody.of(Bodies.rectangle(1, 1), false, 0.2).withSupport(Site.edges("left"), true, true);
        BoundarySystem system = BoundarySystem.of(sized(body, 0.1), Cancellation.NEVER);
        PlaneBody wider = sized(
                PlaneBody.of(Bodies.rectangle(1.15, 1), false, 0.2).withSupport(Site.edges("left"), true, true), 0.1);
        assertTrue(BoundarySystem.check(wider, Cancellation.NEVER).size()
                > system.elements().size());
        assertEquals(
                system.elements().size(),
                system.reshaped(wider, Cancellation.NEVER).elements().size());
    }
}
