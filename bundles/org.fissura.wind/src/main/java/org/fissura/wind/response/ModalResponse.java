package org.fissura.wind.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Powers;
import org.fissura.core.numerics.Memory;
import org.fissura.core.numerics.Vectors;
import org.fissura.fatigue.spectral.Moments;
import org.fissura.fatigue.spectral.Spectrum;
import org.fissura.wind.loads.WindForces;

/**
 * The stationary response to one wind, in SI, with spectra that are one-sided and per hertz. With S the co-spectra of the
 * stations' forces, P their modal loads and H the modal receptance, a point whose modal stresses are c has G = c' Re(H P S P'
 * H*) c, with all terms between modes (Clough and Penzien, Dynamics of Structures, 1993, chapter 23). So the matrix in the
 * middle is integrated once for each order, and a point's moment is a quadratic form.
 *
 * <p>With the static correction, the forces of the stations follow the modes as further coordinates, whose stresses are the
 * static ones that the modes miss. Threads may share a response, and its bits do not depend on their number.
 */
public final class ModalResponse {
    /** How many numbers of the spectral matrices are kept. Beyond that, a rare order or a spectrum forms them again. */
    private static final long KEPT = 1 << 23;

    /** Forces on fewer stations take less time than it takes to hand them to a thread. */
    private static final int STATIONS_WORTH_A_THREAD = 16;

    /** A variance below this share of its terms is rounding, as on a neutral axis. */
    private static final double ROUNDING = 1e-12;

    private static final double[] USUAL_ORDERS = {0, 1, 2, 4};

    /** How many other orders are remembered. */
    private static final int RARE_ORDERS = 16;

    private final ModalModel model;
    private final WindForces forces;
    private final ResponseOptions options;
    private final Cancellation cancellation;
    private final ModalEquations equations;
    private final FrequencyGrid grid;

    /** By channel and coordinate. */
    private final double[][] stresses;

    private final int coordinates;

    /** By frequency, or empty. */
    private final double[][] kept;

    private final Integral[] usual;
    private final Map<Double, Integral> others = new ConcurrentHashMap<>();
    private volatile double[] means;

    private ModalResponse(
            ModalModel model, WindForces forces, double[] ratios, ResponseOptions options, Cancellation cancellation) {
        this.model = model;
        this.forces = forces;
        this.options = options;
        this.cancellation = cancellation;
        equations = new ModalEquations(model, forces, ratios, options.aerodynamicDamping());
        List<WindForces.Peak> peaks = new ArrayList<>(forces.peaks());
        for (int mode = 0; mode < ratios.length; mode++) {
            peaks.add(new WindForces.Peak(model.frequency(mode), ratios[mode] * model.frequency(mode)));
        }
        grid = options.uniformStep() > 0
                ? FrequencyGrid.uniform(options.maxFrequency(), options.uniformStep())
                : FrequencyGrid.adapted(options.maxFrequency(), peaks);

        coordinates = model.modeCount()
                + (options.staticCorrection() ? model.stations().size() : 0);
        requireMemory();
        stresses = options.staticCorrection() ? model.correctedStresses(forces, cancellation) : model.modalStresses;
        int size = grid.frequencies.length;
        kept = (long) size * Dense.triangle(coordinates) <= KEPT ? matrices(0, size) : new double[0][];
        usual = integrate(USUAL_ORDERS);
        if (!Arrays.stream(usual[0].matrix).allMatch(Double::isFinite)) {
            throw new NoAnswerException(
                    "The response to this wind is not a finite number. Check the speed, the drag and the damping.");
        }
    }

    /** Each thread forms the stations' co-spectra and holds two matrices of a batch, beside the sums of the moments. */
    private void requireMemory() {
        long threads = options.threads();
        int stations = model.stations().size();
        Memory.require(
                Double.BYTES
                        * (threads * Dense.triangle(stations)
                                + (2 * threads + USUAL_ORDERS.length) * Dense.triangle(coordinates)),
                "The wind on " + stations + " stations needs",
                "use fewer elements" + (options.staticCorrection() ? ", or no static correction" : ""));
    }

    /** Takes one damping ratio for each mode, as {@link Damping#ratios} gives them. */
    public static ModalResponse of(ModalModel model, WindForces forces, double[] ratios, ResponseOptions options) {
        return of(model, forces, ratios, options, Cancellation.NEVER);
    }

    /** The cancellation also stops what is later worked out on demand. */
    public static ModalResponse of(
            ModalModel model, WindForces forces, double[] ratios, ResponseOptions options, Cancellation cancellation) {
        return new ModalResponse(model, forces, ratios, options, cancellation);
    }

    private double[][] matrices(int from, int count) {
        int threads = model.stations().size() < STATIONS_WORTH_A_THREAD ? 1 : options.threads();
        return Tasks.map(count, threads, i -> matrix(grid.frequencies[from + i]));
    }

    /** The co-spectra of the coordinates, packed. */
    private double[] matrix(double frequency) {
        cancellation.check();
        int stations = model.stations().size();
        double[] spectra = new double[Dense.triangle(stations)];
        forces.spectra(frequency, spectra);
        double[][][] receptance = equations.receptance(frequency);
        double[] modal = equations.response(receptance, Dense.project(equations.loads, spectra));
        if (!options.staticCorrection()) {
            return modal;
        }
        double[] whole = Arrays.copyOf(modal, Dense.triangle(coordinates));
        double[][] between = Dense.times(receptance[0], Dense.times(equations.loads, spectra, stations));
        for (int station = 0; station < stations; station++) {
            int at = Dense.triangle(between.length + station);
            for (int mode = 0; mode < between.length; mode++) {
                whole[at + mode] = between[mode][station];
            }
            System.arraycopy(spectra, Dense.triangle(station), whole, at + between.length, station + 1);
        }
        return whole;
    }

    /** Hands over the matrix of each frequency in turn, with its place in the grid. */
    private void sweep(ObjIntConsumer<double[]> reader) {
        int size = grid.frequencies.length;
        int from = 0;
        while (from < size) {
            double[][] batch = kept.length > 0 ? kept : matrices(from, Math.min(2 * options.threads(), size - from));
            for (double[] matrix : batch) {
                reader.accept(matrix, from++);
            }
        }
    }

    private Integral[] integrate(double... orders) {
        double[][] sums = new double[orders.length][Dense.triangle(coordinates)];
        sweep((matrix, at) -> {
            for (int i = 0; i < orders.length; i++) {
                Vectors.add(
                        grid.weights[at] * (orders[i] == 0 ? 1 : Powers.of(grid.frequencies[at], orders[i])),
                        matrix,
                        sums[i]);
            }
        });
        return Arrays.stream(sums).map(Integral::new).toArray(Integral[]::new);
    }

    public ModalModel model() {
        return model;
    }

    public WindForces forces() {
        return forces;
    }

    public ResponseOptions options() {
        return options;
    }

    /** The frequencies over which it is integrated, in Hz. */
    public double[] grid() {
        return grid.frequencies.clone();
    }

    /** The mean of the normal stress along the member, from the full stiffness. It is the same for either kind of stress. */
    public double mean(int point) {
        double[] known = means;
        if (known == null) {
            known = model.meanStresses(forces);
            means = known;
        }
        return model.channels.normal(point, known);
    }

    /** Of any order, with frequencies in Hz. They are for one thread. A point that only rounding moves has none. */
    public Moments moments(int point) {
        return new PointMoments(point);
    }

    /**
     * For charts, on the {@link #grid}. Its own moments come from the trapezoid rule, and differ by up to about 1 % from {@link
     * #moments}, which are the accurate ones.
     */
    public Spectrum spectrum(int point) {
        double[][] components = model.channels.components(point, stresses);
        double[] densities = new double[grid.frequencies.length];
        if (moments(point).moment(0) > 0) {
            sweep((matrix, at) -> densities[at] = Math.max(
                    0,
                    Arrays.stream(components)
                            .mapToDouble(component -> Dense.form(matrix, component))
                            .sum()));
        }
        return Spectrum.of(grid.frequencies, densities);
    }

    /** A mode's amplitude under its own modal force at a frequency in Hz, over that under the same force at rest. */
    public double transfer(int mode, double frequency) {
        double[][][] receptance = equations.receptance(frequency);
        return Powers.of(equations.circular[mode], 2)
                * StrictMath.hypot(receptance[0][mode][mode], receptance[1][mode][mode]);
    }

    /** What the air adds to a mode's damping ratio. For repeated modes it is their sum, which their directions do not change. */
    public double aerodynamicDamping(int mode) {
        double sum = 0;
        for (int other = 0; other < equations.count && equations.coupled; other++) {
            if (ModalModel.isRepeated(model.frequency(mode), model.frequency(other))) {
                sum += equations.damping[other][other] / (2 * equations.circular[other]) - equations.ratios[other];
            }
        }
        return Math.max(0, sum);
    }

    /** The moments of one order of the coordinates, and of the channels of each beam's end that was asked for. */
    private final class Integral {
        private final double[] matrix;
        private final Map<Integer, double[]> ends = new ConcurrentHashMap<>();

        Integral(double[] matrix) {
            this.matrix = matrix;
        }

        double at(int point, double[][] components) {
            double[] form = matrix;
            if (!model.points().get(point).inSolid()) {
                form = ends.computeIfAbsent(
                        model.channels.site(point), site -> ofEnd(model.channels.rows(point, stresses)));
            }
            double sum = 0;
            for (double[] component : components) {
                sum += Dense.form(form, component);
            }
            return sum;
        }

        /** The packed moments of the channels, and after them the size of each one's terms. */
        private double[] ofEnd(double[][] rows) {
            int size = Dense.triangle(rows.length);
            double[] both = Arrays.copyOf(Dense.project(rows, matrix), size + rows.length);
            for (int channel = 0; channel < rows.length; channel++) {
                both[size + channel] = Dense.diagonalForm(matrix, rows[channel]);
            }
            return both;
        }

        /** The size of the terms that {@link #at} has added up. */
        double terms(int point, double[][] components) {
            double sum = 0;
            if (model.points().get(point).inSolid()) {
                for (double[] component : components) {
                    sum += Dense.diagonalForm(matrix, component);
                }
                return sum;
            }
            double[] end = ends.get(model.channels.site(point));
            int first = Dense.triangle(components[components.length - 1].length);
            for (double[] weights : components) {
                for (int channel = 0; channel < weights.length; channel++) {
                    sum += weights[channel] * weights[channel] * end[first + channel];
                }
            }
            return sum;
        }
    }

    /** Remembers the usual orders, which an estimator asks for many times. */
    private final class PointMoments implements Moments {
        private final int point;

        /** Over the coordinates in a solid, and over the channels of its end in a beam. */
        private final double[][] components;

        private final double[] known = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};

        PointMoments(int point) {
            this.point = point;
            components = model.points().get(point).inSolid()
                    ? model.channels.components(point, stresses)
                    : model.channels.weights(point);
            known[0] = usual[0].at(point, components);
            if (known[0] <= ROUNDING * usual[0].terms(point, components)) {
                Arrays.fill(known, 0);
            }
        }

        @Override
        public double moment(double order) {
            for (int i = 0; i < known.length; i++) {
                if (order == USUAL_ORDERS[i]) {
                    if (Double.isNaN(known[i])) {
                        known[i] = Math.max(0, usual[i].at(point, components));
                    }
                    return known[i];
                }
            }
            if (known[0] == 0) {
                return 0;
            }
            // The order follows the slope of the S-N curve, which may differ at every point and in every sample.
            if (others.size() > RARE_ORDERS) {
                others.clear();
            }
            return Math.max(
                    0, others.computeIfAbsent(order, key -> integrate(key)[0]).at(point, components));
        }
    }
}
