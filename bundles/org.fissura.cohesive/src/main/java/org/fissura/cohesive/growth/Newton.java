package org.fissura.cohesive.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fissura.cohesive.internal.DenseLu;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;

/**
 * Solves N0 + λ N1 + C w(y) - t(y) = 0 with one closing equation, for the advances y and the load factor λ (Almeida 2020,
 * equations 5.42 to 5.55, with the whole matrix in place of its diagonal blocks). Tractions are in units of ft. The
 * constant operator takes the softening's slope as zero, and so is factorised again only when a node changes its branch.
 */
final class Newton {
    private static final double TOLERANCE = 1e-9;
    private static final int TANGENT_LIMIT = 25;
    private static final int CONSTANT_LIMIT = 1000;

    /** Full steps can cycle between the law's branches, so later ones are cut until the residual falls. */
    private static final int FULL_STEPS = 8;

    private static final double LARGEST_BIAS = 0.005;

    private final boolean tangent;
    private final Cancellation cancellation;
    private int iterations;
    private int increments;

    Newton(GrowthOptions.Operator operator, Cancellation cancellation) {
        tangent = operator == GrowthOptions.Operator.TANGENT;
        this.cancellation = cancellation;
    }

    int iterations() {
        return iterations;
    }

    int increments() {
        return increments;
    }

    /** The increment from a state, starting at a guess of the advances and of the load factor. */
    Optional<Equilibrium> solve(Equilibrium from, double[] advances, double factor, Closure closure) {
        return new Increment(from, closure, List.of()).solve(advances, factor);
    }

    /**
     * The increment at whose end several tips are all ripe. Each crack after the first adds its equation and one unknown:
     * a share by which it is weaker, and the first stronger. Nothing is found if that exceeds what a mesh's own lack of
     * symmetry explains.
     */
    Optional<Equilibrium> solveTogether(Equilibrium from, double[] advances, double factor, List<Crack> cracks) {
        List<Twin> twins = new ArrayList<>();
        for (Crack crack : cracks.subList(1, cracks.size())) {
            double[] bias = new double[from.stage().nodes()];
            Arrays.setAll(
                    bias,
                    node -> from.strength(node)
                            * ((crack.elements().contains(node / 2) ? 1 : 0)
                                    - (cracks.get(0).elements().contains(node / 2) ? 1 : 0)));
            twins.add(new Twin(Closure.tip(from, crack), node -> bias[node]));
        }
        return new Increment(from, Closure.tip(from, cracks.get(0)), twins).solve(advances, factor);
    }

    /** A further equation, with the traction that its unknown adds at each node. */
    private record Twin(Closure closure, IntToDoubleFunction bias) {}

    /** The equations of one increment, at the last point tried. */
    private final class Increment {
        private final Equilibrium from;
        private final Closure closure;
        private final List<Twin> twins;
        private final Stage stage;
        private final Loading loading;
        private final int nodes;
        private final double[] largest;
        private final double[] strengths;
        private final double[] openings;
        private final double[] tractions;
        private final double[] openingRates;
        private final double[] tractionRates;
        private final double[] residual;
        private boolean ratesChanged = true;
        private double error;

        Increment(Equilibrium from, Closure closure, List<Twin> twins) {
            this.twins = twins;
            this.from = from;
            this.closure = closure;
            stage = from.stage();
            loading = from.loading();
            nodes = stage.nodes();
            largest = new double[nodes];
            strengths = new double[nodes];
            Arrays.setAll(largest, from::largest);
            Arrays.setAll(strengths, from::strength);
            openings = new double[nodes];
            tractions = new double[nodes];
            openingRates = new double[nodes];
            tractionRates = new double[nodes];
            residual = new double[nodes + 1 + twins.size()];
        }

        Optional<Equilibrium> solve(double[] advances, double factor) {
            double[] unknowns = Arrays.copyOf(advances, residual.length);
            unknowns[nodes] = factor;
            evaluate(unknowns);
            DenseLu operator = null;
            for (int done = 0; done < (tangent ? TANGENT_LIMIT : CONSTANT_LIMIT) && Double.isFinite(error); done++) {
                cancellation.check();
                iterations++;
                if (ratesChanged) {
                    try {
                        operator = factorise();
                    } catch (NoAnswerException singular) {
                        break;
                    }
                }
                unknowns = step(unknowns, operator.solve(residual), tangent && done >= FULL_STEPS);
                if (error < TOLERANCE) {
                    if (Arrays.stream(unknowns, nodes + 1, unknowns.length)
                            .anyMatch(bias -> Math.abs(bias) > LARGEST_BIAS)) {
                        break;
                    }
                    increments++;
                    return Optional.of(new Equilibrium(
                            from.front(),
                            loading,
                            unknowns[nodes],
                            largest,
                            Arrays.copyOf(unknowns, nodes),
                            openings,
                            tractions));
                }
            }
            return Optional.empty();
        }

        private double[] step(double[] unknowns, double[] correction, boolean cut) {
            double before = error;
            double[] next = new double[unknowns.length];
            double share = 2;
            do {
                share /= 2;
                for (int i = 0; i < next.length; i++) {
                    next[i] = unknowns[i] - share * correction[i];
                }
                evaluate(next);
            } while (cut && error >= before && share > 0.1);
            return next;
        }

        private void evaluate(double[] unknowns) {
            for (int node = 0; node < nodes; node++) {
                follow(node, unknowns[node]);
            }
            residual[nodes] = closure.residual(openings, unknowns);
            double scaled = residual[nodes] / closure.scale();
            double squares = scaled * scaled;
            for (int twin = nodes + 1; twin < residual.length; twin++) {
                residual[twin] = twins.get(twin - nodes - 1).closure().residual(openings, unknowns);
                squares += residual[twin] * residual[twin];
            }
            int head = stage.head();
            for (int node = 0; node < nodes; node++) {
                double[] row = stage.condensed().row(head + node);
                double sum = 0;
                for (int other = 0; other < nodes; other++) {
                    sum += row[head + other] * openings[other];
                }
                double stress =
                        sum * loading.unitOpening() + loading.standing(row) + unknowns[nodes] * loading.rising(row);
                residual[node] = stress / loading.material().strength() - tractions[node];
                for (int twin = 0; twin < twins.size(); twin++) {
                    residual[node] +=
                            unknowns[nodes + 1 + twin] * twins.get(twin).bias().applyAsDouble(node);
                }
                // A wide opening of a short element is a large term, whose rounding no iteration removes.
                scaled = residual[node] / (1 + 1e-4 * loading.stiffness(stage, node) * openings[node]);
                squares += scaled * scaled;
            }
            error = Math.sqrt(squares);
        }

        private void follow(int node, double advance) {
            double stiffness = loading.stiffness(stage, node);
            double span = largest[node] + strengths[node] / stiffness;
            if (advance >= 0) {
                Softening law = loading.material().softening();
                double opening = largest[node] + advance;
                set(node, opening, law.traction(opening), 1, tangent ? law.slope(opening) : 0);
            } else if (advance > -span) {
                double share = 1 + advance / span;
                set(node, share * largest[node], share * strengths[node], largest[node] / span, strengths[node] / span);
            } else {
                set(node, 0, stiffness * (advance + span), 0, stiffness);
            }
        }

        private void set(int node, double opening, double traction, double openingRate, double tractionRate) {
            ratesChanged |= openingRate != openingRates[node] || tractionRate != tractionRates[node];
            openings[node] = opening;
            tractions[node] = traction;
            openingRates[node] = openingRate;
            tractionRates[node] = tractionRate;
        }

        private DenseLu factorise() {
            double strength = loading.material().strength();
            double unit = loading.unitOpening() / strength;
            int head = stage.head();
            double[][] matrix = new double[residual.length][residual.length];
            for (int node = 0; node < nodes; node++) {
                double[] row = stage.condensed().row(head + node);
                for (int other = 0; other < nodes; other++) {
                    matrix[node][other] = unit * row[head + other] * openingRates[other];
                }
                matrix[node][node] -= tractionRates[node];
                matrix[node][nodes] = loading.rising(row) / strength;
            }
            closure.derivatives(openingRates, matrix[nodes]);
            for (int twin = 0; twin < twins.size(); twin++) {
                twins.get(twin).closure().derivatives(openingRates, matrix[nodes + 1 + twin]);
                for (int node = 0; node < nodes; node++) {
                    matrix[node][nodes + 1 + twin] = twins.get(twin).bias().applyAsDouble(node);
                }
            }
            ratesChanged = false;
            return new DenseLu(matrix, 1, cancellation);
        }
    }
}
