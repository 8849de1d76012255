package org.fissura.cohesive.elastic;

import static org.fissura.cohesive.elastic.Bodies.at;
import static org.fissura.cohesive.elastic.Bodies.beam;
import static org.fissura.cohesive.elastic.Bodies.loaded;
import static org.fissura.cohesive.elastic.Bodies.rectangle;
import static org.fissura.cohesive.elastic.Bodies.sized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.Cancellation;
import org.fissura.fem.meshing.Outline;
import org.junit.jupiter.api.Test;

class BodyFaultTest {
    private static final PlaneBody SQUARE = sized(PlaneBody.of(rectangle(1, 1), false, 0.2), 0.5);

    private static void assertFault(PlaneBody body, BodyFault.Part part, String name, String words) {
        BodyFault fault = assertThrows(BodyFault.class, () -> BoundarySystem.check(body, Cancellation.NEVER));
        assertEquals(part + " " + name, fault.part() + " " + fault.name());
        assertTrue(fault.getMessage().contains(words), fault.getMessage());
    }

    @Test
    void anOpenOutline() {
        Outline open = new Outline(rectangle(1, 1).boundary().subList(0, 3), List.of());
        assertFault(PlaneBody.of(open, false, 0.2), BodyFault.Part.SEGMENT, "top", "Close the outline");
    }

    @Test
    void misplacedNotches() {
        BodyFault.Part notch = BodyFault.Part.NOTCH;
        assertFault(beam().withNotch("n", at(0.2, -0.1), at(0.2, 0.1)), notch, "n", "crosses the boundary");
        assertFault(beam().withNotch("n", at(0.2, 0), at(0.2, -0.1)), notch, "n", "outside");
        assertFault(beam().withNotch("n", at(2, 0), at(2, 0.1)), notch, "n", "outside");
        assertFault(beam().withNotch("n", at(0.2, 0.1), at(0.2, 0.2)), notch, "n", "tip on the boundary");
        assertFault(beam().withNotch("n", at(0.2, 0.1), at(0.2, 0.1)), notch, "n", "no length");
        assertFault(beam().withNotch("n", at(0.4, 0.02), at(0.5, 0.02)), notch, "n", "notch 'notch'");
        assertFault(beam().withNotch("n", at(0.41, 0.04), at(0.41, 0.1)), notch, "n", "notch 'notch'");
    }

    @Test
    void misplacedPadsAndMouths() {
        assertFault(beam().withPad("p", at(0.2, 0.02), 0.01), BodyFault.Part.PAD, "p", "off the boundary");
        assertFault(beam().withPad("p", at(0, 0), 0.02), BodyFault.Part.PAD, "p", "overlaps pad 'a'");
        assertFault(beam().withMouth(at(0.2, 0.1)), BodyFault.Part.MOUTH, "", "not on the boundary");
    }

    @Test
    void tooFewSupportsSayWhatIsFree() {
        BodyFault.Part supports = BodyFault.Part.SUPPORTS;
        assertFault(SQUARE, supports, "", "slide along x and y.");
        assertFault(SQUARE.withSupport(Site.edges("left"), true, false), supports, "", "slide along y.");
        assertFault(
                SQUARE.withPad("p", at(0.5, 0), 0.1).withSupport(Site.pad("p"), true, true),
                supports,
                "",
                "turn about (0.5, 0.0)");
        assertFault(
                SQUARE.withSupport(Site.edges("left"), false, true).withSupport(Site.edges("top"), true, false),
                supports,
                "",
                "turn about (0.0, 1.0)");
    }

    @Test
    void loadsAndProbesThatCannotBe() {
        PlaneBody held = SQUARE.withSupport(Site.edges("left"), true, true);
        assertThrows(BodyFault.class, () -> loaded(held, 1, new LoadCase.Movement(Site.edges("right"), 1, 0)));
        assertThrows(BodyFault.class, () -> loaded(held, 1, new LoadCase.RemoteStress(1, 0, 0)));
        assertThrows(BodyFault.class, () -> loaded(held, 1).reading(new Probe.Movement(at(2, 0), 1, 0)));
    }

    @Test
    void tooManyElementsOrNotchesAreRefused() {
        PlaneBody held = SQUARE.withSupport(Site.edges("left"), true, true);
        assertFault(sized(held, 1e-12), BodyFault.Part.SEGMENT, "bottom", "more than 10000 elements");
        assertFault(sized(held, 3e-4), BodyFault.Part.SEGMENT, "top", "more than 10000 elements");
        for (int i = 1; i <= 101; i++) {
            held = held.withNotch("n" + i, at(i / 200.0, 0.4), at(i / 200.0, 0.6));
        }
        assertFault(held, BodyFault.Part.NOTCH, "n101", "may have 100");
    }
}
