package org.fissura.wind.response;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fissura.core.numerics.Vectors;
import org.fissura.wind.loads.WindForces;

/**
 * The modal equations of one wind, in SI: q'' + C q' + diag(w^2) q = P F, with F the forces of the stations. C is diag(2 zeta
 * w), plus P diag(d) P' for the dashpots d of the air. All of that matrix is kept, since its diagonal alone would depend on the
 * directions that repeated modes happen to have.
 */
final class ModalEquations {
    final int count;

    /** In rad/s. */
    final double[] circular;

    final double[] ratios;

    /** P, by mode and station. */
    final double[][] loads;

    /** C. */
    final double[][] damping;

    /** Whether C has entries off its diagonal. */
    final boolean coupled;

    ModalEquations(ModalModel model, WindForces forces, double[] ratios, boolean aerodynamic) {
        count = model.modeCount();
        if (ratios.length != count || !Arrays.stream(ratios).allMatch(ratio -> ratio > 0 && Double.isFinite(ratio))) {
            throw new IllegalArgumentException("Each of the " + count + " modes needs a damping ratio above zero.");
        }
        this.ratios = ratios.clone();
        circular = Arrays.stream(model.frequencies())
                .map(frequency -> 2 * Math.PI * frequency)
                .toArray();
        loads = model.modalLoads(forces);
        damping = new double[count][count];
        double[] dashpots = IntStream.range(0, model.stations().size())
                .mapToDouble(station -> aerodynamic ? forces.dashpot(station) : 0)
                .toArray();
        coupled = Arrays.stream(dashpots).anyMatch(dashpot -> dashpot != 0);
        for (int r = 0; r < count; r++) {
            damping[r][r] = 2 * ratios[r] * circular[r];
            for (int s = 0; s < count && coupled; s++) {
                for (int station = 0; station < dashpots.length; station++) {
                    damping[r][s] += dashpots[station] * (loads[r][station] * loads[s][station]);
                }
            }
        }
    }

    /**
     * The real and the imaginary part of H = inverse(diag(w^2) - W^2 + i W C), at a frequency in Hz. Since C is positive
     * definite, elimination needs no search for pivots.
     */
    double[][][] receptance(double frequency) {
        double at = 2 * Math.PI * frequency;
        double[][] real = new double[count][count];
        double[][] imaginary = new double[count][count];
        for (int r = 0; r < count; r++) {
            real[r][r] = (circular[r] - at) * (circular[r] + at);
            Vectors.add(at, damping[r], imaginary[r]);
        }
        for (int pivot = 0; pivot < count; pivot++) {
            double[] x = real[pivot];
            double[] y = imaginary[pivot];
            double size = x[pivot] * x[pivot] + y[pivot] * y[pivot];
            double a = x[pivot] / size;
            double b = -y[pivot] / size;
            x[pivot] = 1;
            y[pivot] = 0;
            for (int s = 0; s < count; s++) {
                double old = x[s];
                x[s] = a * old - b * y[s];
                y[s] = a * y[s] + b * old;
            }
            for (int r = 0; r < count && coupled; r++) {
                if (r != pivot) {
                    eliminate(real[r], imaginary[r], x, y, pivot);
                }
            }
        }
        return new double[][][] {real, imaginary};
    }

    private static void eliminate(double[] real, double[] imaginary, double[] x, double[] y, int pivot) {
        double a = real[pivot];
        double b = imaginary[pivot];
        real[pivot] = 0;
        imaginary[pivot] = 0;
        for (int s = 0; s < real.length; s++) {
            real[s] -= a * x[s] - b * y[s];
            imaginary[s] -= a * y[s] + b * x[s];
        }
    }

    /** Re(H S H*), packed, for the packed co-spectra S of the modal forces. */
    double[] response(double[][][] receptance, double[] modalForces) {
        if (coupled) {
            double[] sum = Dense.project(receptance[0], modalForces);
            Vectors.add(1, Dense.project(receptance[1], modalForces), sum);
            return sum;
        }
        double[][] real = receptance[0];
        double[][] imaginary = receptance[1];
        double[] result = new double[modalForces.length];
        for (int r = 0, at = 0; r < count; r++) {
            for (int s = 0; s <= r; s++, at++) {
                result[at] = modalForces[at] * (real[r][r] * real[s][s] + imaginary[r][r] * imaginary[s][s]);
            }
        }
        return result;
    }
}
