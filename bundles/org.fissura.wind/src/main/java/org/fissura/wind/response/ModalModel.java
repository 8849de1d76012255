package org.fissura.wind.response;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fissura.core.Cancellation;
import org.fissura.core.Internal;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Powers;
import org.fissura.core.Progress;
import org.fissura.fem.FeProblem;
import org.fissura.fem.FeUnits;
import org.fissura.fem.Flexibility;
import org.fissura.fem.ModalSolution;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;
import org.fissura.wind.loads.Station;
import org.fissura.wind.loads.WindForces;

/**
 * All that a structure's response needs and that no wind changes, in SI: the modes at the stations, their stresses at the
 * chosen points, and the factorised stiffness for static stresses. Modes have unit modal mass. Threads may share it.
 */
public final class ModalModel {
    /** The share by which two frequencies may differ and still count as one. */
    private static final double REPEATED = 0.005;

    /** Load cases that are solved at a time. */
    private static final int BATCH = 16;

    /** For how many headings the static correction is remembered. A random heading never comes again. */
    private static final int HEADINGS = 72;

    private final Structure structure;
    private final FeUnits units;
    private final Flexibility flexibility;
    private final ModalSolution modes;
    private final List<Station> stations;
    private final List<StressPoint> points;
    private final StressKind kind;
    private final double[] frequencies;

    /** By mode and station. */
    private final Vector3[][] movements;

    final Channels channels;

    /** By channel and mode. */
    final double[][] modalStresses;

    /** The corrected stresses by the directions of the forces, since all speeds of one heading share them. */
    private final Map<List<Vector3>, SoftReference<double[][]>> corrections = new ConcurrentHashMap<>();

    private ModalModel(
            Structure structure,
            FeUnits units,
            Flexibility flexibility,
            ModalSolution modes,
            List<Station> stations,
            List<StressPoint> points,
            StressKind kind,
            Cancellation cancellation) {
        this.structure = structure;
        this.units = units;
        this.flexibility = flexibility;
        this.modes = modes;
        this.stations = List.copyOf(stations);
        this.points = List.copyOf(points);
        this.kind = kind;
        frequencies =
                IntStream.range(0, modes.count()).mapToDouble(modes::frequency).toArray();
        double[][] shapes =
                IntStream.range(0, modes.count()).mapToObj(modes::movements).toArray(double[][]::new);
        // The structure's unit of mass is its force over its length.
        double perRootMass = Math.sqrt(units.length() / units.force());
        movements = Arrays.stream(shapes)
                .map(shape -> stations.stream()
                        .map(station -> at(station, shape).times(perRootMass))
                        .toArray(Vector3[]::new))
                .toArray(Vector3[][]::new);
        channels = new Channels(structure, units, this.points, kind);
        double[][] stresses =
                table(channels.count(), shapes.length, "Ask for fewer modes, or name the details that matter.");
        channels.read(
                shapes,
                (channel, mode, stress) -> stresses[channel][mode] = stress * perRootMass / units.length(),
                cancellation);
        modalStresses = stresses;
    }

    /**
     * If the modes end in the middle of a repeated pair, the other one is found and added, since half a pair has an arbitrary
     * direction. Throws {@link NoAnswerException} for a structure that is free to move.
     *
     * @param problem the structure with its supports, from which the modes came
     */
    public static ModalModel of(
            Structure structure,
            FeUnits units,
            FeProblem problem,
            ModalSolution modes,
            List<Station> stations,
            List<StressPoint> points,
            StressKind kind,
            Progress progress) {
        if (modes.count() == 0 || !(modes.frequency(0) > 0)) {
            throw new NoAnswerException(
                    "The structure has no mode that vibrates, or one of zero frequency, so the wind would carry it away. Check its supports.");
        }
        ModalSolution whole = modes;
        if (mayEndWithinPair(modes, stations)) {
            ModalSolution more = problem.modes(modes.count() + 2, progress);
            int count = modes.count();
            while (count < more.count() && isRepeated(more.frequency(modes.count() - 1), more.frequency(count))) {
                count++;
            }
            whole = count > modes.count() ? more.lowest(count) : modes;
        }
        return new ModalModel(structure, units, problem.flexibility(progress), whole, stations, points, kind, progress);
    }

    /** Spares a second search for modes, unless the last stands alone, moves across a member, and follows other pairs. */
    private static boolean mayEndWithinPair(ModalSolution modes, List<Station> stations) {
        int last = modes.count() - 1;
        IntPredicate paired = mode -> mode > 0 && isRepeated(modes.frequency(mode - 1), modes.frequency(mode));
        if (paired.test(last) || (last > 1 && IntStream.range(0, last).noneMatch(paired))) {
            return false;
        }
        return sway(modes.movements(last), stations) > 1e-3 * sway(modes.movements(0), stations);
    }

    private static double sway(double[] shape, List<Station> stations) {
        return stations.stream()
                .mapToDouble(station -> station.across(at(station, shape)).length())
                .max()
                .orElse(0);
    }

    private static Vector3 at(Station station, double[] shape) {
        Vector3 sum = Vector3.ZERO;
        for (Station.Share share : station.shares()) {
            int first = 6 * share.node();
            sum = sum.plus(new Vector3(shape[first], shape[first + 1], shape[first + 2]).times(share.part()));
        }
        return sum;
    }

    /** Whether two frequencies count as one, which they do within 0.5 %. */
    @Internal
    public static boolean isRepeated(double one, double other) {
        return Math.abs(one - other) <= REPEATED * Math.min(one, other);
    }

    /** The same structure, read at other points. Nothing is factorised again. */
    public ModalModel withPoints(List<StressPoint> others) {
        return new ModalModel(structure, units, flexibility, modes, stations, others, kind, Cancellation.NEVER);
    }

    /** Those that are used, in the structure's own units. */
    public ModalSolution modes() {
        return modes;
    }

    public int modeCount() {
        return frequencies.length;
    }

    /** In Hz. */
    public double frequency(int mode) {
        return frequencies[mode];
    }

    /** In Hz. */
    public double[] frequencies() {
        return frequencies.clone();
    }

    public List<Station> stations() {
        return stations;
    }

    public List<StressPoint> points() {
        return points;
    }

    public StressKind kind() {
        return kind;
    }

    /** A mode's shape at a station, in 1/sqrt(kg). */
    public Vector3 movement(int mode, int station) {
        return movements[mode][station];
    }

    /** By mode and station: the modal force of a unit force along the station's line. */
    double[][] modalLoads(WindForces forces) {
        if (forces.stations().size() != stations.size()) {
            throw new IllegalArgumentException("The forces must act on the stations of the model.");
        }
        double[][] loads = new double[modeCount()][stations.size()];
        for (int station = 0; station < stations.size(); station++) {
            Vector3 direction = forces.direction(station);
            for (int mode = 0; mode < loads.length; mode++) {
                loads[mode][station] = movements[mode][station].dot(direction);
            }
        }
        return loads;
    }

    /** By channel, with the full stiffness. */
    double[] meanStresses(WindForces forces) {
        double[] stresses = new double[channels.count()];
        if (IntStream.range(0, stations.size()).anyMatch(station -> forces.mean(station) != 0)) {
            double[] load = new double[6 * structure.mesh().nodeCount()];
            for (int station = 0; station < stations.size(); station++) {
                addForce(station, forces.direction(station).times(forces.mean(station)), load);
            }
            channels.read(
                    flexibility.movements(new double[][] {load}),
                    (channel, each, stress) -> stresses[channel] = stress,
                    Cancellation.NEVER);
        }
        return stresses;
    }

    private void addForce(int station, Vector3 force, double[] load) {
        for (Station.Share share : stations.get(station).shares()) {
            for (int axis = 0; axis < 3; axis++) {
                load[6 * share.node() + axis] += share.part() * force.along(axis) / units.force();
            }
        }
    }

    /**
     * By channel: the stress of each mode, and then for each station the static stress of a unit force that the modes miss.
     */
    double[][] correctedStresses(WindForces forces, Cancellation cancellation) {
        List<Vector3> directions =
                IntStream.range(0, stations.size()).mapToObj(forces::direction).toList();
        SoftReference<double[][]> kept = corrections.get(directions);
        double[][] known = kept == null ? null : kept.get();
        if (known != null) {
            return known;
        }
        int count = modeCount();
        double[][] stresses = table(
                channels.count(),
                count + stations.size(),
                "Name the details that matter, or take more modes in the place of the static correction.");
        for (int first = 0; first < stations.size(); first += BATCH) {
            double[][] cases = new double[Math.min(BATCH, stations.size() - first)]
                    [6 * structure.mesh().nodeCount()];
            for (int each = 0; each < cases.length; each++) {
                addForce(first + each, directions.get(first + each), cases[each]);
            }
            int column = count + first;
            channels.read(
                    flexibility.movements(cases),
                    (channel, each, stress) -> stresses[channel][column + each] = stress,
                    cancellation);
        }
        double[][] loads = modalLoads(forces);
        for (int channel = 0; channel < stresses.length; channel++) {
            double[] row = stresses[channel];
            for (int mode = 0; mode < count; mode++) {
                row[mode] = modalStresses[channel][mode];
                double carried = row[mode] / Powers.of(2 * Math.PI * frequencies[mode], 2);
                for (int station = 0; station < stations.size(); station++) {
                    row[count + station] -= carried * loads[mode][station];
                }
            }
        }
        if (corrections.size() >= HEADINGS) {
            corrections.clear();
        }
        corrections.put(directions, new SoftReference<>(stresses));
        return stresses;
    }

    private static double[][] table(int rows, int columns, String wayOut) {
        long bytes = (long) Double.BYTES * rows * (columns + 3);
        if (bytes > Runtime.getRuntime().maxMemory() / 3) {
            throw new NoAnswerException("The stresses of all points need " + (bytes >> 20)
                    + " MB, which is more than a third of the memory that Java may use. " + wayOut);
        }
        return new double[rows][columns];
    }
}
