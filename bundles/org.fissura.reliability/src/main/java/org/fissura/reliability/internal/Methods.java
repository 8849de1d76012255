package org.fissura.reliability.internal;

import java.util.List;
import java.util.Optional;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.reliability.internal.form.DesignPoints;
import org.fissura.reliability.internal.form.Form;
import org.fissura.reliability.internal.form.Fosm;
import org.fissura.reliability.internal.form.Sorm;
import org.fissura.reliability.internal.kriging.ActiveLearning;
import org.fissura.reliability.internal.sampling.Estimate;
import org.fissura.reliability.internal.sampling.Goal;
import org.fissura.reliability.internal.sampling.Mixture;
import org.fissura.reliability.internal.sampling.SampledResults;
import org.fissura.reliability.internal.sampling.Sampling;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Design;
import org.fissura.reliability.internal.space.Study;

/** Runs the method that a study's settings name. */
public final class Methods {
    private static final double FARTHEST = 20;

    private Methods() {}

    /** Throws {@link NoAnswerException} if it has no answer. */
    public static Results run(Study study) {
        Results.Builder results = Results.builder();
        Goal goal = Goal.of(study.settings());
        switch (study.settings().method()) {
            case AUTO -> new Auto(study, goal, results).run();
            case MC -> sampled(study, Sampling.direct(study, Design.INDEPENDENT).until(goal), goal, results);
            case LHS ->
                sampled(study, Sampling.direct(study, Design.LATIN_HYPERCUBE).until(goal), goal, results);
            case SOBOL -> sampled(study, Sampling.direct(study, Design.SOBOL).until(goal), goal, results);
            case SUBSET -> {
                sampled(study, Sampling.subset(study, goal).until(goal), goal, results);
                assume("that falling values of the limit state lead to", results);
            }
            case FOSM -> Fosm.describe(study, results);
            case FORM -> new Form(new DesignPoints(study)).describe(results);
            case SORM -> new Sorm(new Form(new DesignPoints(study))).describe(results);
            case IMPORTANCE -> importance(study, goal, results);
            case ACTIVE -> new ActiveLearning(study, goal).describe(results);
        }
        return results.text("seed", "Seed", Long.toString(study.settings().seed()))
                .evaluations(study.evaluations())
                .build();
    }

    private static void sampled(Study study, Sampling sampling, Goal goal, Results.Builder results) {
        describe(study, sampling, sampling, goal, List.of(), results);
    }

    private static void assume(String which, Results.Builder results) {
        results.text(
                "assumes", "Assumes", "No failure but those " + which + ". The method auto also looks for others.");
    }

    /** The statistics of the solvers' outputs come from the direct samples, which may be the same. */
    static void describe(
            Study study,
            Sampling sampling,
            Sampling direct,
            Goal goal,
            List<Column> components,
            Results.Builder results) {
        SampledResults.estimate(sampling, goal, results);
        results.text("method", "Method", sampling.label()).method(sampling.note());
        SampledResults.outputs(direct, results);
        SampledResults.convergence(sampling, results);
        SampledResults.components(study.subject(), sampling, components, results);
    }

    private static void importance(Study study, Goal goal, Results.Builder results) {
        DesignPoints search = new DesignPoints(study);
        List<Column> betas = search.componentBetas();
        Sampling sampling = aroundDesignPoints(study, search, goal)
                .orElseThrow(() -> new NoAnswerException(search.failure()
                                .orElse("Failure is too remote to sample, at more than " + Numbers.format(FARTHEST)
                                        + " standard deviations.")
                        + " So there is no beta."));
        describe(study, sampling, sampling, goal, betas, results);
        if (search.originFails()) {
            results.warning(
                    "The medians of the variables already fail, so there is no design point to sample around. Crude Monte Carlo was used.");
        } else {
            assume("near the design points", results);
        }
        search.failure()
                .ifPresent(reason -> results.warning(
                        reason + " Sampling was centred on the nearest failed point, and may miss others."));
        compare(search, sampling.estimate(), results);
    }

    /** Crude Monte Carlo if the origin fails, and empty if no failure is known within reach. */
    static Optional<Sampling> aroundDesignPoints(Study study, DesignPoints search, Goal goal) {
        if (search.originFails()) {
            return Optional.of(Sampling.direct(study, Design.INDEPENDENT).until(goal));
        }
        List<double[]> centres = withinReach(search.centres());
        if (centres.isEmpty()) {
            return Optional.empty();
        }
        double beta = centres.stream().mapToDouble(Coordinates::norm).min().orElseThrow();
        Mixture density =
                Mixture.around(centres).blend(0.15, Mixture.wide(study.subject().size(), beta));
        return Optional.of(
                Sampling.importance(study, density).between(study.subject().costly() ? 0 : 2000, Long.MAX_VALUE, goal));
    }

    /** Farther out, the squares of the weights would underflow. */
    static List<double[]> withinReach(List<double[]> centres) {
        return centres.stream()
                .filter(centre -> Coordinates.norm(centre) <= FARTHEST)
                .toList();
    }

    /** Adds FORM's answer and sensitivities beside a sampled one, and says if the two disagree. */
    static void compare(DesignPoints search, Estimate sampled, Results.Builder results) {
        if (search.failure().isPresent()) {
            return;
        }
        Form form = new Form(search);
        results.scalar("formPf", "Pf by FORM", form.pf(), "").scalar("formBeta", "Beta by FORM", form.beta(), "");
        form.sensitivities(results.method(MethodNotes.FORM));
        if (form.pf() > 1.1 * sampled.upper() || 1.1 * form.pf() < sampled.lower()) {
            results.warning("FORM and sampling disagree: FORM gives Pf " + Numbers.format(form.pf(), 3) + " (beta "
                    + Numbers.format(form.beta(), 3) + "), and sampling " + sampled + ". "
                    + (form.count() > 1
                            ? "There are " + form.count() + " design points. "
                            : "The limit state is not the plane that FORM takes it for. ")
                    + "The sampled value is the one reported; the design point and importance factors are FORM's.");
        }
    }
}
