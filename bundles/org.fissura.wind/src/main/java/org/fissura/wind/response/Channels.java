package org.fissura.wind.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fissura.core.Cancellation;
import org.fissura.core.numerics.Vectors;
import org.fissura.fem.FeUnits;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.ElementProbe;

/**
 * The few stresses from which those of all points follow, in Pa. All fibres of a beam's end share one site, whose channels are
 * the axial stress at the centre, its two slopes and T/J. Each point of a solid is a site, whose channels are the normal stress
 * and, for von Mises, five stresses whose squares add up to its square.
 */
final class Channels {
    private static final double ROOT_THREE = Math.sqrt(3);
    private static final double ON_EDGE = 1 - 1e-9;

    private final Structure structure;
    private final FeUnits units;
    private final boolean vonMises;
    private final List<StressPoint> points;
    private final Map<Integer, List<Integer>> sitesOfElements = new TreeMap<>();

    /** By site: one of its points. */
    private final List<StressPoint> sites = new ArrayList<>();

    /** By site: its first channel. */
    private final int[] starts;

    private final int[] siteOf;

    /** Three for each fibre: its place along axis 1 and axis 2, and its arm of torsion, in the structure's lengths. */
    private final double[] arms;

    Channels(Structure structure, FeUnits units, List<StressPoint> points, StressKind kind) {
        this.structure = structure;
        this.units = units;
        this.points = points;
        vonMises = kind == StressKind.VON_MISES;
        siteOf = new int[points.size()];
        starts = new int[points.size() + 1];
        arms = new double[3 * points.size()];
        ElementProbe probe = new ElementProbe(structure);
        Map<Integer, Integer> ends = new HashMap<>();
        Map<Integer, List<Vector3>> axes = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            StressPoint point = points.get(i);
            if (point.inSolid()) {
                siteOf[i] = addSite(point, vonMises ? 6 : 1);
            } else {
                siteOf[i] = ends.computeIfAbsent(
                        2 * point.element() + point.index(), key -> addSite(point, vonMises ? 4 : 3));
                placeFibre(i, axes.computeIfAbsent(point.element(), probe::axes));
            }
        }
    }

    private int addSite(StressPoint point, int channels) {
        int site = sites.size();
        sites.add(point);
        starts[site + 1] = starts[site] + channels;
        sitesOfElements
                .computeIfAbsent(point.element(), key -> new ArrayList<>())
                .add(site);
        return site;
    }

    private void placeFibre(int index, List<Vector3> axes) {
        StressPoint point = points.get(index);
        double first = point.offset().dot(axes.get(1)) / units.length();
        double second = point.offset().dot(axes.get(2)) / units.length();
        double arm = Math.sqrt(first * first + second * second);
        if (vonMises
                && structure.sections().get(point.element()) instanceof Section.Beam beam
                && beam.profile() instanceof Profile.Rectangle sides) {
            boolean atFirst = 2 * Math.abs(first) > ON_EDGE * sides.alongFirst();
            boolean atSecond = 2 * Math.abs(second) > ON_EDGE * sides.alongSecond();
            if (atFirst) {
                arm = atSecond ? 0 : ElementProbe.shearArm(sides.alongSecond(), sides.alongFirst());
            } else {
                arm = ElementProbe.shearArm(sides.alongFirst(), sides.alongSecond());
            }
        }
        arms[3 * index] = first;
        arms[3 * index + 1] = second;
        arms[3 * index + 2] = arm;
    }

    int count() {
        return starts[sites.size()];
    }

    int site(int point) {
        return siteOf[point];
    }

    /** Hands over each channel's stress in each case of movements, which are in the structure's units. */
    void read(double[][] movements, Sink sink, Cancellation cancellation) {
        ElementProbe probe = new ElementProbe(structure);
        double[] values = new double[6];
        sitesOfElements.forEach((element, own) -> {
            cancellation.check();
            double[][] cases = probe.stresses(element, movements);
            for (int site : own) {
                StressPoint point = sites.get(site);
                for (int each = 0; each < cases.length; each++) {
                    if (point.inSolid()) {
                        resolve(cases[each], 6 * point.index(), point.axis(), values);
                    } else {
                        System.arraycopy(cases[each], 4 * point.index(), values, 0, 4);
                    }
                    for (int channel = starts[site]; channel < starts[site + 1]; channel++) {
                        sink.take(channel, each, units.stress() * values[channel - starts[site]]);
                    }
                }
            }
        });
    }

    private static void resolve(double[] stresses, int start, Vector3 axis, double[] values) {
        double xx = stresses[start];
        double yy = stresses[start + 1];
        double zz = stresses[start + 2];
        double xy = stresses[start + 3];
        double yz = stresses[start + 4];
        double zx = stresses[start + 5];
        values[0] = axis.x() * (axis.x() * xx + 2 * axis.y() * xy)
                + axis.y() * (axis.y() * yy + 2 * axis.z() * yz)
                + axis.z() * (axis.z() * zz + 2 * axis.x() * zx);
        values[1] = xx - (yy + zz) / 2;
        values[2] = ROOT_THREE / 2 * (yy - zz);
        values[3] = ROOT_THREE * xy;
        values[4] = ROOT_THREE * yz;
        values[5] = ROOT_THREE * zx;
    }

    /** The normal stress of a point, from one value for each channel. */
    double normal(int point, double[] values) {
        int start = starts[siteOf[point]];
        return points.get(point).inSolid()
                ? values[start]
                : values[start] + arms[3 * point] * values[start + 1] + arms[3 * point + 1] * values[start + 2];
    }

    /** The rows of a table by channel that belong to a point's site. */
    double[][] rows(int point, double[][] table) {
        return Arrays.copyOfRange(table, starts[siteOf[point]], starts[siteOf[point] + 1]);
    }

    /** The stresses whose spectra add up to a point's, each as weights on the channels of its site. */
    double[][] weights(int point) {
        if (points.get(point).inSolid()) {
            return vonMises
                    ? new double[][] {{0, 1}, {0, 0, 1}, {0, 0, 0, 1}, {0, 0, 0, 0, 1}, {0, 0, 0, 0, 0, 1}}
                    : new double[][] {{1}};
        }
        double[] normal = {1, arms[3 * point], arms[3 * point + 1]};
        return vonMises
                ? new double[][] {normal, {0, 0, 0, ROOT_THREE * arms[3 * point + 2]}}
                : new double[][] {normal};
    }

    /** Those stresses for each column of a table by channel. The caller must not change them. */
    double[][] components(int point, double[][] table) {
        double[][] rows = rows(point, table);
        if (points.get(point).inSolid()) {
            return vonMises ? Arrays.copyOfRange(rows, 1, rows.length) : rows;
        }
        double[][] weights = weights(point);
        double[][] components = new double[weights.length][rows[0].length];
        for (int component = 0; component < weights.length; component++) {
            for (int channel = 0; channel < weights[component].length; channel++) {
                Vectors.add(weights[component][channel], rows[channel], components[component]);
            }
        }
        return components;
    }

    /** Takes the stress of one channel in one case. */
    @FunctionalInterface
    interface Sink {
        void take(int channel, int each, double stress);
    }
}
