package org.fissura.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fissura.frame.Frame.Block;
import org.fissura.frame.Frame.End;
import org.fissura.frame.Frame.Load;
import org.fissura.frame.Frame.Material;
import org.fissura.frame.Frame.Member;
import org.fissura.frame.Frame.Node;
import org.fissura.frame.Frame.Section;
import org.fissura.frame.Frame.Support;
import org.fissura.frame.FrameLife.Options;

/** Small frames, and the closed form of a hinge whose moment range does not change. */
final class Frames {
    static final Material STEEL = Material.paris(200e9, 6e-12, 3);
    static final Section SQUARE = Section.rectangle(0.2, 0.2);

    private Frames() {}

    static Node node(double x, double y, Support support) {
        return new Node(x + "," + y, x, y, support);
    }

    static Member member(End from, End to) {
        return new Member(from, to, SQUARE, STEEL);
    }

    static Member member(int from, int to) {
        return member(End.at(from), End.at(to));
    }

    /** Node 0 is the root and node 1 the tip, 2 m along x. */
    static Frame cantilever(Section section, Material material, double rootCrack) {
        return new Frame(
                List.of(node(0, 0, Support.FIXED), node(2, 0, Support.FREE)),
                List.of(new Member(new End(0, false, rootCrack), End.at(1), section, material)));
    }

    static Frame cantilever() {
        return cantilever(SQUARE, STEEL, 0);
    }

    /** One member of 2 m along x. */
    static Frame beam(Support left, Support right) {
        return new Frame(List.of(node(0, 0, left), node(2, 0, right)), List.of(member(0, 1)));
    }

    /** 4 m wide and 3 m high, with nodes 0 to 3 clockwise from the left foot. */
    static Frame portal(Support left, Support right, Member beam) {
        return new Frame(
                List.of(node(0, 0, left), node(0, 3, Support.FREE), node(4, 3, Support.FREE), node(4, 0, right)),
                List.of(member(0, 1), beam, member(2, 3)));
    }

    static FrameLife life(Frame frame, Load... loads) {
        return FrameLife.of(frame, List.of(Block.untilFailure(loads)), Options.DEFAULT);
    }

    /** The cycles from one a/h to a damage: N = h (x0^p - x^p) / (p c (k m)^n), with p = 1 + n (alpha + 1) / 2. */
    static double closedForm(
            Section section, Material material, double length, double moment, double start, double damage) {
        double p = 1 + material.exponent() * (section.alpha() + 1) / 2;
        double k = Math.sqrt(section.alpha() * length / (6 * section.inertia() * section.width() * section.depth()));
        double growth =
                material.coefficient() * Math.pow(k * moment / material.referenceIntensity(), material.exponent());
        return section.depth() * (Math.pow(1 - start, p) - Math.pow(1 - damage, p / section.alpha())) / (p * growth);
    }

    static double closedForm(double length, double moment) {
        return closedForm(SQUARE, STEEL, length, moment, 0, 0.9);
    }

    static void assertWithin(double share, double expected, double actual) {
        assertEquals(expected, actual, share * Math.abs(expected));
    }
}
