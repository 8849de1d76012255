package org.fissura.wind.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fissura.analysis.Scope;
import org.fissura.core.Progress;
import org.fissura.fatigue.curves.SlopedCurve;
import org.fissura.model.climates.ClimatesPackage;
import org.fissura.model.climates.WindFatigue;
import org.fissura.model.values.Input;
import org.fissura.model.values.Variable;
import org.fissura.wind.climate.Climate;
import org.fissura.wind.climate.Climate.Bin;
import org.fissura.wind.climate.Climate.Sector;
import org.fissura.wind.climate.ClimateDamage;
import org.fissura.wind.climate.WeibullLaw;
import org.fissura.wind.climate.WeibullQuadrature;
import org.fissura.wind.climate.WeibullQuadrature.Rule;
import org.fissura.wind.loads.LockIn;
import org.fissura.wind.solver.ClimateWinds.Ledger;

/** All inputs of a wind fatigue analysis, and the sum of the damage over its climate for any parameters. */
final class ClimateSums {
    private static final ClimatesPackage CLIMATES = ClimatesPackage.eINSTANCE;
    /** In Pa. Two straight lines of one slope have the same ratio of lives at any range. */
    private static final double SOME_RANGE = 1e8;

    final String name;
    final ExposureInputs exposure;
    final ClimateInputs climate;
    final DamageInputs damage;
    final ClimateScatter scatter;
    final Input years;
    final double targetPf;

    private final Memo<Sum> sums;
    private final double[] nominal;

    /**
     * A climate's damage at the spots of a ledger.
     *
     * @param rule how the speeds of a Weibull law were chosen, unless the user gave them all
     */
    record Sum(ClimateWinds winds, Ledger ledger, ClimateDamage damage, Optional<Rule> rule) {}

    /** @param factor turns the sum into the damage a year on the sample's own curve, with no life factor */
    record Sample(Sum sum, double factor) {
        double worstDamage() {
            return factor * sum.damage.at(sum.damage.worst());
        }
    }

    ClimateSums(WindFatigue analysis, Scope scope, Progress progress) {
        name = analysis.getName();
        nominal = scope.parameters().nominal();

        // Each memo is keyed by what the scope has read before it, so the order matters.
        exposure = new ExposureInputs(analysis, scope);
        climate = new ClimateInputs(analysis, exposure, scope, progress);
        sums = new Memo<>(scope, 1);
        years = scope.input(analysis, CLIMATES.getWindFatigue_Years());
        List<Variable> elsewhere =
                scope.variables().stream().filter(scope::hasRead).toList();
        damage = new DamageInputs(analysis, scope);
        scatter = new ClimateScatter(analysis, damage, elsewhere::contains, scope);
        targetPf = scope.setting(analysis, CLIMATES.getWindFatigue_TargetPf()).orElseThrow();
    }

    /** The samples of one caller, one after another. */
    final class Sampler {
        private final Memo<ClimateWinds> winds;
        private final Memo<Sum> last = sums.alike(1);
        private final int threads;
        private final Progress progress;

        private final boolean mapped;

        /** @param mapped whether the responses are to reach the whole structure, and not only its details */
        Sampler(boolean mapped, int threads, Progress progress) {
            this.mapped = mapped;
            winds = mapped ? climate.winds.alike(1) : climate.winds.forThread();
            this.threads = threads;
            this.progress = progress;
        }

        Sample at(double[] parameters) {
            double factor = factorOnNominal(parameters);
            if (Double.isNaN(factor)) {
                ClimateWinds own = winds(parameters);
                return new Sample(sum(own, own.new Ledger(own.nominal.spots, parameters), parameters), 1);
            }
            return new Sample(
                    last.get(parameters, () -> {
                        ClimateWinds own = winds(parameters);
                        return sum(own, own.nominal, parameters);
                    }),
                    factor);
        }

        private ClimateWinds winds(double[] parameters) {
            return winds.get(parameters, () -> {
                Exposed exposed = exposure.exposed(parameters, progress);
                return new ClimateWinds(exposure, damage, mapped ? exposed.whole() : exposed, parameters, nominal);
            });
        }

        private Sum sum(ClimateWinds own, Ledger ledger, double[] parameters) {
            if (climate.weibull.isEmpty()) {
                Climate listed = climate.listed(parameters, speedRatio(parameters));
                return new Sum(own, ledger, ledger.sum(listed, threads, progress), Optional.empty());
            }
            ClimateInputs.Weibull weibull = climate.weibull.get();
            return weibull(own, ledger, weibull.width(), weibull.highest(), parameters);
        }

        /** Over the Weibull law, in bins of this width if there is one, up to a speed that may be infinite. */
        Sum weibull(ClimateWinds own, Ledger ledger, OptionalDouble width, double highest, double[] parameters) {
            WeibullLaw law = climate.weibull.orElseThrow().at(parameters);
            List<Sector> sectors = climate.sectors(parameters);
            Optional<Rule> rule = width.isPresent() && Double.isFinite(highest)
                    ? Optional.empty()
                    : Optional.of(WeibullQuadrature.of(
                            law,
                            highest,
                            own.lockIns.stream()
                                    .mapToDouble(LockIn::speed)
                                    .min()
                                    .orElse(Double.POSITIVE_INFINITY),
                            speeds -> ledger.envelope(speeds, sectors, threads, progress)));
            List<Bin> bins = width.isEmpty()
                    ? rule.orElseThrow().bins()
                    : law.bins(
                            width.getAsDouble(),
                            rule.map(found -> width.getAsDouble()
                                            * Math.max(1, Math.floor(found.highest() / width.getAsDouble())))
                                    .orElse(highest));
            return new Sum(own, ledger, ledger.sum(Climate.of(bins, sectors), threads, progress), rule);
        }
    }

    double betaOfFixedDirection(Sample sample, int point, double after, double[] parameters) {
        ClimateDamage summed = sample.sum.damage;
        return scatter.at(parameters)
                .betaOfFixedDirection(summed.climate().sectors(), summed.bySector(point), after * sample.factor);
    }

    /** The point with the lowest such beta after the years of service, which need not have the most damage. */
    int worstForFixedDirection(Sample sample, double[] parameters) {
        ClimateDamage summed = sample.sum.damage;
        int worst = summed.worst();
        double service = years.value(parameters);
        double lowest = betaOfFixedDirection(sample, worst, service, parameters);
        for (int point = 0;
                point < summed.points() && summed.climate().sectors().size() > 1;
                point++) {
            double beta = betaOfFixedDirection(sample, point, service, parameters);
            if (beta < lowest - 1e-9) {
                lowest = beta;
                worst = point;
            }
        }
        return worst;
    }

    /** The mean speed at the height of listed speeds over that at 10 m. */
    double speedRatio(double[] parameters) {
        return exposure.forces.site(parameters).speedRatio(climate.height);
    }

    /** What multiplies every damage on the nominal curve to give that on the sample's; NaN if no one number does. */
    private double factorOnNominal(double[] parameters) {
        if (exposure.concentrationVaries()) {
            return Double.NaN;
        }
        if (!damage.shapeVaries()) {
            return 1;
        }
        return damage.meanStress.at(parameters).equals(damage.meanStress.at(nominal))
                        && damage.curve.shape(parameters) instanceof SlopedCurve own
                        && damage.curve.shape(nominal) instanceof SlopedCurve usual
                        && own.isStraight()
                        && usual.isStraight()
                        && own.piece(0).exponent() == usual.piece(0).exponent()
                ? usual.life(SOME_RANGE) / own.life(SOME_RANGE)
                : Double.NaN;
    }
}
