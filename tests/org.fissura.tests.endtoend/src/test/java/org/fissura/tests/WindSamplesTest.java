package org.fissura.tests;

import static org.fissura.tests.Expect.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.analysis.Solvers;
import org.fissura.analysis.Status;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.exchange.solver.ModalAnalysisSolver;
import org.fissura.fem.shared.ModalSource;
import org.fissura.model.base.Analysis;
import org.fissura.model.solutions.ModalAnalysis;
import org.fissura.model.values.Parameters;
import org.fissura.model.wind.WindResponse;
import org.fissura.wind.solver.WindResponseSolver;
import org.junit.jupiter.api.Test;

/** The response to a wind with random parameters. */
class WindSamplesTest {
    /** Evaluates the chimney's damage along the wind, and counts how often its modes are asked for. */
    private static final class Samples {
        private final AtomicInteger searches = new AtomicInteger();
        private Parameters parameters;
        private Evaluator evaluator;

        Samples(Example example) {
            Solver<ModalAnalysis> counting = solver(ModalAnalysis.class, (analysis, scope) -> {
                Computation real = new ModalAnalysisSolver().prepare(analysis, scope, Progress.NONE);
                return (Computation) Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {Computation.class, ModalSource.class},
                        (proxy, method, arguments) -> {
                            searches.addAndGet(method.getName().equals("modes") ? 1 : 0);
                            return method.invoke(real, arguments);
                        });
            });
            Solver<WindResponse> watching = solver(WindResponse.class, (analysis, scope) -> {
                Computation wind = new WindResponseSolver().prepare(analysis, scope, Progress.NONE);
                if (analysis.getName().equals("alongWind")) {
                    parameters = scope.parameters();
                    evaluator = wind.newEvaluator(wind.outputs().subList(0, 1), Progress.NONE);
                }
                return wind;
            });
            new Runner(Solvers.of(List.of(counting, watching))).check(example.model(), Progress.NONE);
        }

        Status evaluate(String name, double value, double[] damage) {
            double[] values = parameters.nominal();
            values[parameters.variable(name).orElseThrow().slot()] = value;
            return evaluator.evaluate(values, damage);
        }

        double damage(String name, double value) {
            double[] damage = new double[1];
            assertEquals(Status.SOLVED, evaluate(name, value, damage));
            return damage[0];
        }
    }

    private static <A extends Analysis> Solver<A> solver(Class<A> type, BiFunction<A, Scope, Computation> prepare) {
        return new Solver<>() {
            @Override
            public Class<A> analysisType() {
                return type;
            }

            @Override
            public Computation prepare(A analysis, Scope scope, Progress progress) {
                return prepare.apply(analysis, scope);
            }
        };
    }

    private static final Example CHIMNEY = Winds.CHIMNEY
            .with("drag=\"0.6\"", "drag='drag'")
            .with("<detail on=\"base\"/>", "<detail on='base' concentration='kt'/>")
            .adding("<parameter name='drag' value='0.6'/><parameter name='kt' value='1'/>");

    private static final Example RANDOM = CHIMNEY.set(
            "wall=normal(mean=0.1 m, cov=0.05)",
            "zeta1=normal(mean=0.002, cov=0.1)",
            "drag=normal(mean=0.6, cov=0.1)",
            "V10=normal(mean=10 m/s, cov=0.1)",
            "kt=normal(mean=1, cov=0.1)",
            "m=normal(mean=2.851, cov=0.02)",
            "logK=normal(mean=12.476, sd=0.2)");

    @Test
    void eachSampleGivesWhatARunWithItsValuesGives() {
        Samples samples = new Samples(RANDOM);
        for (String change : List.of(
                "wall=0.12",
                "zeta1=0.003",
                "m=3",
                "drag=0.7",
                "V10=12",
                "kt=1.3",
                "logK=12",
                "scatterK=2",
                "wall=0.1")) {
            String[] sides = change.split("=", -1);
            assertWithin(
                    1e-9,
                    CHIMNEY.set(change).run("alongWind").value("damagePerYear"),
                    samples.damage(sides[0], Double.parseDouble(sides[1])));
        }
    }

    @Test
    void onlyASampleThatChangesTheStructureFindsModes() {
        Samples samples = new Samples(RANDOM);
        assertEquals(0, samples.searches.get());
        samples.damage("logK", 12);
        samples.damage("m", 3);
        samples.damage("zeta1", 0.003);
        assertEquals(1, samples.searches.get());
        samples.damage("wall", 0.12);
        samples.damage("logK", 13);
        assertEquals(2, samples.searches.get());
    }

    @Test
    void samplesWithNegativeDampingAreUnsolvedForOneReason() {
        Samples samples = new Samples(CHIMNEY.set("zeta1=normal(mean=0.002, cov=0.1)"));
        Status status = samples.evaluate("zeta1", 0.3, new double[1]);
        assertFalse(status.solved());
        Expect.assertMentions(status.reason(), "damping", "above zero");
        assertEquals(status, samples.evaluate("zeta1", 0.4, new double[1]));
    }

    /** With lognormal K and critical damage, beta is the logarithm of the median life over the time, over 0.74478. */
    @Test
    void formGivesTheLognormalIndex() {
        Results results = Winds.CHIMNEY
                .analysis(
                        "Reliability",
                        "study",
                        "method='form' limitState='criticalDamage - 2 * alongWind.damagePerYear'")
                .run("study");
        assertEquals(Math.log(1 / (2 * 0.08203)) / 0.74478, results.value("beta"), 0.03);
    }
}
