package org.fissura.wind.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fissura.core.Internal;
import org.fissura.core.Numbers;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;

/** What is doubtful in the way that a structure stands in the wind, whatever the speed and the heading. */
@Internal
public final class StationDoubts {
    /** Above this a boundary layer's laws are an extrapolation, in m. */
    private static final double HIGHEST = 300;

    private StationDoubts() {}

    /** Plain sentences about the shapes of its elements. */
    public static List<String> ofShapes(Structure structure, List<Station> stations) {
        List<String> doubts = new ArrayList<>();
        if (structure.sections().stream()
                .anyMatch(
                        section -> section instanceof Section.Beam beam && beam.profile() instanceof Profile.General)) {
            doubts.add(
                    "A general profile has no outline, so the wind sees the rectangle that has its radii of gyration."
                            + " Allow for its true width in the drag coefficient.");
        }
        List<Station> layers = stations.stream()
                .filter(station ->
                        station.axis().isPresent() && station.shares().size() > 2)
                .toList();
        if (layers.stream().anyMatch(layer -> layer.slenderness() < 2)) {
            doubts.add("The solid body is less than twice as long as it is wide, but the wind's forces are those of a"
                    + " slender one. The pressures on its faces, which bend its walls, are left out.");
        }
        if (layers.stream().anyMatch(layer -> !layer.round())) {
            doubts.add(
                    "Parts of the solid body are not round. Each layer along its axis catches the wind with its whole"
                            + " outline, gaps included, and passes the force evenly to its volume. Model a frame with beams.");
        }
        double size = Math.max(
                extent(stations, new Vector3(1, 0, 0)),
                Math.max(extent(stations, Site.Up.Y.vector()), extent(stations, Site.Up.Z.vector())));
        if (stations.stream().anyMatch(station -> station.axis().isPresent() && station.length() > 0.34 * size)) {
            doubts.add("An element spans more than a third of the structure, and takes the wind of its middle over its"
                    + " whole length. Use more elements.");
        }
        return doubts;
    }

    /** Plain sentences about its heights. */
    public static List<String> ofHeights(Site site, List<Station> stations) {
        List<String> doubts = new ArrayList<>();
        Site.Up other = site.up() == Site.Up.Z ? Site.Up.Y : Site.Up.Z;
        if (extent(stations, other.vector()) > 4 * extent(stations, site.up().vector())) {
            String name = other.name().toLowerCase(Locale.ROOT);
            doubts.add("The structure is far longer along " + name + " than it is tall. If it stands along " + name
                    + ", make that the upward axis.");
        }
        double[] heights = stations.stream()
                .mapToDouble(station -> site.height(station.centre()))
                .toArray();
        long buried = Arrays.stream(heights).filter(height -> height <= 0).count();
        if (buried > 0) {
            doubts.add(
                    "The wind misses " + buried + " of the " + heights.length + " loaded places, which lie at or below"
                            + " the ground. Check the ground level and the upward axis.");
        }
        if (Arrays.stream(heights).anyMatch(height -> height > 0 && height < site.lowestHeight())) {
            doubts.add("The logarithmic law does not hold below " + Numbers.format(site.lowestHeight(), 3)
                    + " m, so the lower parts take the speed of that height.");
        }
        double top = Arrays.stream(heights).max().orElse(0);
        if (top > HIGHEST) {
            doubts.add("The structure reaches " + Numbers.format(top, 3) + " m above the ground, but the wind's profile"
                    + " holds only to about " + Numbers.format(HIGHEST) + " m. Check its units and the ground level.");
        }
        return doubts;
    }

    private static double extent(List<Station> stations, Vector3 along) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Station station : stations) {
            double half = station.axis()
                    .map(axis -> Math.abs(axis.dot(along)) * station.length() / 2)
                    .orElse(0.0);
            low = Math.min(low, station.centre().dot(along) - half);
            high = Math.max(high, station.centre().dot(along) + half);
        }
        return high - low;
    }
}
