package org.fissura.fem.inputs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.fem.meshing.MeshSizes;
import org.fissura.fem.meshing.Outline;
import org.fissura.fem.meshing.OutlineException;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.meshing.Segment;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.bodies.Corner;
import org.fissura.model.bodies.Hole;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.bodies.RoundHole;
import org.fissura.model.bodies.ShapedHole;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.CornerLoop;
import org.fissura.model.values.Input;

/** The outline of a plane part as a function of the parameters, in metres. Threads may share it. */
public final class OutlineInputs {
    private static final BodiesPackage BODIES = BodiesPackage.eINSTANCE;
    private static final Input ZERO = Input.constant(0);

    /** Compiles an attribute, as {@link Scope#optionalInput} does. */
    @FunctionalInterface
    public interface Reader {
        Optional<Input> input(EObject owner, EAttribute attribute);
    }

    /**
     * An outline with the user's names. Its segments are named for messages, as "edge 2" or "fillet 1 of hole 3".
     *
     * @param edges for each name of edges, holes or rounded corners, the names of its segments
     * @param points for each name of sharp corners, where they lie
     * @param segmentSizes the sizes of elements that are asked for on fillets
     * @param pointSizes those at sharp corners
     */
    public record Drawing(
            Outline outline,
            Map<String, List<String>> edges,
            Map<String, List<PlanePoint>> points,
            Map<String, Double> segmentSizes,
            List<MeshSizes.AtPoint> pointSizes) {}

    private record Mark(
            Input x, Input y, Input fillet, Input radius, String edge, String point, Input size, Place place) {}

    /** A round hole has one mark, which is its centre. */
    private record Loop(String name, boolean round, List<Mark> marks) {
        String segment(int corner, boolean fillet) {
            return round ? name : (fillet ? "fillet " : "edge ") + (corner + 1) + (name.isEmpty() ? "" : " of " + name);
        }
    }

    private final List<Loop> loops = new ArrayList<>();
    private final Place whole;

    public OutlineInputs(PlanePart part, Reader reader) {
        whole = Elements.place(part);
        loops.add(loop("", part.getCorners(), reader));
        for (Hole hole : part.getHoles()) {
            String name = "hole " + loops.size();
            if (hole instanceof RoundHole round) {
                Mark centre = new Mark(
                        reader.input(round, BODIES.getRoundHole_X()).orElseThrow(() -> missing(round)),
                        reader.input(round, BODIES.getRoundHole_Y()).orElseThrow(() -> missing(round)),
                        ZERO,
                        reader.input(round, BODIES.getRoundHole_Radius()).orElseThrow(() -> missing(round)),
                        label(round.getEdge()),
                        "",
                        ZERO,
                        Elements.place(round));
                loops.add(new Loop(name, true, List.of(centre)));
            } else {
                loops.add(loop(name, ((ShapedHole) hole).getCorners(), reader));
            }
        }
    }

    private static Loop loop(String name, List<Corner> corners, Reader reader) {
        return new Loop(
                name,
                false,
                corners.stream()
                        .map(corner -> new Mark(
                                reader.input(corner, BODIES.getCorner_X()).orElseThrow(() -> missing(corner)),
                                reader.input(corner, BODIES.getCorner_Y()).orElseThrow(() -> missing(corner)),
                                reader.input(corner, BODIES.getCorner_Fillet()).orElse(ZERO),
                                reader.input(corner, BODIES.getCorner_Radius()).orElse(ZERO),
                                label(corner.getEdge()),
                                label(corner.getPoint()),
                                reader.input(corner, BODIES.getCorner_ElementSize())
                                        .orElse(ZERO),
                                Elements.place(corner)))
                        .toList());
    }

    private static InputException missing(EObject element) {
        return new InputException(Elements.place(element), "A coordinate or the radius is missing. Give it.");
    }

    private static String label(String name) {
        return name == null ? "" : name.strip();
    }

    private Stream<Mark> marks() {
        return loops.stream().flatMap(loop -> loop.marks.stream());
    }

    public boolean varies() {
        return marks().flatMap(mark -> Stream.of(mark.x, mark.y, mark.fillet, mark.radius))
                .anyMatch(Input::varies);
    }

    /** The size of elements that each corner asks for, or zero. */
    List<Double> cornerSizes() {
        return marks().map(mark -> mark.size.nominal()).toList();
    }

    /** Throws {@link InputException} at a corner whose numbers make no loop. Crossings are left to the mesher. */
    public Drawing at(double[] parameters) {
        try {
            return drawing(parameters);
        } catch (OutlineException fault) {
            throw placed(fault);
        }
    }

    private Drawing drawing(double[] parameters) {
        Drawing names = new Drawing(
                new Outline(List.of(), List.of()),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new ArrayList<>());
        List<List<Segment>> drawn = new ArrayList<>();
        for (Loop loop : loops) {
            if (loop.round) {
                Mark centre = loop.marks.get(0);
                drawn.add(Segment.circle(loop.name, point(centre, parameters), centre.radius.value(parameters)));
                put(names.edges, centre.edge, loop.name);
            } else {
                drawn.add(segments(loop, parameters, names));
            }
        }
        return new Drawing(
                new Outline(drawn.get(0), drawn.subList(1, drawn.size())),
                names.edges,
                names.points,
                names.segmentSizes,
                names.pointSizes);
    }

    private static List<Segment> segments(Loop loop, double[] parameters, Drawing names) {
        List<Segment> segments = new ArrayList<>();
        BitSet rounded = new BitSet();
        for (CornerLoop.Stroke stroke : strokes(loop, parameters)) {
            Mark mark = loop.marks.get(stroke.corner());
            String name = loop.segment(stroke.corner(), stroke.isFillet());
            segments.add(new Segment(
                    name,
                    new PlanePoint(stroke.from().x(), stroke.from().y()),
                    new PlanePoint(stroke.to().x(), stroke.to().y()),
                    stroke.sweep()));
            put(names.edges, stroke.isFillet() ? mark.point : mark.edge, name);
            if (stroke.isFillet()) {
                rounded.set(stroke.corner());
                if (mark.size.nominal() > 0) {
                    names.segmentSizes.put(name, mark.size.nominal());
                }
            }
        }
        for (int corner = rounded.nextClearBit(0);
                corner < loop.marks.size();
                corner = rounded.nextClearBit(corner + 1)) {
            Mark mark = loop.marks.get(corner);
            put(names.points, mark.point, point(mark, parameters));
            if (mark.size.nominal() > 0) {
                names.pointSizes.add(new MeshSizes.AtPoint(point(mark, parameters), mark.size.nominal()));
            }
        }
        return segments;
    }

    private static List<CornerLoop.Stroke> strokes(Loop loop, double[] parameters) {
        try {
            return CornerLoop.strokes(loop.marks.stream()
                    .map(mark -> new CornerLoop.Vertex(
                            mark.x.value(parameters),
                            mark.y.value(parameters),
                            mark.fillet.value(parameters),
                            mark.radius.value(parameters)))
                    .toList());
        } catch (CornerLoop.Fault fault) {
            Place at = loop.marks.get(fault.corner()).place;
            throw new InputException(
                    new Place(
                            at.source(),
                            at.line(),
                            at.element(),
                            fault.attribute().getName(),
                            at.path()),
                    fault.getMessage());
        }
    }

    private static PlanePoint point(Mark mark, double[] parameters) {
        return new PlanePoint(mark.x.value(parameters), mark.y.value(parameters));
    }

    private static <T> void put(Map<String, List<T>> named, String name, T member) {
        if (!name.isEmpty()) {
            named.computeIfAbsent(name, absent -> new ArrayList<>()).add(member);
        }
    }

    /** The corner or hole that a segment belongs to, or else the part. */
    public Place placeOf(String segment) {
        for (Loop loop : loops) {
            for (int corner = 0; corner < loop.marks.size(); corner++) {
                if (segment.equals(loop.segment(corner, false)) || segment.equals(loop.segment(corner, true))) {
                    return loop.marks.get(corner).place;
                }
            }
        }
        return whole;
    }

    public InputException placed(OutlineException fault) {
        return new InputException(
                placeOf(fault.segment()),
                fault.getMessage() + (fault.getMessage().contains("(") ? " Coordinates are in metres." : ""));
    }
}
