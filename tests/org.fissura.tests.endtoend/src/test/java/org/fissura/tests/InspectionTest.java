package org.fissura.tests;

import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.StandardNormal;
import org.fissura.tests.ParisPopulation.Point;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Inspection plans against quadrature of the Paris law's closed form. */
class InspectionTest {
    private static final ParisPopulation CRACKS = new ParisPopulation(500, 0);
    private static final double END = 3e6;
    private static final String POD = "<detection xsi:type='ExponentialDetection' scale='2 mm'/>";
    private static final DoubleUnaryOperator MISS = a -> Math.exp(-a / 2e-3);

    private static Results run(String attributes, String children) {
        return ParisPopulation.plan(attributes, children).run("plan");
    }

    /** Within 3.5 standard errors, which themselves must be small. */
    private static void assertPf(double expected, Results results) {
        assertTrue(results.value("pfCov") <= 0.05, () -> "c.o.v. " + results.value("pfCov"));
        assertEquals(expected, results.value("pf"), 3.5 * results.value("pfCov") * expected);
    }

    private static void assertWarns(String words, Results results) {
        assertTrue(
                results.warnings().stream().anyMatch(warning -> warning.contains(words)), results.warnings()::toString);
    }

    private static Arguments curve(String element, DoubleUnaryOperator escape) {
        return Arguments.of("<detection xsi:type=" + element, escape);
    }

    static Stream<Arguments> curves() {
        return Stream.of(
                curve(
                        "'ExponentialDetection' scale='2 mm' smallest='1 mm'/>",
                        a -> Math.min(1, Math.exp(0.5 - a / 2e-3))),
                curve(
                        "'LognormalDetection' median='3 mm' logSd='0.5'/>",
                        a -> StandardNormal.cumulative(-2 * Math.log(a / 3e-3))),
                curve(
                        "'LogLogisticDetection' median='2 mm' exponent='3' ceiling='0.9'/>",
                        a -> 0.1 + 0.9 / (1 + Math.pow(a / 2e-3, 3))),
                curve("'StepDetection' size='2 mm'/>", a -> a < 2e-3 ? 1 : 0),
                curve(
                        "'TableDetection'><point size='2 mm' probability='0.5'/><point size='4 mm' probability='0.9'/></detection>",
                        a -> a < 2e-3 ? 1 : Math.max(0.1, 0.9 - 200 * a)),
                curve(
                        "'ExponentialDetection' scale='1 mm' repairSize='3 mm' sizingError='0.6 mm' sizingCov='0.2'/>",
                        a -> 1
                                - (1 - Math.exp(-a / 1e-3))
                                        * StandardNormal.cumulative((a - 3e-3) / Math.hypot(0.6e-3, 0.2 * a))));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void oneInspectionMatchesQuadrature(String detection, DoubleUnaryOperator escape) {
        Results results = run("", detection + "<inspection at='1.4e6'/>");
        assertPf(CRACKS.mean(crack -> crack.fails(END, escape, 1.4e6)), results);
        assertEquals(List.of(), results.warnings());
        double repairs = CRACKS.mean(crack -> crack.life() > 1.4e6 ? 1 - escape.applyAsDouble(crack.size(1.4e6)) : 0);
        assertEquals(repairs, results.table("inspections").numbers("repair").get(0), 0.15 * repairs);
    }

    @Test
    void correlatedCracksAndOwnCurvesGiveBothCurvesOfPf() {
        ParisPopulation cracks = new ParisPopulation(400, -0.6);
        double pearson = Math.expm1(-0.6 * 0.5 * 0.35) / Math.sqrt(Math.expm1(0.25) * Math.expm1(0.1225));
        Results results = ParisPopulation.plan(
                        "samples='30000'",
                        POD
                                + "<inspection at='2e6'><detection xsi:type='StepDetection' size='5 mm'/></inspection><inspection at='1e6'/>")
                .adding("<correlation first='a0' second='C' coefficient='" + pearson + "'/>")
                .run("plan");
        assertEquals(30_000, results.evaluations());
        Table risk = results.table("risk");
        for (int row = risk.rows() - 1; risk.numbers("at").get(row) > 0.7e6; row -= 9) {
            double end = risk.numbers("at").get(row);
            double inspected =
                    cracks.mean(crack -> crack.fails(end, MISS, 1e6) * crack.fails(end, a -> a < 5e-3 ? 1 : 0, 2e6));
            assertNear(inspected, risk, "pf", row);
            assertNear(cracks.mean(crack -> crack.fails(end, MISS)), risk, "pfUninspected", row);
        }
    }

    /** Within twice the 95 % interval. */
    private static void assertNear(double expected, Table risk, String column, int row) {
        double width = risk.numbers(column + "Upper").get(row)
                - risk.numbers(column + "Lower").get(row);
        assertTrue(width < expected, column + " is too rough in row " + row);
        assertEquals(expected, risk.numbers(column).get(row), width, column + " in row " + row);
    }

    /** Follows every branch: at each inspection the crack either stays, or is repaired and starts again. */
    private static double regrown(Point crack, double start, double next) {
        if (next >= END || start + crack.life() <= next) {
            return start + crack.life() <= END ? 1 : 0;
        }
        double stays = MISS.applyAsDouble(crack.size(next - start));
        return stays * regrown(crack, start, next + 5e5) + (1 - stays) * regrown(crack, next, next + 5e5);
    }

    @Test
    void cracksThatRegrowMatchQuadrature() {
        assertPf(
                CRACKS.mean(crack -> crack.life() <= END ? regrown(crack, 0, 5e5) : 0),
                run("interval='5e5' repair='regrows' targetCov='0.02'", POD));
    }

    private static double measured(double size, double reading, double error) {
        return (1 - MISS.applyAsDouble(size)) * Math.exp(-0.5 * Math.pow((reading - size) / error, 2)) / error;
    }

    private static Arguments known(String attributes, String findings, ToDoubleFunction<Point> likelihood) {
        return Arguments.of(attributes, findings, likelihood);
    }

    static Stream<Arguments> observations() {
        return Stream.of(
                known("survived='2e6'", "", crack -> 1),
                known("survived='2e6'", "<finding at='1.5e6'/>", crack -> MISS.applyAsDouble(crack.size(1.5e6))),
                known(
                        "",
                        "<finding at='2e6' size='4 mm'/>",
                        crack -> measured(crack.size(2e6), 4e-3, 0.1 * crack.size(2e6))),
                known(
                        "",
                        "<finding at='0' size='1 mm'/><finding at='1e6'/><finding at='2e6' size='3 mm'/>",
                        crack -> measured(crack.initial(), 1e-3, 0.1 * crack.initial())
                                * MISS.applyAsDouble(crack.size(1e6))
                                * measured(crack.size(2e6), 3e-3, 0.1 * crack.size(2e6))));
    }

    @ParameterizedTest
    @MethodSource("observations")
    void updatingMatchesQuadrature(String attributes, String findings, ToDoubleFunction<Point> likelihood) {
        Results results = ParisPopulation.plan(
                        attributes, POD.replace("/>", " sizingCov='0.1'/>") + findings + "<inspection at='2.4e6'/>")
                .set("end=4e6")
                .run("plan");
        assertPf(CRACKS.mean(2e6, likelihood, crack -> crack.fails(4e6, MISS, 2.4e6)), results);
        double mean = CRACKS.mean(2e6, likelihood, Point::initial);
        double deviation = Math.sqrt(CRACKS.mean(2e6, likelihood, crack -> Math.pow(crack.initial() - mean, 2)));
        assertEquals(mean, results.value("a0.mean"), 0.08 * deviation);
        assertEquals(deviation, results.value("a0.sd"), 0.08 * deviation);
        double low = 1e-3 * results.table("updated").numbers("q5").get(0);
        assertEquals(0.05, CRACKS.mean(2e6, likelihood, crack -> crack.initial() < low ? 1 : 0), 0.025);
    }

    @Test
    void theScheduleIsAsShortAndAsGoodAsBruteForceFinds() {
        ParisPopulation coarse = new ParisPopulation(150, 0);
        coarse.points.removeIf(crack -> crack.life() > END || crack.weight() < 1e-10);
        double one = 1;
        double two = 1;
        for (int i = 0; i < 40; i++) {
            double first = i * END / 40;
            one = Math.min(one, coarse.mean(crack -> crack.fails(END, MISS, first)));
            for (int j = i + 1; j < 40; j++) {
                double second = j * END / 40;
                two = Math.min(two, coarse.mean(crack -> crack.fails(END, MISS, first, second)));
            }
        }
        Results results = run("targetBeta='" + StandardNormal.beta(Math.sqrt(one * two)) + "'", POD);
        assertEquals(2, results.value("inspections"));
        double[] times = results.table("inspections").numbers("at").stream().toArray();
        assertEquals(two, coarse.mean(crack -> crack.fails(END, MISS, times)), 0.03 * two);
        assertPf(CRACKS.mean(crack -> crack.fails(END, MISS, times)), results);
        assertEquals(List.of(), results.warnings());
    }

    @Test
    void saysWhenNoInspectionIsNeededOrNoneWillDo() {
        assertTrue(run("targetBeta='1'", POD).text("schedule").startsWith("No inspection is needed"));
        assertTrue(run("targetBeta='3' interval='3e5'", POD).text("schedule").startsWith("No further inspection"));
        Results blind = run("targetBeta='3'", "<detection xsi:type='StepDetection' size='0.2 m'/>");
        assertWarns("No schedule keeps", blind);
        assertFalse(blind.has("inspections"));
        Results few = run("targetBeta='4' mostInspections='1'", POD);
        assertWarns("Raise mostInspections", few);
        assertEquals(0, few.value("targetMet"));
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        Example example = ParisPopulation.plan("interval='5e5'", POD + "<finding at='5e5'/>");
        List<Results> runs = Stream.of(1, 5)
                .map(threads -> new Runner(Solvers.fromClassPath(), threads)
                        .run(example.model(), List.of(), Progress.NONE)
                        .results("plan"))
                .toList();
        assertEquals(runs.get(0), runs.get(1));
    }

    @Test
    void cancellingKeepsWhatWasSampled() {
        Progress impatient = new Progress() {
            private volatile boolean cancelled;

            @Override
            public void report(String state, double fraction) {
                cancelled |= state.contains("Sampling") && fraction > 1.2e-5;
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        Results results = new Runner(Solvers.fromClassPath())
                .run(ParisPopulation.plan("samples='1e9'", POD).model(), List.of(), impatient)
                .results("plan");
        assertTrue(results.partial());
        assertPf(CRACKS.mean(crack -> crack.fails(END, MISS)), results);
    }

    @Test
    @Verifies(Discipline.CRACKS)
    void aTimeIsAsGoodAsItsCyclesAndSweepsReachTheOutputs() {
        Results sweep = ParisPopulation.plan("interval='10 year'", POD)
                .with("value='3e6'", "value='30 year'")
                .with("max='S'", "max='S' duration='1 year / 1e5'")
                .analysis("Sweep", "sweep", "parameter='end' from='15 year' to='30 year' points='2' output='plan.pf'")
                .run("sweep");
        Values found = ((Column.Numeric) sweep.tables().get(0).columns().get(1)).values();
        assertEquals(1, found.get(0) / CRACKS.mean(crack -> crack.fails(1.5e6, MISS, 1e6)), 0.15);
        recomputed("Own case, by quadrature", "Inspection: Pf of a random crack")
                .within(0.15, CRACKS.mean(crack -> crack.fails(END, MISS, 1e6, 2e6)), found.get(1));
    }

    @Test
    @Verifies(Discipline.CRACKS)
    void aCertainCrackFailsIfEveryInspectionMissesIt() {
        Results results = ParisPopulation.plan("interval='1e6'", POD)
                .set("a0=2 mm", "C=6.9e-12", "S=70 MPa", "end=4e6")
                .run("plan");
        Point crack = new Point(1, 2e-3, 6.9e-12 * Math.pow(70 * Math.sqrt(Math.PI), 3));
        closedForm("Paris law", "Inspection: Pf of a known crack")
                .within(1e-3, crack.fails(4e6, MISS, 1e6, 2e6, 3e6), results.value("pf"));
    }

    @Test
    void noFailureGivesOnlyABound() {
        Results results = ParisPopulation.plan("samples='5000'", POD)
                .set("a0=1 mm", "C=6.9e-12", "S=uniform(min=10 MPa, max=20 MPa)")
                .run("plan");
        assertFalse(results.has("pf") || results.has("beta"));
        assertTrue(results.value("pfUpper") > 0 && results.value("pfUpper") < 0.02);
        assertWarns("only an upper bound", results);
    }

    @Test
    void unsolvedSamplesCountAsFailures() {
        Results results = ParisPopulation.plan("", POD)
                .set("a0=normal(mean=1 mm, sd=0.25 mm)", "end=1000")
                .run("plan");
        assertEquals(1, results.value("pf") / StandardNormal.cumulative(-4), 0.15);
        assertFalse(results.has("beta"));
        assertWarns("could not be solved", results);
    }

    @Test
    void growthBeyondValidityFailsAndSurvivalDoesNotRuleItOut() {
        Results results = ParisPopulation.plan("survived='2.9e6'", POD)
                .with("'CentreCrack'", "'ExpressionGeometry' factor='1' largestSize='10 mm'")
                .run("plan");
        assertPf(CRACKS.mean(crack -> 2 * (1 / Math.sqrt(crack.initial()) - 10) / crack.k() <= END ? 1 : 0), results);
        assertWarns("count as failed there", results);
    }

    /** Two all but exact sizes fix the first one, since 1/sqrt(a) falls evenly. */
    @Test
    void fineMeasurementsAreNotTakenAsUnlikely() {
        Results results = run(
                "interval='1e6'",
                POD.replace("/>", " sizingError='0.01 mm'/>")
                        + "<finding at='5e5' size='1.5 mm'/><finding at='1e6' size='2.5 mm'/>");
        assertEquals(Math.pow(2 / Math.sqrt(1.5e-3) - 1 / Math.sqrt(2.5e-3), -2), results.value("a0.mean"), 3e-6);
        assertEquals(List.of(), results.warnings());
    }

    @Test
    void findingsThatTheModelRulesOutGiveNoAnswer() {
        Example example = ParisPopulation.plan(
                "samples='5000'", POD.replace("/>", " sizingError='0.1 mm'/>") + "<finding at='0' size='5 mm'/>");
        assertWarns("very unlikely", example.run("plan"));
        assertTrue(example.set("a0=1 mm").failure("plan").contains("rule them out"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "survived='4e6' | | must end after the present",
                "survived='1e5' | <finding at='2e5'/> | at least until its last finding",
                "survived='1e6' | <inspection at='2e5'/> | as a finding",
                "interval='2 year' | | is in cycles",
                "interval='10' | | longer interval",
                "interval='end * C / 1e-10' | | random",
                "repair='regrows' targetBeta='3' | | every repair as perfect",
                "repair='regrows' interval='1e4' | | Plan fewer",
                "samples='100.5' | | whole number",
                "seed='2' | <finding at='2e5' size='1 mm'/> | needs its error",
                "seed='2' | <inspection at='4e6'/> | left out",
                "seed='2' | <finding at='1'><detection xsi:type='StepDetection' size='1 mm' byHalfLength='true'/></finding> | elliptical",
                "seed='2' | <finding at='1'><detection xsi:type='TableDetection'><point size='2 mm' probability='0'/><point size='1 mm' probability='1'/></detection></finding> | must rise"
            })
    void badInputIsNamed(String attributes, String children, String words) {
        String problems = ParisPopulation.plan(attributes, POD + (children == null ? "" : children))
                .problems()
                .toString();
        assertTrue(problems.contains(words), problems);
    }

    @Test
    void needsADurationForTimesAndAnEndOfLife() {
        Example example = ParisPopulation.plan("", POD);
        assertTrue(example.with("value='3e6'", "value='30 year'")
                .problems()
                .toString()
                .contains("its duration"));
        assertTrue(example.with("finalSize='0.1 m'", "").problems().toString().contains("its toughness"));
    }
}
