package org.fissura.cohesive.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fissura.cohesive.elastic.Line;
import org.fissura.core.units.Unit;
import org.fissura.fem.meshing.PlanePoint;

/**
 * Finds a slender member whose boundary elements are too long for it to bend freely. With elements of length h, a
 * cantilever of length L and depth d deflects too little by about 0.11 (L/d) (h/d)², as measured against beam theory. So
 * each element on one face of a member adds 0.11 (h/d)³.
 */
final class Slenderness {
    private static final double ERROR = 0.11;
    private static final double NOTABLE = 0.03;
    private static final double AIM = 0.01;

    /** A member shorter than so many depths is no beam. */
    private static final double SHORTEST = 3;

    /** The cosine between the faces of a member, and between one element of a face and the next. */
    private static final double PARALLEL = 0.99;

    private final List<Line> lines;
    private final double[] cosines;
    private final double[] sines;

    /** One face of a member, with its length in depths and its longest element. */
    private record Face(PlanePoint start, double depths, double error, double element) {}

    private Slenderness(List<Line> lines) {
        this.lines = lines;
        cosines = lines.stream().mapToDouble(Line::cos).toArray();
        sines = lines.stream().mapToDouble(Line::sin).toArray();
    }

    /** For the elements of a boundary, loop after loop. */
    static Optional<String> warning(List<Line> boundary) {
        return new Slenderness(boundary)
                .faces().stream()
                        .filter(face -> face.depths() >= SHORTEST && face.error() > NOTABLE)
                        .max(Comparator.comparingDouble(Face::error))
                        .map(Slenderness::words);
    }

    private static String words(Face face) {
        return "The boundary elements are too long for the slender member that starts at " + face.start()
                + " m. If it bends, its movements and stresses may be out by "
                + Math.round(100 * face.error() / (1 + face.error()))
                + " %. Give an element size of "
                + Unit.readable("m", face.element()).format(face.element() * Math.sqrt(AIM / face.error()), 2)
                + " or less.";
    }

    private List<Face> faces() {
        List<Face> faces = new ArrayList<>();
        boolean open = false;
        for (int e = 0; e < lines.size(); e++) {
            Line line = lines.get(e);
            double depths = line.length() / depth(e);
            if (depths > 0) {
                Face face = open && line.from().equals(lines.get(e - 1).to()) && alignment(e - 1, e) > PARALLEL
                        ? faces.remove(faces.size() - 1)
                        : new Face(line.from(), 0, 0, 0);
                faces.add(new Face(
                        face.start(),
                        face.depths() + depths,
                        face.error() + ERROR * depths * depths * depths,
                        Math.max(face.element(), line.length())));
            }
            open = depths > 0;
        }
        return faces;
    }

    /** From the middle of an element to the nearest one that faces it through the body; infinite if none does. */
    private double depth(int element) {
        PlanePoint middle = lines.get(element).at(0);
        double depth = Double.POSITIVE_INFINITY;
        for (int other = 0; other < lines.size(); other++) {
            if (alignment(element, other) < -PARALLEL) {
                Line wall = lines.get(other);
                double height = wall.side(middle);
                if (height > 0 && height < depth && wall.distance(middle) < 1.01 * height) {
                    depth = height;
                }
            }
        }
        return depth;
    }

    private double alignment(int one, int other) {
        return cosines[one] * cosines[other] + sines[one] * sines[other];
    }
}
