package org.fissura.reliability.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.reliability.internal.form.DesignPoints;
import org.fissura.reliability.internal.kriging.ActiveLearning;
import org.fissura.reliability.internal.sampling.Estimate;
import org.fissura.reliability.internal.sampling.Goal;
import org.fissura.reliability.internal.sampling.Mixture;
import org.fissura.reliability.internal.sampling.RareFailures;
import org.fissura.reliability.internal.sampling.Sampling;
import org.fissura.reliability.internal.sampling.Scouts;
import org.fissura.reliability.internal.space.Design;
import org.fissura.reliability.internal.space.Study;

/** Chooses among the methods by what each finds, reports only a sampled answer, and keeps an account of its steps. */
final class Auto {
    private static final long PILOT = 10_000;
    private static final long FEWEST_FAILURES = 30;
    /** About what learning a density and sampling from it take; below it, crude samples are as cheap and assume nothing. */
    private static final double WORTH_LEARNING = 100_000;
    /** A c.o.v. that only just meets its target leaves an error of three times that once in 300 runs. */
    private static final double MARGIN = 0.7;

    /** A c.o.v. at which a second method can show that the first has missed something. */
    private static final double CROSS_CHECK = 0.25;

    private static final String RARE = "Failure is rare, so samples were drawn where the searches found it.";

    private record Step(String name, long evaluations, String finding) {}

    private final Study study;
    private final Goal goal;
    private final Results.Builder results;
    private final List<Step> steps = new ArrayList<>();
    private long counted;
    private Sampling crude;
    private Optional<DesignPoints> search = Optional.empty();
    private List<Column> componentBetas = List.of();

    Auto(Study study, Goal goal, Results.Builder results) {
        this.study = study;
        this.goal = goal;
        this.results = results;
    }

    void run() {
        crude = Sampling.direct(study, Design.INDEPENDENT);
        if (goal.isExact()) {
            finish(crude.until(goal), "The number of samples was given. Without it, auto also reaches rare failures.");
        } else if (study.subject().costly()) {
            sparingly();
        } else if (goal.limit().orElse(Long.MAX_VALUE)
                < WORTH_LEARNING + 1000L * study.subject().size()) {
            finish(crude.until(goal), "Too few samples were allowed to learn where failure lies.");
        } else {
            thoroughly();
        }
    }

    private void thoroughly() {
        crude.between(PILOT, PILOT, goal);
        note("Pilot by crude Monte Carlo", crude.hits() + " failed: " + crude.estimate());
        try {
            study.progress().check();
            searchForDesignPoints();
            Goal aim = goal.withTarget(MARGIN * goal.target());
            if (crude.hits() >= FEWEST_FAILURES
                    && (crude.estimate().pf() > 0.05
                            || crudeCost() / (aim.target() * aim.target()) <= WORTH_LEARNING)) {
                requireVariation(crude.estimate().pf() == 1
                        && search.flatMap(DesignPoints::failure).isPresent());
                finish(
                        crude.until(aim.less(study.evaluations() - crude.evaluations())),
                        "Failure is common enough to count directly, which assumes nothing.");
            } else {
                rare(aim);
            }
        } catch (CancellationException e) {
            search = Optional.empty();
            finish(crude, "The run was cancelled after its pilot.");
            results.partial(true).warning("Cancelled: these results are partial, from the pilot samples alone.");
        }
    }

    /** The samples for a c.o.v. of one. */
    private double crudeCost() {
        return crude.hits() < FEWEST_FAILURES
                ? Double.POSITIVE_INFINITY
                : 1 / crude.estimate().pf() - 1;
    }

    private void requireVariation(boolean nothingElseSeen) {
        if (nothingElseSeen && crude.isConstant()) {
            throw new NoAnswerException("The limit state is constant: it was " + Numbers.format(crude.least())
                    + " at every point that was tried. So there is no probability to estimate.");
        }
    }

    private void searchForDesignPoints() {
        try {
            search = Optional.of(new DesignPoints(study));
            componentBetas = search.get().componentBetas();
            note("FORM", search.get().summary());
        } catch (NoAnswerException e) {
            note("FORM", e.getMessage());
        }
    }

    private void rare(Goal aim) {
        study.progress().report("looking for regions of failure", 0);
        RareFailures rare = new RareFailures(study, 1000);
        note(
                "Subset simulation, as a guide",
                rare.rough().pf() > 0
                        ? "Pf roughly " + Numbers.format(rare.rough().pf(), 2)
                        : "No failure reached");
        List<double[]> centres = new ArrayList<>(Scouts.find(study, rare.beta()));
        search.filter(found -> !found.originFails()).ifPresent(found -> found.tryFrom(centres));
        note(
                "Wide search for other regions",
                centres.size() + " failed points kept"
                        + search.map(found -> "; FORM: " + found.summary()).orElse(""));
        search.ifPresent(found -> centres.addAll(found.centres()));
        Optional<Mixture> density = rare.learn(Methods.withinReach(Scouts.distinct(centres)));
        if (density.isEmpty()) {
            nothingFound(rare, centres.isEmpty());
            return;
        }
        note("Learning a sampling density", Double.isFinite(rare.importanceCost()) ? "Settled" : "Did not settle");
        if (crudeCost() <= Math.min(3 * rare.importanceCost(), rare.subsetCost())) {
            finish(
                    crude.until(aim.less(study.evaluations() - crude.evaluations())),
                    "No other method would be much cheaper than counting failures directly.");
        } else {
            sampleRare(rare, density.get(), aim);
        }
    }

    private void nothingFound(RareFailures rare, boolean anywhere) {
        requireVariation(anywhere && rare.least() == crude.least());
        finish(crude, "No method reached a failure, so the pilot's bound is all that can be said.");
        if (crude.hits() == 0) {
            results.warning(
                    anywhere
                            ? "It seems that the limit state cannot fail: no search found a region below zero, and the lowest value was "
                                    + Numbers.format(rare.least(), 3)
                                    + " in SI units. Check its sign and the ranges of the variables."
                            : "Failure is more than 20 standard deviations away, which is too remote to sample.");
        }
    }

    private void sampleRare(RareFailures rare, Mixture density, Goal aim) {
        double budget = Math.min(rare.subsetCost(), 5000) / (goal.target() * goal.target());
        boolean promising =
                rare.importanceCost() < rare.subsetCost() || rare.rough().pf() == 0;
        Sampling weighted = Sampling.importance(study, density)
                .between(PILOT, promising ? (long) budget + PILOT : PILOT, aim.less(study.evaluations()));
        Estimate estimate = weighted.estimate();
        boolean settled = weighted.meets(goal.target());
        boolean low = rare.rough().pf() > 1.5 * estimate.upper()
                || 1.5 * estimate.upper() < crude.estimate().lower();
        boolean exhausted =
                weighted.wasCancelled() || study.evaluations() >= goal.limit().orElse(Long.MAX_VALUE);
        if (rare.rough().pf() == 0 && weighted.hits() == 0) {
            note("Importance sampling", "No failure");
            nothingFound(rare, true);
        } else if (weighted.hits() > 0 && (rare.rough().pf() == 0 || exhausted || (settled && !low))) {
            finish(weighted, RARE);
        } else {
            note(
                    "Importance sampling",
                    estimate + (low ? ", which is below the other estimates" : ", short of the target"));
            crossCheck(weighted, budget);
        }
    }

    /** Either method errs by missing failures, so where they conflict the higher answer stands. */
    private void crossCheck(Sampling weighted, double budget) {
        Estimate estimate = weighted.estimate();
        boolean settled = weighted.meets(goal.target());
        Goal rest = goal.less(study.evaluations());
        Sampling subset = Sampling.subset(study, rest);
        try {
            subset.between(0, (long) budget / 2 + 10 * PILOT, rest.withTarget(Math.max(goal.target(), CROSS_CHECK)));
        } catch (CancellationException e) {
            if (weighted.hits() == 0) {
                throw e;
            }
            finish(weighted, RARE);
            unchecked();
            return;
        }
        double spent = (double) weighted.evaluations() * estimate.cov() * estimate.cov();
        if (weighted.hits() == 0
                || estimate.isBelow(subset.estimate())
                || (!settled
                        && subset.evaluations()
                                        * subset.estimate().cov()
                                        * subset.estimate().cov()
                                < spent)) {
            subset.until(rest);
        }
        boolean conflict = weighted.hits() > 0
                && (estimate.isBelow(subset.estimate()) || subset.estimate().isBelow(estimate));
        if (conflict
                ? subset.estimate().isBelow(estimate)
                : settled || estimate.cov() < subset.estimate().cov()) {
            note("Subset simulation, as a check", subset.estimate().toString());
            finish(weighted, conflict ? "Importance sampling found failures that subset simulation missed." : RARE);
            if (subset.wasCancelled()) {
                unchecked();
            }
        } else {
            finish(subset, "Failure is rare, and no sampling density fitted it well.");
        }
        if (conflict) {
            results.warning("Importance sampling (" + estimate + ") and subset simulation (" + subset.estimate()
                    + ") disagree. The higher is reported; the true Pf may be higher still.");
        }
    }

    private void unchecked() {
        results.partial(true)
                .warning(
                        "Cancelled: these results are partial. Importance sampling was in doubt, and its check by subset simulation did not end.");
    }

    private void sparingly() {
        searchForDesignPoints();
        try {
            ActiveLearning active = new ActiveLearning(study, goal.less(study.evaluations()));
            note("Kriging surrogate", active.estimate().toString());
            active.describe(results.method(MethodNotes.ACTIVE));
            account(
                    active.estimate(),
                    "The solver is costly, so a surrogate was sampled, and checked against true evaluations.");
            return;
        } catch (NoAnswerException e) {
            note("Kriging surrogate", e.getMessage());
        }
        Goal rest = goal.less(study.evaluations());
        Sampling sampling = search.flatMap(found -> Methods.aroundDesignPoints(study, found, rest))
                .orElseGet(() -> Sampling.subset(study, rest).until(rest));
        crude = sampling;
        finish(sampling, "The solver is costly, and no surrogate fitted it.");
    }

    private void finish(Sampling sampling, String why) {
        String name = sampling.label();
        note(
                name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
                sampling.estimate().toString());
        Methods.describe(study, sampling, crude, goal, componentBetas, results);
        account(sampling.estimate(), why);
    }

    private void account(Estimate estimate, String why) {
        results.text("why", "Chosen because", why);
        if (steps.size() > 1) {
            results.table(new Table(
                    "steps",
                    "What auto did",
                    false,
                    List.of(
                            new Column.Words(
                                    "step",
                                    "Step",
                                    steps.stream().map(Step::name).toList()),
                            new Column.Numeric("evaluations", "Evaluations", "", Values.of(steps, step ->
                                    (double) step.evaluations())),
                            new Column.Words(
                                    "finding",
                                    "Finding",
                                    steps.stream().map(Step::finding).toList()))));
        }
        search.ifPresent(found -> Methods.compare(found, estimate, results));
    }

    private void note(String name, String finding) {
        steps.add(new Step(name, study.evaluations() - counted, finding));
        counted = study.evaluations();
    }
}
