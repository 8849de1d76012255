package org.fissura.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A plane frame in N, m and Pa, with x to the right and y upward. Bad numbers throw IllegalArgumentException. */
public record Frame(List<Node> nodes, List<Member> members) {
    public Frame {
        nodes = List.copyOf(nodes);
        members = List.copyOf(members);
        if (members.isEmpty()) {
            throw new IllegalArgumentException("A frame needs a member.");
        }
        for (Member member : members) {
            Objects.checkIndex(member.from().node(), nodes.size());
            Objects.checkIndex(member.to().node(), nodes.size());
        }
    }

    /** What holds a node. A roller is named after the axis along which it rolls. */
    public enum Support {
        FREE,
        FIXED,
        PINNED,
        ROLLER_X,
        ROLLER_Y;

        /** Whether it holds the movement along x (0) or y (1), or the rotation (2). */
        public boolean holds(int axis) {
            return switch (this) {
                case FREE -> false;
                case FIXED -> true;
                case PINNED -> axis < 2;
                case ROLLER_X -> axis == 1;
                case ROLLER_Y -> axis == 0;
            };
        }
    }

    /** A joint. */
    public record Node(String name, double x, double y, Support support) {
        public Node {
            requireFinite("node", x, y);
        }
    }

    /** One end of a member, at the node of this index. A released end carries no moment and does not crack. */
    public record End(int node, boolean released, double crackDepth) {
        public End {
            if (!(crackDepth >= 0)) {
                throw new IllegalArgumentException("A crack's depth cannot be negative.");
            }
            if (released && crackDepth > 0) {
                throw new IllegalArgumentException("A released end has no hinge to crack.");
            }
        }

        public static End at(int node) {
            return new End(node, false, 0);
        }
    }

    /** An elastic beam with a hinge at each end. */
    public record Member(End from, End to, Section section, Material material) {
        public Member {
            if (Math.max(from.crackDepth(), to.crackDepth()) >= section.depth()) {
                throw new IllegalArgumentException("A crack must be less deep than its section.");
            }
        }
    }

    /** A section whose damage is D = 1 - (1 - a/depth)^alpha, for a crack as wide as the width. */
    public record Section(double area, double inertia, double width, double depth, double alpha) {
        public Section {
            requirePositive("section", area, inertia, width, depth, alpha);
        }

        public static Section rectangle(double width, double depth) {
            return new Section(width * depth, width * depth * depth * depth / 12, width, depth, 3);
        }
    }

    /** A material in which da/dN = coefficient (dK / referenceIntensity)^exponent, in m and Pa m^0.5. */
    public record Material(double youngsModulus, double coefficient, double exponent, double referenceIntensity) {
        public Material {
            requirePositive("material", youngsModulus, coefficient, exponent, referenceIntensity);
        }

        /** The Paris law, with a constant for m/cycle and MPa m^0.5. */
        public static Material paris(double youngsModulus, double coefficient, double exponent) {
            return new Material(youngsModulus, coefficient, exponent, 1e6);
        }

        /** The energy form, with a constant for m/cycle and J/m^2. */
        public static Material energy(double youngsModulus, double coefficient, double exponent) {
            return new Material(youngsModulus, coefficient, 2 * exponent, Math.sqrt(youngsModulus));
        }
    }

    /** The ranges, not amplitudes, of the loads at a node. The moment is anticlockwise. */
    public record Load(int node, double fx, double fy, double moment) {
        public Load {
            requireFinite("load", fx, fy, moment);
        }
    }

    /** Cycles of loads that act in phase. The cycles may be infinite. */
    public record Block(double cycles, List<Load> loads) {
        public Block {
            loads = List.copyOf(loads);
            if (!(cycles > 0)) {
                throw new IllegalArgumentException("A block needs cycles.");
            }
        }

        public static Block untilFailure(Load... loads) {
            return new Block(Double.POSITIVE_INFINITY, List.of(loads));
        }
    }

    private static void requireFinite(String what, double... values) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Every number of a " + what + " must be finite.");
        }
    }

    private static void requirePositive(String what, double... values) {
        if (!Arrays.stream(values).allMatch(value -> value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("Every number of a " + what + " must be greater than zero.");
        }
    }
}
