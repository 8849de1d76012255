package org.fissura.wind.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fissura.core.Internal;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeUnits;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;

/** Divides a structure into the stations at which the wind loads it. No member shelters another. */
public final class Stations {
    /** The cosine of the sharpest bend, 10°, through which a member still counts as straight. */
    static final double STRAIGHT = 0.985;

    /** Their co-spectra take 400 MB. */
    private static final int MOST = 10_000;

    private Stations() {}

    /**
     * One station for each beam or truss element, in their order, and then one for each layer of the solids, which are taken
     * as one straight body. Throws {@link IllegalArgumentException} for a structure that cannot stand in a wind.
     */
    public static List<Station> of(Structure structure, FeUnits units, Site.Up up) {
        return of(structure, units, up, Map.of());
    }

    /** The same with the profiles of trusses, by element. A truss that has none is a solid round bar of its area. */
    public static List<Station> of(Structure structure, FeUnits units, Site.Up up, Map<Integer, Profile> trusses) {
        if (!units.known()) {
            throw new IllegalArgumentException("The wind needs to know the units of the structure. Give them.");
        }
        if (structure.sections().stream().anyMatch(Section.Sheet.class::isInstance)) {
            throw new IllegalArgumentException(
                    "Plane and axisymmetric elements have no shape in the wind. Model the structure with beams or solids.");
        }
        List<Station> stations = new ArrayList<>(BarStations.of(structure, units.length(), trusses));
        stations.addAll(SolidStations.of(structure, units.length(), up.vector()));
        if (stations.size() > MOST) {
            throw new IllegalArgumentException("The wind is correlated between all elements, and " + stations.size()
                    + " are too many for that. Use at most " + MOST + " beams and trusses.");
        }
        return List.copyOf(stations);
    }

    /** An area in m² at the middle of some nodes, given by their indices, which share its force equally. */
    public static Station area(FeMesh mesh, FeUnits units, double area, int... nodes) {
        if (nodes.length == 0 || !(area >= 0)) {
            throw new IllegalArgumentException("An area in the wind needs a node, and cannot be negative.");
        }
        Vector3 sum = Arrays.stream(nodes).mapToObj(mesh::position).reduce(Vector3.ZERO, Vector3::plus);
        List<Station.Share> shares = Arrays.stream(nodes)
                .mapToObj(node -> new Station.Share(node, 1.0 / nodes.length))
                .toList();
        double side = Math.sqrt(area);
        return new Station(sum.times(units.length() / nodes.length), Optional.empty(), side, side, false, 1, shares);
    }

    /** The length of an array for {@link WindForces#spectra}. */
    @Internal
    public static int pairs(int stations) {
        return Math.toIntExact((long) stations * (stations + 1) / 2);
    }
}
