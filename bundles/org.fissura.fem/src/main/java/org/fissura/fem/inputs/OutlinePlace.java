package org.fissura.fem.inputs;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.core.NoAnswerException;
import org.fissura.fem.meshing.Outline;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.meshing.Segment;

/** A point of an outline as a fraction of one of its segments, so that it can be found again when the dimensions change. */
record OutlinePlace(int segments, int segment, double fraction) {
    static OutlinePlace nearest(Outline outline, PlanePoint point) {
        List<Segment> all = outline.segments();
        return IntStream.range(0, all.size())
                .mapToObj(index -> new OutlinePlace(all.size(), index, fraction(all.get(index), point)))
                .min(Comparator.comparingDouble(
                        place -> all.get(place.segment).at(place.fraction).distance(point)))
                .orElseThrow();
    }

    private static double fraction(Segment segment, PlanePoint point) {
        double low = 0;
        double high = 1;
        while (high - low > 1e-12) {
            double third = (high - low) / 3;
            if (segment.at(low + third).distance(point)
                    < segment.at(high - third).distance(point)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return (low + high) / 2;
    }

    /** Points along a length of the outline around this place, as far as its segment reaches. */
    List<PlanePoint> stretch(Outline outline, double length) {
        Segment own = outline.segments().get(segment);
        return IntStream.rangeClosed(-4, 4)
                .mapToObj(step -> own.at(Math.max(0, Math.min(1, fraction + step * length / (8 * own.length())))))
                .toList();
    }

    PlanePoint on(Outline outline) {
        List<Segment> all = outline.segments();
        if (all.size() != segments) {
            throw new NoAnswerException("the outline has gained or lost an edge");
        }
        return all.get(segment).at(fraction);
    }
}
