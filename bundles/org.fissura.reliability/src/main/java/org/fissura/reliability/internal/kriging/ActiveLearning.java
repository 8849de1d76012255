package org.fissura.reliability.internal.kriging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.sampling.Estimate;
import org.fissura.reliability.internal.sampling.Goal;
import org.fissura.reliability.internal.sampling.Mixture;
import org.fissura.reliability.internal.sampling.RareFailures;
import org.fissura.reliability.internal.sampling.SampledResults;
import org.fissura.reliability.internal.sampling.Sampling;
import org.fissura.reliability.internal.sampling.Scouts;
import org.fissura.reliability.internal.space.Block;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Design;
import org.fissura.reliability.internal.space.Study;

/**
 * Finds Pf on a kriging surrogate that is refined where its sign is in doubt, after Echard, Gayton and Lemaire (2011).
 * Its candidates come from importance sampling, so rare failures cost no more than common ones. It ends only when true
 * evaluations, both among its failures and far from all that it knows, have borne its verdicts out.
 */
public final class ActiveLearning {
    public static final int MOST_VARIABLES = 20;

    private static final int DEFAULT_LIMIT = 400;
    private static final int LARGEST_LIMIT = 1000;
    private static final int MOST_UNSOLVED = 5;
    private static final int CHECKS = 6;

    /** What the surrogate gave after so many evaluations, and the limits of its doubt. */
    private record Round(int evaluations, double pf, double lower, double upper) {}

    private final List<Round> rounds = new ArrayList<>();
    private final Study study;
    private final Surrogate surrogate;
    private final RandomStream random;
    private final int size;
    private final long limit;
    private final double tolerance;
    private int round;
    private Mixture density;
    private Sampling sampling;
    private Estimate estimate;

    /** Learns. Throws {@link NoAnswerException} if the surrogate does not settle. */
    public ActiveLearning(Study study, Goal goal) {
        this.study = study;
        size = study.subject().size();
        if (size > MOST_VARIABLES) {
            throw new NoAnswerException("A surrogate takes at most " + MOST_VARIABLES
                    + " random variables, and there are " + size + ". Use the method auto.");
        }
        surrogate = new Surrogate(study);
        random = study.random("active", 0);
        limit = Math.min(LARGEST_LIMIT, goal.limit().orElse(DEFAULT_LIMIT));
        tolerance = goal.isExact() ? 0.05 : Math.max(0.01, Math.min(0.2, goal.target()));
        start();
        finish(learn());
    }

    private void start() {
        int count = Math.max(12, 2 * size + 4);
        Consumer<double[]> design = Design.LATIN_HYPERCUBE.points(
                study.settings().seed(),
                new Block(0, 0, count),
                study.subject().law().names());
        List<double[]> points = new ArrayList<>(List.of(new double[size]));
        for (int i = 1; i < count; i++) {
            double[] u = new double[size];
            design.accept(u);
            points.add(Coordinates.times(Math.sqrt(1 + 12.0 / size), u));
        }
        evaluate(points);
        if (surrogate.isConstant()) {
            throw new NoAnswerException(
                    "The limit state seems to be constant: it had the same value at every point that was tried.");
        }
    }

    private Candidates learn() {
        int idle = 0;
        boolean borneOut = false;
        while (true) {
            surrogate.update(true);
            Candidates candidates = candidates();
            if (candidates == null
                    || candidates.below(Candidates.DOUBT) < 1e-20
                    || (!surrogate.hasSeenBothSides() && surrogate.size() > 60 + 6 * size)) {
                if (++idle > 2) {
                    throw new NoAnswerException(
                            "No evaluation of " + surrogate.size()
                                    + " crossed the limit state, so it seems that it cannot fail, or always does. There is no beta.");
                }
                evaluate(remote(CHECKS, 3 + 3 * idle));
                continue;
            }
            double doubt = candidates.doubt();
            study.progress()
                    .report(
                            surrogate.size() + " evaluations, Pf about " + Numbers.format(candidates.below(0), 2),
                            Math.min(1, tolerance / doubt));
            rounds.add(new Round(
                    surrogate.size(),
                    candidates.below(0),
                    candidates.below(-Candidates.DOUBT),
                    candidates.below(Candidates.DOUBT)));
            study.progress().preview(this::convergence);
            if (doubt > 2 * tolerance || !surrogate.hasSeenBothSides()) {
                borneOut = false;
                refine(candidates);
            } else if (borneOut) {
                return candidates;
            } else {
                borneOut = check(candidates);
            }
        }
    }

    private Chart convergence() {
        Values x = Values.of(rounds, Round::evaluations);
        return new Chart(
                "Convergence of Pf",
                "",
                Chart.Axis.linear("Evaluations", ""),
                new Chart.Axis("Failure probability", "", true),
                List.of(
                        new Series.Line("Pf", x, Values.of(rounds, Round::pf)),
                        new Series.Band(
                                "The surrogate's doubt",
                                x,
                                Values.of(rounds, Round::lower),
                                Values.of(rounds, Round::upper))));
    }

    /** Null if the surrogate sees no chance of failure. */
    private Candidates candidates() {
        Study doubtful = surrogate.study(Candidates.DOUBT, ++round);
        RareFailures rare = new RareFailures(doubtful, 300);
        density = rare.learn(Scouts.find(doubtful, rare.beta())).orElse(null);
        return density == null ? null : new Candidates(surrogate, density, size, random);
    }

    private void refine(Candidates candidates) {
        int count = 4 + surrogate.size() / 8;
        for (int i = 0; i == 0 || (i < count && candidates.doubt() > tolerance); i++) {
            if (Double.isNaN(evaluate(List.of(candidates.mostUseful()))[0])
                    && surrogate.unsolved.total() > MOST_UNSOLVED) {
                throw new NoAnswerException("Points near the limit state could not be solved: " + surrogate.unsolved
                        + ". A surrogate cannot stand for those; use sampling.");
            }
            surrogate.update(false);
            candidates.rescore();
        }
    }

    /** Whether true evaluations agree with every verdict that the surrogate is sure of. */
    private boolean check(Candidates candidates) {
        List<double[]> points = new ArrayList<>(candidates.failures(CHECKS));
        points.addAll(remote(CHECKS + size, Math.abs(StandardNormal.beta(Math.min(0.5, candidates.below(0)))) + 1));
        double[] scores = points.stream().mapToDouble(surrogate::score).toArray();
        double[] values = evaluate(points);
        return IntStream.range(0, values.length)
                .noneMatch(i -> Math.abs(scores[i]) > Candidates.DOUBT && (scores[i] > 0) != (values[i] > 0));
    }

    /** Points of a sphere that are far from all that is known, and from each other. */
    private List<double[]> remote(int count, double radius) {
        List<double[]> chosen = new ArrayList<>();
        for (int i = 0; i < Math.min(count, size == 1 ? 2 : count); i++) {
            chosen.add(Stream.generate(() -> Coordinates.withLength(radius, Coordinates.normal(size, random)))
                    .limit(100)
                    .max(Comparator.comparingDouble(u -> chosen.stream()
                            .mapToDouble(other -> Coordinates.distance(u, other))
                            .reduce(surrogate.distanceToNearest(u), Math::min)))
                    .orElseThrow());
        }
        return chosen;
    }

    private double[] evaluate(List<double[]> points) {
        if (surrogate.size() + points.size() > limit) {
            throw new NoAnswerException(
                    "The surrogate did not settle within " + limit + " evaluations, so there is no beta. "
                            + (limit < LARGEST_LIMIT ? "Allow more samples, or use" : "Use") + " the method auto.");
        }
        return surrogate.evaluate(points);
    }

    private void finish(Candidates candidates) {
        sampling = Sampling.importance(surrogate.study(0, ++round), density)
                .between(10_000, 500_000, new Goal(OptionalLong.empty(), tolerance / 4));
        study.progress().check();
        Estimate sampled = sampling.estimate();
        if (!(sampled.pf() > 0 && sampled.upper() < 1)) {
            throw new NoAnswerException(
                    "The surrogate fails nearly everywhere or nowhere, so there is no beta. Use the method auto.");
        }
        double pf = candidates.below(0);
        estimate = new Estimate(
                sampled.pf(),
                StrictMath.hypot(sampled.cov(), candidates.doubt() / (2 * Candidates.DOUBT)),
                sampled.lower() * candidates.below(-Candidates.DOUBT) / pf,
                Math.min(1, sampled.upper() * candidates.below(Candidates.DOUBT) / pf));
    }

    public Estimate estimate() {
        return estimate;
    }

    public void describe(Results.Builder results) {
        SampledResults.probability(estimate, results);
        SampledResults.bounds(estimate, results);
        results.text("method", "Method", "adaptive kriging surrogate")
                .warning(
                        "Pf comes from a surrogate of " + surrogate.size()
                                + " evaluations. The interval holds the surrogate's own doubt, but not a region of failure that no evaluation came near.");
        if (surrogate.unsolved.total() > 0) {
            results.scalar("unsolved", "Unsolved points", (double) surrogate.unsolved.total(), "")
                    .warning(surrogate.unsolved.total() + " points could not be solved: " + surrogate.unsolved
                            + ". The surrogate knows nothing of them.");
        }
        SampledResults.components(study.subject(), sampling, List.of(), results);
    }
}
