package org.fissura.reliability;

import static org.fissura.reliability.Trial.assertColumn;
import static org.fissura.reliability.Trial.assertWarns;
import static org.fissura.reliability.Trial.tail;
import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.published;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Results;
import org.fissura.core.results.Values;
import org.fissura.probability.JointLaw;
import org.fissura.probability.Law;
import org.fissura.probability.Laws;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** FORM, SORM and FOSM against closed forms and Almeida (2020). */
class FormTest {
    private static final Trial MARGIN =
            Trial.of("R - S", "R=normal(mean=230 MPa, sd=8 MPa)", "S=normal(mean=180 MPa, sd=20 MPa)");

    @Test
    @Verifies(Discipline.RELIABILITY)
    void resistanceLessLoadTakesOneStep() {
        Results results = MARGIN.run("form");
        closedForm("Almeida (2020)", "Normal R − S: β by FORM").plusMinus(1e-4, 2.32119, results.value("beta"));
        assertEquals(0.010138, results.value("pf"), 1e-6);
        assertEquals(1, results.value("iterations"));
        assertColumn(results, "designPoint", "value", 1e-3, 223.103, 223.103);
        assertColumn(results, "designPoint", "importance", 1e-4, 0.1379, 0.8621);
        double sd = Math.hypot(8, 20);
        assertColumn(results, "designPoint", "byMean", 1e-6, 1 / sd, -1 / sd);
        assertColumn(results, "designPoint", "bySd", 1e-6, -50 * 8 / Math.pow(sd, 3), -50 * 20 / Math.pow(sd, 3));
        assertEquals(List.of(), results.warnings());
    }

    private static Results tunnel(String family, double k) {
        return Trial.of(
                        "0.02 - gamma / E * (131.339 m - 37.732 m * k + (nu - 0.3) * (46.69 m * k - 38.58 m))",
                        "E=" + family + "(mean=150 MPa, cov=0.15)",
                        "nu=" + family + "(mean=0.3, cov=0.1)",
                        "gamma=" + family + "(mean=17 kN/m^3, cov=0.1)",
                        "k=" + k)
                .run("form");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1.526, 1.607",
        "0.1, 1.663, 1.770",
        "0.2, 1.801, 1.938",
        "0.3, 1.941, 2.111",
        "0.4, 2.082, 2.289",
        "0.5, 2.224, 2.474",
        "0.6, 2.368, 2.665",
        "0.7, 2.512, 2.862",
        "0.8, 2.657, 3.067",
        "0.9, 2.804, 3.279",
        "1, 2.951, 3.499"
    })
    @Verifies(Discipline.RELIABILITY)
    void tunnelHasThePrintedBetas(double k, double normal, double lognormal) {
        assertEquals(normal, tunnel("normal", k).value("beta"), 0.003);
        published("Almeida (2020), table 9", "Tunnel, lognormal, k = 1: β by FORM")
                .listedIf(k == 1)
                .plusMinus(0.003, lognormal, tunnel("lognormal", k).value("beta"));
    }

    @ParameterizedTest
    @CsvSource({
        "normal, 0, 119.27, 0.2980, 18.152",
        "normal, 1, 87.40, 0.3008, 18.672",
        "lognormal, 0, 121.56, 0.2962, 18.491",
        "lognormal, 1, 96.12, 0.3000, 20.538"
    })
    void tunnelHasItsDesignPointInTheUsersUnits(
            String family, double k, double modulus, double poisson, double weight) {
        Values point = tunnel(family, k).table("designPoint").numbers("value");
        assertArrayEquals(
                new double[] {1, 1, 1},
                new double[] {point.get(0) / modulus, point.get(1) / poisson, point.get(2) / weight},
                1e-3);
    }

    @Test
    void tunnelHasThePrintedImportance() {
        assertColumn(tunnel("normal", 0), "designPoint", "importance", 0.001, 0.8009, 0.0017, 0.1974);
        assertColumn(tunnel("normal", 1), "designPoint", "importance", 0.001, 0.8888, 0.0001, 0.1111);
    }

    /** The logarithms of two lognormal variables make a linear, normal margin. */
    private static double lognormalBeta(double meanR, double sdR, double meanS, double sdS, double correlation) {
        double r = Math.log1p(Math.pow(sdR / meanR, 2));
        double s = Math.log1p(Math.pow(sdS / meanS, 2));
        return (Math.log(meanR / meanS) - r / 2 + s / 2)
                / Math.sqrt(r + s - 2 * Math.log1p(correlation * sdR / meanR * sdS / meanS));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6, -0.5})
    void correlatedLognormalsAreExact(double correlation) {
        Results results = Trial.of("R - S", "R=lognormal(mean=10, sd=2)", "S=lognormal(mean=4, sd=1.6)")
                .correlated("R,S=" + correlation)
                .run("form");
        assertEquals(lognormalBeta(10, 2, 4, 1.6, correlation), results.value("beta"), 1e-5);
    }

    @Test
    void derivativesKeepALognormalVariableLognormal() {
        Results results = Trial.of("R - S", "R=lognormal(mean=10, sd=2)", "S=lognormal(mean=4, sd=1.6)")
                .run("form");
        double beta = lognormalBeta(10, 2, 4, 1.6, 0);
        double h = 1e-7;
        assertColumn(
                results,
                "designPoint",
                "byMean",
                1e-3,
                (lognormalBeta(10 + h, 2, 4, 1.6, 0) - beta) / h,
                (lognormalBeta(10, 2, 4 + h, 1.6, 0) - beta) / h);
        assertColumn(
                results,
                "designPoint",
                "bySd",
                1e-3,
                (lognormalBeta(10, 2 + h, 4, 1.6, 0) - beta) / h,
                (lognormalBeta(10, 2, 4, 1.6 + h, 0) - beta) / h);
    }

    @Test
    void importanceOfCorrelatedVariablesDoesNotDependOnTheirOrder() {
        Results results = MARGIN.correlated("R,S=0.7").run("form");
        assertEquals(50 / Math.sqrt(64 + 400 - 2 * 0.7 * 160), results.value("beta"), 1e-6);
        assertColumn(results, "designPoint", "importance", 1e-6, 64 / 464.0, 400 / 464.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                // The origin fails, or lies on the limit state.
                "x1 + x2 - 2; -1.41421",
                "x1 - x2; 0",
                // The gradient is zero at the origin.
                "3 - x1 * x2; 2.44949",
                "9 - x1^2 + 0 * x2; 3",
                "if(x1 + x2 < 2, 1, 3 - x1 - x2); 2.12132",
                // From the origin the search meets a saddle at 5; the nearest points are at x2 = 1, x1^2 = 8.
                "5 - x2 - 0.5 * x1^2; 3",
                // The slope at the origin leads to the farther of two regions.
                "1 * min(4 - x1, 25 + 10 * x2); 2.5",
                // Plain HLRF cycles on so curved a surface.
                "3 - x2 + 2 * (x1 - 1)^2; 3.15011",
                // The value spans many orders of magnitude.
                "exp(3 * (4 - x1 - x2)) - 1; 2.82843"
            })
    void findsTheNearestPoint(String limitState, double beta) {
        assertEquals(beta, Trial.standard(2, limitState).run("form").value("beta"), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.002 * sin(5000 * x1) * cos(3000 * x2)",
                "0.002 * sin(300 * x1 + 1) + 0.002 * sin(400 * x2 + 2)"
            })
    void noiseDoesNotHoldTheSearch(String noise) {
        assertEquals(
                3,
                Trial.standard(2, "3 - 0.6 * x1 - 0.8 * x2 + " + noise)
                        .run("form")
                        .value("beta"),
                0.015);
    }

    @Test
    void stepsInOneVariableDoNotHideIt() {
        Map<String, Law> laws = new TreeMap<>(Map.of("a", Laws.normal(0, 1), "b", Laws.normal(0, 1)));
        Results results = FailureProbability.of(
                JointLaw.of(laws),
                x -> 3 - 0.6 * x[0] - 0.8 * Math.rint(100 * x[1]) / 100,
                Settings.DEFAULT.withMethod(Settings.Method.FORM));
        assertEquals(3, results.value("beta"), 0.015);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 + x1^2 + x2^2; cannot fail",
                "exp(x1 + x2); cannot fail",
                "(x1 + x2 - 3)^2; does not change sign",
                "x1 - x1 + 0 * x2 + 1; constant",
                "sqrt(x1 + x2 - 1); not a number",
                "if(x1 + x2 > 3, -1, 1); No search converged"
            })
    void givesNoBetaWithoutADesignPoint(String limitState, String reason) {
        for (String method : List.of("form", "sorm")) {
            String message = assertThrows(
                            NoAnswerException.class,
                            () -> Trial.standard(2, limitState).run(method))
                    .getMessage();
            assertTrue(message.contains(reason), message);
        }
    }

    @Test
    void saysWhenItsPfIsUnsure() {
        assertWarns(Trial.standard(2, "2 - x2 + 256 * x1^4").run("form"), "strongly curved");
        assertWarns(Trial.standard(2, "2 - x2 + 256 * x1^4").run("sorm"), "no paraboloid");
        Results twoSided = Trial.standard(2, "3 - abs(0.6 * x1 + 0.8 * x2)").run("form");
        assertWarns(twoSided, "2 design points");
        assertEquals(2 * tail(3), twoSided.value("pfSystem"), 0.01 * 2 * tail(3));
    }

    @Test
    void sormHasTheThreeFormulasOfAParaboloid() {
        // Beta is 2.5, and the curvatures are 0.4 and -0.1 along turned axes.
        Results results = Trial.standard(3, "2.5 - x3 + 0.1 * (x1 - x2)^2 - 0.025 * (x1 + x2)^2")
                .run("sorm");
        double density = Math.exp(-2.5 * 2.5 / 2) / Math.sqrt(2 * Math.PI);
        DoubleUnaryOperator product = scale -> 1 / Math.sqrt((1 + 0.4 * scale) * (1 - 0.1 * scale));
        assertEquals(tail(2.5) * product.applyAsDouble(2.5), results.value("pfBreitung"), 1e-7);
        assertEquals(tail(2.5) * product.applyAsDouble(density / tail(2.5)), results.value("pfHohenbichler"), 1e-7);
        double exact = 0;
        for (double a = -8; a < 8; a += 0.1) {
            for (double b = -8; b < 8; b += 0.1) {
                exact += 0.01 * Math.exp(-(a * a + b * b) / 2) / (2 * Math.PI) * tail(2.5 + 0.2 * a * a - 0.05 * b * b);
            }
        }
        assertEquals(exact, results.value("pfTvedt"), 0.01 * exact);
        assertEquals(results.value("pfTvedt"), results.value("pf"));
    }

    @Test
    void sormTurnsToTheSafeSideWhenTheOriginFails() {
        assertEquals(
                1 - tail(2.5) / Math.sqrt(2),
                Trial.standard(2, "x2 - 2.5 - 0.2 * x1^2").run("sorm").value("pfBreitung"),
                1e-7);
    }

    @Test
    void fosmIsExactToSecondOrderForAQuadratic() {
        // An exponential variable of mean 1 has E[x^k] = k!, so its square has mean 2 and variance 20.
        Results results = Trial.of(
                        "30 - x^2 - a * b",
                        "x=exponential(mean=1)",
                        "a=normal(mean=2, sd=1)",
                        "b=uniform(mean=3, sd=0.5)")
                .run("fosm");
        assertEquals(23, results.value("mean"), 1e-9);
        assertEquals(Math.sqrt(4 + 9 + 1), results.value("sd"), 1e-6);
        assertEquals(23 / Math.sqrt(14), results.value("beta"), 1e-6);
        assertEquals(22, results.value("meanSecondOrder"), 1e-6);
        assertEquals(Math.sqrt(20 + 9 + 1 + 0.25), results.value("sdSecondOrder"), 1e-5);
        assertWarns(results, "ignores the tails");
    }

    @Test
    void fosmUsesCorrelations() {
        assertEquals(
                50 / Math.sqrt(240), MARGIN.correlated("R,S=0.7").run("fosm").value("beta"), 1e-6);
    }
}
