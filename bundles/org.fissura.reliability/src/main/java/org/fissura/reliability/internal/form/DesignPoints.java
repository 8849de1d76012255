package org.fissura.reliability.internal.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.Values;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Logic;
import org.fissura.reliability.internal.space.Study;
import org.fissura.reliability.internal.space.Subject;

/**
 * Finds the design points of a limit state. It searches from the origin for each way that the system can fail, probes
 * a sphere for regions that those searches missed, and keeps a point only if the limit state changes sign there and the
 * point is no saddle.
 */
public final class DesignPoints {
    private static final double SAME_POINT = 0.15;
    private static final double SHAPE_STEP = 0.7;
    private static final int MOST_SEARCHES = 24;
    private static final int MOST_FOR_MIXED = 30;
    private static final int PROBES = 16;

    final Margins margins;
    private final List<DesignPoint> points = new ArrayList<>();
    private final List<DesignPoint> rejected = new ArrayList<>();
    private final List<Search.Differences> differences;
    private int searchesLeft;
    private boolean touches;
    private boolean varies;

    /** Throws {@link NoAnswerException} if the origin cannot be solved. */
    public DesignPoints(Study study) {
        margins = new Margins(study, study.subject().logic());
        OptionalDouble step = study.settings().step();
        differences = step.isPresent()
                ? List.of(Search.Differences.of(step.getAsDouble()))
                : study.subject().costly()
                        ? List.of(Search.Differences.MEDIUM, Search.Differences.WIDE)
                        : List.of(Search.Differences.FINE, Search.Differences.MEDIUM, Search.Differences.WIDE);
        List<List<Integer>> cuts = margins.logic.cuts();
        searchesLeft = cuts.size() + (study.subject().costly() ? MOST_SEARCHES / 4 : MOST_SEARCHES);
        for (List<Integer> cut : cuts.isEmpty() ? List.of(margins.logic.governingCut(margins.atOrigin)) : cuts) {
            search(cut, new double[margins.size()], margins.atOrigin, differences);
        }
        for (double radius = 2; points.isEmpty() && radius < 20; radius *= 1.7) {
            probe(radius);
        }
        if (!points.isEmpty()) {
            probe(points.get(0).distance() + 1);
        }
        for (int tries = 0; tries < 3 && isContradicted(); tries++) {
            searchFrom(margins.nearestBeyond().orElseThrow());
        }
    }

    /** Searches from each of these points as well, unless it is near a known design point. */
    public void tryFrom(List<double[]> starts) {
        searchesLeft = Math.max(searchesLeft, MOST_SEARCHES / 2);
        starts.stream()
                .filter(start -> points.stream().noneMatch(point -> Coordinates.distance(point.u, start) < 1))
                .forEach(this::searchFrom);
    }

    private void searchFrom(double[] start) {
        if (searchesLeft > 0) {
            double[] values = margins.at(start);
            search(margins.logic.governingCut(values), start, values, differences);
        }
    }

    private void search(List<Integer> cut, double[] start, double[] values, List<Search.Differences> choices) {
        if (searchesLeft-- <= 0) {
            return;
        }
        margins.study
                .progress()
                .report("searching for design points, " + margins.study.evaluations() + " evaluations", 0);
        new Search(margins, cut, start, values)
                .run(choices)
                .filter(this::isNew)
                .ifPresent(point -> examine(point, cut));
    }

    private boolean isNew(DesignPoint point) {
        return Stream.concat(points.stream(), rejected.stream())
                .noneMatch(known -> Coordinates.distance(known.u, point.u) < SAME_POINT
                        && known.planes.components.equals(point.planes.components));
    }

    private void examine(DesignPoint point, List<Integer> cut) {
        double[] beyond = margins.at(Coordinates.plus(point.u, Math.max(0.02, point.step), point.across()));
        // Zero is failure, but far out it comes from a bounded variable that has been rounded to its bound.
        boolean zeroCounts = margins.sign > 0 && point.distance() < 5;
        if (!cut.stream().allMatch(component -> beyond[component] < 0 || (beyond[component] == 0 && zeroCounts))) {
            touches = true;
            rejected.add(point);
            return;
        }
        points.add(point);
        points.sort(Comparator.comparingDouble(DesignPoint::distance));
        point.shape = Curvature.at(
                        margins,
                        point,
                        SHAPE_STEP,
                        margins.size() > MOST_FOR_MIXED ? Quadratic.Mixed.NONE : Quadratic.Mixed.ONE_SIDED)
                .orElse(null);
        List<double[]> starts = point.shape == null ? List.of() : point.shape.betterStarts();
        List<DesignPoint> before = List.copyOf(points);
        BooleanSupplier bettered = () -> points.stream()
                .anyMatch(other -> !before.contains(other) && other.distance() < point.distance() - 1e-3);
        starts.forEach(start -> search(cut, start, margins.at(start), differences));
        if (starts.size() == 1 && !bettered.getAsBoolean() && differences.size() > 1) {
            // Steps or ripples finer than the differences can hold a search at a false point.
            search(cut, starts.get(0), margins.at(starts.get(0)), List.of(Search.Differences.WIDE));
        }
        if (bettered.getAsBoolean()
                && (point.shape.isSaddle()
                        || points.stream()
                                .anyMatch(other -> !before.contains(other)
                                        && Coordinates.dot(other.direction(), point.direction()) > 0.5))) {
            points.remove(point);
            rejected.add(point);
        }
    }

    /** Starts searches from the points of a sphere that fail, or head for it, where no design point says so. */
    private void probe(double radius) {
        List<double[]> probes = directions().stream()
                .map(direction -> Coordinates.times(radius, direction))
                .toList();
        List<double[]> values = margins.at(probes);
        double centre = margins.logic.value(margins.atOrigin);
        IntToDoubleFunction value = i -> margins.logic.value(values.get(i));
        varies |= IntStream.range(0, probes.size()).anyMatch(i -> value.applyAsDouble(i) != centre);
        int hunches = 2;
        for (int i : IntStream.range(0, probes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(value::applyAsDouble))
                .toList()) {
            double[] probe = probes.get(i);
            if (value.applyAsDouble(i) <= 0) {
                if (points.stream().noneMatch(point -> point.planes.allFail(Coordinates.times(1.1, probe)))) {
                    searchFrom(edge(probe));
                }
            } else if (value.applyAsDouble(i) < (points.isEmpty() ? 1 : 0.8) * centre
                    && points.stream().allMatch(point -> Coordinates.dot(point.direction(), probe) < 0.05 * radius)
                    && hunches-- > 0) {
                search(margins.logic.governingCut(values.get(i)), probe, values.get(i), differences);
            }
        }
    }

    /** The same for every seed, since FORM draws no samples. */
    private List<double[]> directions() {
        int size = margins.size();
        if (size == 2) {
            return IntStream.range(0, PROBES)
                    .mapToObj(i -> new double[] {
                        StrictMath.cos(0.1 + 2 * Math.PI * i / PROBES), StrictMath.sin(0.1 + 2 * Math.PI * i / PROBES)
                    })
                    .toList();
        }
        List<double[]> directions = new ArrayList<>();
        for (int i = 0; i < 2 * size; i++) {
            directions.add(Coordinates.axis(size, i / 2, i % 2 == 0 ? 1 : -1));
        }
        if (size > 2) {
            points.stream().limit(1).forEach(point -> directions.add(Coordinates.times(-1, point.direction())));
            RandomStream random = new RandomStream(0, 0, "probes");
            while (directions.size() < Math.max(PROBES + 2, 2 * size + 6)) {
                directions.add(Coordinates.withLength(1, Coordinates.normal(size, random)));
            }
        }
        return directions;
    }

    private double[] edge(double[] beyond) {
        double near = 0;
        double far = 1;
        for (int i = 0; i < 4; i++) {
            double middle = (near + far) / 2;
            if (margins.logic.value(margins.at(Coordinates.times(middle, beyond))) <= 0) {
                far = middle;
            } else {
                near = middle;
            }
        }
        return Coordinates.times(near > 0 ? near : far, beyond);
    }

    /** Whether a point beyond the limit state was seen that is nearer than every design point. */
    private boolean isContradicted() {
        return margins.nearestBeyond()
                .filter(seen -> points.isEmpty()
                        || Coordinates.norm(seen) < points.get(0).distance() - Math.max(0.01, points.get(0).step / 2))
                .isPresent();
    }

    /** Why there is no beta, if there is none. */
    public Optional<String> failure() {
        if (points.isEmpty() && margins.study.subject().startsCommands() && margins.unsolved.total() > 0) {
            return Optional.of("No search found a design point, and " + margins.unsolved.total()
                    + " points could not be solved: " + margins.unsolved + ".");
        }
        if (isContradicted()) {
            return Optional.of("No search converged to the nearest part of the limit state, which comes within "
                    + Numbers.format(Coordinates.norm(margins.nearestBeyond().orElseThrow()), 3)
                    + " standard deviations. It may jump or have a kink there.");
        }
        if (!points.isEmpty()) {
            return Optional.empty();
        }
        if (!varies) {
            return Optional.of(
                    "The limit state seems to be constant: it had the same value at every point that was tried.");
        }
        String verdict = margins.sign > 0 ? "cannot fail" : "always fails";
        return Optional.of(
                touches
                        ? "The limit state reaches zero but does not change sign, so it seems that it " + verdict + "."
                        : "No search reached the limit state, and no point beyond it was seen: it seems that it "
                                + verdict + ".");
    }

    /** What was found, in a few words. */
    public String summary() {
        return failure()
                .orElseGet(
                        () -> (points.size() == 1 ? "One design point" : points.size() + " design points, the nearest")
                                + " at beta "
                                + Numbers.format(margins.sign * points.get(0).distance(), 4));
    }

    /** Nearest first. */
    List<DesignPoint> points() {
        return Collections.unmodifiableList(points);
    }

    public boolean originFails() {
        return margins.sign < 0;
    }

    /** Where failure is likeliest, as far as the searches know; nothing if the origin fails. */
    public List<double[]> centres() {
        Stream<double[]> unexplained = margins.nearestBeyond().filter(seen -> isContradicted()).stream();
        return originFails()
                ? List.of()
                : Stream.concat(points.stream().map(point -> point.u), unexplained)
                        .toList();
    }

    /** Each component's own beta by one search from the origin, as a column; none unless the user named the components. */
    public List<Column> componentBetas() {
        Subject subject = margins.study.subject();
        if (!subject.declaredSystem()) {
            return List.of();
        }
        return List.of(new Column.Numeric(
                "formBeta",
                "Own beta by FORM",
                "",
                Values.of(subject.components().size(), this::componentBeta)));
    }

    private double componentBeta(int component) {
        for (DesignPoint point : points) {
            if (point.planes.components.equals(List.of(component))) {
                return margins.sign * point.distance();
            }
        }
        Margins alone = new Margins(margins.study, Logic.leaf(component));
        return new Search(alone, List.of(component), new double[alone.size()], alone.atOrigin)
                .run(differences)
                .map(point -> alone.sign * point.distance())
                .orElse(Double.NaN);
    }
}
