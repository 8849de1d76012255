package org.fissura.wind.response;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeUnits;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.ElementProbe;
import org.fissura.wind.loads.Site;
import org.fissura.wind.loads.Station;

/**
 * Finds the stress points of a structure, for one thread.
 *
 * <p>On an upright member an angle is measured like a heading: from x towards y if z is up, and from z towards x if y is.
 * On any other, zero is the side that faces heading zero, or the top if the member lies along that heading. The angle then
 * grows by the right hand about the member, taken upwards.
 */
public final class StressPoints {
    /** The nearest of these fibres misses a tube's bending stress by 0.21 % at most. */
    private static final int AROUND_TUBE = 48;

    private static final double PARALLEL = 1e-6;
    private static final List<Vector3> AXES = List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

    private final Structure structure;
    private final FeMesh mesh;
    private final double metres;
    private final List<Station> members;
    private final int up;
    private final ElementProbe probe;

    /** Takes the stations for the direction of the member that a solid is part of. */
    public StressPoints(Structure structure, FeUnits units, List<Station> stations, Site.Up up) {
        this.structure = structure;
        this.up = up == Site.Up.Y ? 1 : 2;
        mesh = structure.mesh();
        metres = units.length();
        members =
                stations.stream().filter(station -> station.axis().isPresent()).toList();
        probe = new ElementProbe(structure);
    }

    /** Those of each element in turn. */
    public List<StressPoint> all() {
        return IntStream.range(0, mesh.elementCount())
                .mapToObj(this::in)
                .flatMap(List::stream)
                .toList();
    }

    /** The integration points of a solid, or those {@link #around} both ends of a bar. Other elements have none. */
    public List<StressPoint> in(int element) {
        int dimension = mesh.type(element).dimension();
        if (dimension == 1) {
            return Stream.concat(around(element, 0).stream(), around(element, 1).stream())
                    .toList();
        }
        return dimension == 3 ? integrationPoints(element) : List.of();
    }

    /**
     * The fibres at one end of a bar: 48 round a tube from the angle zero, the corners of a rectangle and the middles of its
     * sides, or the centre of a truss. A general profile has no outline, and so none.
     */
    public List<StressPoint> around(int element, int end) {
        if (structure.sections().get(element) instanceof Section.Truss) {
            return List.of(fibre(element, end, probe.axes(element).get(0), Vector3.ZERO, 0));
        }
        if (!(structure.sections().get(element) instanceof Section.Beam beam)
                || beam.profile() instanceof Profile.General) {
            return List.of();
        }
        List<Vector3> axes = probe.axes(element);
        if (!(beam.profile() instanceof Profile.Rectangle rectangle)) {
            Compass compass = compass(axes.get(0));
            return IntStream.range(0, AROUND_TUBE)
                    .mapToObj(i -> onOutline(element, end, axes, compass, 2 * Math.PI * i / AROUND_TUBE))
                    .toList();
        }
        int[] sides = {1, 1, 0, -1, -1, -1, 0, 1};
        List<StressPoint> points = new ArrayList<>();
        for (int i = 0; i < sides.length; i++) {
            Vector3 offset = axes.get(1)
                    .times(sides[i] * rectangle.alongFirst())
                    .plus(axes.get(2).times(sides[(i + 6) % sides.length] * rectangle.alongSecond()))
                    .times(metres / 2);
            points.add(fibre(
                    element, end, axes.get(0), offset, compass(axes.get(0)).angle(offset)));
        }
        return List.copyOf(points);
    }

    /** The fibre of a tube's or rectangle's outline at any angle, or the centre of a truss. Other elements have none. */
    public Optional<StressPoint> at(int element, int end, double angle) {
        if (structure.sections().get(element) instanceof Section.Beam beam
                && !(beam.profile() instanceof Profile.General)) {
            List<Vector3> axes = probe.axes(element);
            return Optional.of(onOutline(element, end, axes, compass(axes.get(0)), angle));
        }
        return around(element, end).stream().findFirst();
    }

    private StressPoint onOutline(int element, int end, List<Vector3> axes, Compass compass, double angle) {
        Vector3 out = compass.direction(angle);
        Profile profile = ((Section.Beam) structure.sections().get(element)).profile();
        double across = profile instanceof Profile.Rectangle rectangle
                ? Math.min(
                        rectangle.alongFirst() / Math.abs(out.dot(axes.get(1))),
                        rectangle.alongSecond() / Math.abs(out.dot(axes.get(2))))
                : ((Profile.Tube) profile).diameter();
        return fibre(element, end, axes.get(0), out.times(metres * across / 2), withinTurn(angle));
    }

    private StressPoint fibre(int element, int end, Vector3 axis, Vector3 offset, double angle) {
        int node = mesh.node(element, end);
        return new StressPoint(
                element, end, node, mesh.position(node).times(metres).plus(offset), axis, offset, angle);
    }

    private List<StressPoint> integrationPoints(int element) {
        List<Vector3> places = probe.integrationPoints(element);
        Vector3 middle = places.stream().reduce(Vector3.ZERO, Vector3::plus).times(metres / places.size());
        Optional<Station> nearest =
                members.stream().min(Comparator.comparingDouble(station -> distance(station, middle)));
        Vector3 axis = nearest.flatMap(Station::axis).orElse(AXES.get(up));
        Vector3 centre = nearest.map(Station::centre).orElse(Vector3.ZERO);
        Compass compass = compass(axis);
        List<StressPoint> points = new ArrayList<>();
        for (Vector3 place : places) {
            Vector3 position = place.times(metres);
            Vector3 offset = across(position.minus(centre), axis);
            points.add(new StressPoint(
                    element, points.size(), StressPoint.NONE, position, axis, offset, compass.angle(offset)));
        }
        return List.copyOf(points);
    }

    /** To the nearest point of the station's length. */
    private static double distance(Station station, Vector3 position) {
        Vector3 axis = station.axis().orElseThrow();
        Vector3 away = position.minus(station.centre());
        double half = station.length() / 2;
        return away.minus(axis.times(Math.max(-half, Math.min(half, away.dot(axis)))))
                .length();
    }

    private Compass compass(Vector3 axis) {
        double sense = IntStream.of(up, up + 2, up + 1)
                .mapToDouble(each -> axis.along(each % 3))
                .filter(part -> Math.abs(part) > PARALLEL)
                .findFirst()
                .orElse(1);
        Vector3 zero = across(AXES.get((up + 1) % 3), axis);
        if (zero.length() < PARALLEL) {
            zero = across(AXES.get(up), axis);
        }
        zero = zero.times(1 / zero.length());
        return new Compass(zero, axis.times(Math.signum(sense)).cross(zero));
    }

    private static Vector3 across(Vector3 vector, Vector3 axis) {
        return vector.minus(axis.times(vector.dot(axis)));
    }

    /** Rounding just below zero must not turn into a whole turn. */
    private static double withinTurn(double angle) {
        return Math.max(0, angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI) + 1e-9));
    }

    /** The directions of the angles zero and a quarter turn. */
    private record Compass(Vector3 zero, Vector3 quarter) {
        Vector3 direction(double angle) {
            return zero.times(StrictMath.cos(angle)).plus(quarter.times(StrictMath.sin(angle)));
        }

        double angle(Vector3 offset) {
            return withinTurn(StrictMath.atan2(offset.dot(quarter), offset.dot(zero)));
        }
    }
}
