package org.fissura.fem.meshing;

import java.util.List;
import java.util.stream.Stream;

/** A region of the plane. In each loop a segment starts where the one before ends; a loop may run either way round. */
public record Outline(List<Segment> boundary, List<List<Segment>> holes) {
    public Outline {
        boundary = List.copyOf(boundary);
        holes = holes.stream().map(List::copyOf).toList();
    }

    /** Those of the boundary, and then those of each hole. */
    public List<Segment> segments() {
        return Stream.concat(boundary.stream(), holes.stream().flatMap(List::stream))
                .toList();
    }
}
