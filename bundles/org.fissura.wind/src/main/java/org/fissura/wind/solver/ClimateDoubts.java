package org.fissura.wind.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.wind.climate.Climate;
import org.fissura.wind.climate.Climate.Bin;
import org.fissura.wind.climate.Climate.Wind;
import org.fissura.wind.climate.ClimateDamage;
import org.fissura.wind.loads.LockIn;
import org.fissura.wind.solver.ClimateSums.Sample;
import org.fissura.wind.solver.ClimateSums.Sum;
import org.fissura.wind.solver.ClimateWinds.Ledger;
import org.fissura.wind.solver.Exposed.Spot;

/** What may make the sum over a climate wrong, in words. */
final class ClimateDoubts {
    /** The shares of the whole law's damage that given bins may hold with no warning. More is on the safe side. */
    private static final double LEAST = 0.9;

    private static final double MOST = 1.25;
    /** The share of the time or of the damage from which a wind's own warnings count. */
    private static final double MATTERS = 0.005;
    /** Up to so many points, the given bins are checked at all of them, and else at the worst. */
    private static final int FEW_POINTS = 1000;
    /** The widest bin, over the critical speed, that resolves the peak of vortex shedding. */
    private static final double WIDEST = 0.35;

    private final ClimateSums sums;
    private final Sample sample;
    private final Sum sum;
    private final double[] parameters;
    private final int worst;

    ClimateDoubts(ClimateSums sums, Sample sample, double[] parameters) {
        this.sums = sums;
        this.sample = sample;
        this.parameters = parameters;
        sum = sample.sum();
        worst = sum.damage().worst();
    }

    /** Throws {@link NoAnswerException} if there is no life to give. */
    void requireAnswer() {
        if (Double.isInfinite(sample.worstDamage())) {
            List<Wind> winds = sum.damage().climate().winds();
            IntFunction<OptionalInt> broken =
                    wind -> IntStream.range(0, sum.damage().points())
                            .filter(point -> Double.isInfinite(sum.damage().part(wind, point)))
                            .findFirst();
            int lightest = IntStream.range(0, winds.size())
                    .filter(wind -> broken.apply(wind).isPresent())
                    .boxed()
                    .min(Comparator.comparingDouble(wind -> winds.get(wind).speed()))
                    .orElseThrow(() -> new NoAnswerException(
                            "The damage is too large to compute with. Check the S-N curve and its unit."));
            throw new NoAnswerException("In a wind of "
                    + speed(winds.get(lightest).speed()) + ", the mean stress at "
                    + sum.winds()
                            .exposed
                            .words(sum.ledger().spots.get(broken.apply(lightest).orElseThrow()))
                    + " reaches the strength of the mean-stress rule. That is static failure, and there is no fatigue life. Check the units, or strengthen the structure"
                    + (sums.climate.weibull.isPresent()
                            ? "; if no such wind occurs, give a lower highest speed."
                            : "."));
        }
        if (sum.rule().filter(rule -> !rule.converged()).isPresent()) {
            throw new NoAnswerException(
                    "The sum over the speeds did not converge, as happens where a mean stress nears the strength. Give the Weibull law a bin width and a highest speed.");
        }
    }

    void describe(ClimateSums.Sampler sampler, Results.Builder results, Progress progress) {
        ofResponse(progress).forEach(results::warning);
        sums.scatter.doubt(sums.name).ifPresent(results::warning);
        if (sample.worstDamage() == 0) {
            results.warning(
                    "No wind does any damage, so the life has no end. Check the speeds, the headings and the details.");
        }
        sum.rule()
                .filter(rule -> Double.isFinite(rule.breaking()))
                .ifPresent(rule -> results.warning("A mean stress passes the strength by " + speed(rule.breaking())
                        + ", which is rarer than ten minutes in a thousand years. Winds above " + speed(rule.highest())
                        + " are left out. Check the static strength."));
        if (sums.climate.weibull.isEmpty()) {
            doubtPeak().ifPresent(results::warning);
        } else if (sums.climate.weibull.get().isBounded()) {
            compareWithWholeLaw(sampler, results);
        }
    }

    /** Those of the winds that blow often or do damage, and of the modes in the one that does most. */
    private List<String> ofResponse(Progress progress) {
        ClimateDamage damage = sum.damage();
        List<Wind> winds = damage.climate().winds();
        List<String> warnings = new ArrayList<>(sums.exposure.warnings(sum.winds().exposed, parameters));
        IntFunction<WindState> state = wind -> sum.winds().state(winds.get(wind), parameters, progress);
        IntStream.range(0, winds.size())
                .filter(wind ->
                        winds.get(wind).share() > MATTERS || damage.part(wind, worst) > MATTERS * damage.at(worst))
                .forEach(wind -> warnings.addAll(state.apply(wind).warnings()));
        IntStream.range(0, winds.size())
                .boxed()
                .max(Comparator.comparingDouble(wind -> damage.part(wind, worst)))
                .flatMap(wind -> ExposureDoubts.truncation(
                        state.apply(wind), sum.ledger().spots.get(worst), progress))
                .ifPresent(warnings::add);
        sums.exposure
                .clampDoubt(sum.winds().exposed, sum.ledger().spots.get(worst), parameters)
                .ifPresent(warnings::add);
        // Lock-in counts at any speed that blows for ten minutes in the years of service.
        double least = 600 / (sums.years.value(parameters) * Climate.YEAR);
        double highest = sums.climate
                .weibull
                .map(weibull ->
                        Math.min(weibull.highest(), weibull.at(parameters).exceededFor(Math.min(1, least))))
                .orElse(winds.stream().mapToDouble(Wind::speed).max().orElse(0));
        sum.winds().lockIns.forEach(lockIn -> lockIn.warning(highest).ifPresent(warnings::add));
        return warnings;
    }

    private void compareWithWholeLaw(ClimateSums.Sampler sampler, Results.Builder results) {
        List<Spot> spots = sum.ledger().spots;
        Sum whole = sampler.weibull(
                sum.winds(),
                spots.size() <= FEW_POINTS
                        ? sum.ledger()
                        : sum.winds().new Ledger(List.of(spots.get(worst)), sum.ledger().curveAt),
                OptionalDouble.empty(),
                Double.POSITIVE_INFINITY,
                parameters);
        double converged = new Sample(whole, sample.factor()).worstDamage();
        if (Double.isInfinite(converged) || !whole.rule().orElseThrow().converged()) {
            results.warning(
                    "Above the highest speed, the Weibull law has winds whose mean stress reaches the strength. They are left out. Check the static strength.");
            return;
        }
        results.scalar(
                "convergedDamagePerYear",
                "Damage in a year, with the whole Weibull law converged",
                converged / sums.damage.curve.lifeFactor(parameters),
                "");
        double ratio = sample.worstDamage() / converged;
        if (ratio < LEAST || ratio > MOST) {
            ClimateInputs.Weibull given = sums.climate.weibull.orElseThrow();
            double above = shareAbove(whole.damage(), given.highest());
            results.warning("The given speeds hold " + Numbers.format(100 * ratio, 3)
                    + " % of the damage of the whole Weibull law. "
                    + (given.width().isEmpty() || (ratio < 1 && above > (1 - ratio) / 2)
                            ? "About " + Numbers.format(100 * above, 2) + " % comes from winds above "
                                    + speed(given.highest())
                                    + ". Unless those cannot occur, leave the highest speed empty."
                            : "The bins are too wide. Leave their width empty, for a sum that has converged."));
        }
    }

    private static double shareAbove(ClimateDamage damage, double speed) {
        double[] parts = damage.byBin(damage.worst());
        double above = 0;
        for (int i = 0; i < parts.length; i++) {
            Bin bin = damage.climate().bins().get(i);
            above += parts[i] * Math.max(0, Math.min(1, (bin.upper() - speed) / (bin.upper() - bin.lower())));
        }
        return above / damage.at(damage.worst());
    }

    private Optional<String> doubtPeak() {
        return sum.winds().lockIns.stream()
                .map(LockIn::speed)
                .flatMap(
                        critical -> sum.damage().climate().bins().stream()
                                .filter(bin -> bin.lower() <= critical && critical < bin.upper())
                                .filter(bin -> bin.share() > 0 && bin.upper() - bin.lower() > WIDEST * critical)
                                .map(
                                        bin -> "Vortices meet a mode at " + speed(critical) + ", where the bin is "
                                                + speed(bin.upper() - bin.lower())
                                                + " wide. It may miss or overstate that narrow peak. Give finer bins, or a Weibull law."))
                .findFirst();
    }

    private static String speed(double speed) {
        return Numbers.format(speed, 3) + " m/s";
    }
}
