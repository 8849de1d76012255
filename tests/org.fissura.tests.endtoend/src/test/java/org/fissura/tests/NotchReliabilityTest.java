package org.fissura.tests;

import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.tests.Expect.row;
import static org.fissura.verification.Expected.measured;
import static org.fissura.verification.Expected.published;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Table;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sampled cases of Silva (2013), against values that were recomputed independently with 131,072 points or more. */
class NotchReliabilityTest {
    private static final double MPA = 1e6;
    private static final List<String> MATERIAL = List.of("plainLimit", "gammaStress", "threshold", "gammaThreshold");
    private static final Example PLATE = Example.read(file("v-plate"));
    private static final Example FIXED = PLATE.set("W=60 mm", "D=6 mm", "B=5 mm", "r=0.2 mm", "force=13547 N");
    private static final Example HOLE = FIXED.withElement(
                    "<notchedPart",
                    "<notchedPart xsi:type='WidePlateHole' name='plate' radius='0.5 mm' stress='force / (100 mm^2)'/>")
            .set("force=17 kN");

    private static Path file(String name) {
        return Example.CHECKOUT.resolve("examples/notch/" + name + ".fissura");
    }

    private static Results shipped(String example, String analysis) {
        return ExamplesTest.run(file(example)).results(analysis);
    }

    private static Results scatter(Example example, String output) {
        return example.analysis("Scatter", "s", "method='sobol' samples='4096' output='" + output + "'")
                .run("s");
    }

    private static Results reliability(Example example, String limitState, String attributes) {
        return example.analysis("Reliability", "s", "limitState='" + limitState + "' " + attributes)
                .run("s");
    }

    /** In one run, which prepares the notch once. */
    private static Run run(Example example, List<String> analyses) {
        return new Runner(Solvers.fromClassPath()).run(example.model(), analyses, Progress.NONE);
    }

    private static double cell(Table table, String variable, String column) {
        return table.numbers(column).get(row(table, variable));
    }

    private static void assertByVariable(Table table, String column, double tolerance, double... expected) {
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], cell(table, MATERIAL.get(i), column), tolerance, MATERIAL.get(i));
        }
    }

    private static void assertMoments(Results found, double mean, double meanShare, double sd, double sdShare) {
        assertWithin(meanShare, mean, found.value("mean"));
        assertWithin(sdShare, sd, found.value("sd"));
    }

    @Test
    void theCriticalDistanceScattersMostlyThroughWalkersExponent() {
        Results found = scatter(HOLE, "notch.criticalDistance");
        assertMoments(found, 0.022945e-3, 0.002, 0.001943e-3, 0.01);
        Table table = found.table("correlations");
        assertByVariable(table, "spearman", 0.01, -0.213, -0.878, 0.352, -0.167);
        assertByVariable(table, "pearson", 0.01, -0.220, -0.886, 0.363, -0.174);
        assertByVariable(table, "share", 0.01, 0.047, 0.797, 0.128, 0.029);
        Results series = reliability(HOLE, "notch.criticalDistance - 0.02 mm", "method='fosm'");
        assertWithin(5e-4, 0.022867e-3, series.value("mean") + 0.02e-3);
        assertWithin(5e-4, 0.001933e-3, series.value("sd"));
        assertWithin(5e-4, 0.022945e-3, series.value("meanSecondOrder") + 0.02e-3);
    }

    @Test
    @Verifies(Discipline.NOTCHES)
    void aHoleNeedsNoMesh() {
        assertMoments(scatter(HOLE, "notch.margin"), 30.30 * MPA, 0.005, 15.67 * MPA, 0.005);
        recomputed("Own case", "Hole: Pf")
                .within(
                        0.02,
                        0.0213,
                        reliability(HOLE, "notch.margin", "method='sobol' samples='131072'")
                                .value("pf"));
        assertEquals(1.907, reliability(HOLE, "notch.margin", "method='fosm'").value("beta"), 0.005);
        Results form = reliability(HOLE, "notch.margin", "method='form'");
        assertEquals(2.011, form.value("beta"), 0.005);
        assertByVariable(form.table("designPoint"), "importance", 0.005, 0.060, 0.924, 0.013, 0.003);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 181.00", "0.01, 168.47", "0.001, 164.63"})
    void theHolesStressForATargetPf(String pf, double stress) {
        Example sorm = HOLE.analysis("Reliability", "index", "limitState='notch.margin' method='sorm'")
                .analysis("Calibration", "load", "parameter='force' output='index.pf' target='" + pf + "'");
        assertWithin(0.001, stress * 100, sorm.run("load").value("value"));
    }

    /** A Pf of zero stands for one below 1e-4. */
    @ParameterizedTest
    @CsvSource({
        "0.025, 10092, 25.19, 8.30, 0.0003, 0, 0.936, 0",
        "0.2, 13547, 1.97, 12.47, 0.452, 0, 0.0006, 0",
        "1, 24429, 0.03, 17.31, 0.509, 0.174, 0.004, 0.11",
        "5, 45918, -1.05, 18.62, 0.531, 0.496, 0.138, 0.37"
    })
    void theFourLimitStatesAtThePrintedForces(
            String radius,
            String force,
            double mean,
            double sd,
            double point,
            double peterson,
            double neuber,
            double zeros) {
        String sampling = "method='sobol' samples='16384'";
        Example plate = FIXED.set("r=" + radius + " mm", "force=" + force + " N")
                .analysis("NotchThreshold", "back", "part='plate' material='steel' ratio='R'")
                .analysis("Scatter", "zeros", "output='back.zeroDistance' method='sobol' samples='1024'");
        for (String state : List.of("Point", "Distance", "Peterson", "Neuber")) {
            plate = plate.analysis("Reliability", "by" + state, "limitState='notch.margin" + state + "' " + sampling);
        }
        Run run = run(plate, List.of("byPoint", "byDistance", "byPeterson", "byNeuber", "zeros"));
        Results byPoint = run.results("byPoint");
        assertEquals(mean * MPA, byPoint.value("notch.margin.mean"), 1.5 * MPA);
        assertWithin(0.03, sd * MPA, byPoint.value("notch.margin.sd"));
        assertWithin(0.001, 491.14 * MPA, byPoint.value("notch.plainMaximum.mean"));
        assertWithin(0.005, 19.00 * MPA, byPoint.value("notch.plainMaximum.sd"));
        assertPf(point, byPoint);
        assertEquals(byPoint.value("pf"), run.results("byDistance").value("pf"));
        assertPf(peterson, run.results("byPeterson"));
        assertPf(neuber, run.results("byNeuber"));
        assertEquals(zeros, run.results("zeros").value("mean"), zeros == 0 ? 0 : 0.05);
    }

    private static void assertPf(double expected, Results found) {
        if (expected == 0) {
            assertTrue(found.value("failures") < 1e-4 * found.value("samples"));
        } else if (expected < 0.02) {
            assertEquals(0, Math.log(found.value("pf") / expected), Math.log(4));
        } else {
            assertEquals(expected, found.value("pf"), 0.05);
        }
    }

    @Test
    void theThresholdFromTheNotchScatters() {
        assertMoments(shipped("inverse", "thresholdScatter"), 5.215 * MPA, 0.01, 0.374 * MPA, 0.03);
        Results distance = scatter(
                FIXED.analysis("NotchThreshold", "back", "part='plate' material='steel' ratio='R'"),
                "back.limitDistance");
        assertMoments(distance, 0.02261e-3, 0.03, 0.00482e-3, 0.03);
        assertByVariable(distance.table("correlations"), "share", 0.01, 0.055, 0.945);
    }

    @Test
    void thePlatesForcesForATargetPf() {
        Results force = shipped("v-plate", "allowable");
        Table quantiles = force.table("quantiles");
        List<Double> levels = quantiles.numbers("probability").stream().boxed().toList();
        assertWithin(0.003, 13588, force.value("median"));
        assertWithin(0.003, 12837, quantiles.numbers("value").get(levels.indexOf(0.01)));
        assertWithin(0.003, 12610, quantiles.numbers("value").get(levels.indexOf(0.001)));
        assertWithin(0.003, 12837, shipped("radii", "allowable").value("value"));
        Example lower = FIXED.set("force=12500 N");
        assertEquals(3.42, reliability(lower, "notch.margin", "method='form'").value("beta"), 0.15);
        assertPf(2.6e-4, reliability(lower, "notch.margin", "method='importance'"));
    }

    @Test
    @Verifies(Discipline.NOTCHES)
    void allTenVariablesChangeLittle() {
        recomputed("Silva (2013)", "V plate: Pf")
                .plusMinus(0.05, 0.452, shipped("v-plate", "reliability").value("pf"));
        assertWithin(0.03, 12.60 * MPA, shipped("v-plate", "scatter").value("sd"));
        assertEquals(10, shipped("v-plate", "scatter").table("correlations").rows());
        Map.of("Peterson", 0.99, "Neuber", 0.98)
                .forEach((formula, share) -> assertEquals(
                        share,
                        cell(
                                scatter(PLATE, "notch.kf" + formula + " * notch.nominalStress")
                                        .table("correlations"),
                                "strength",
                                "share"),
                        0.01));
    }

    /** Twenty values give their deviation to about 16 %, and three times that is allowed. */
    @Test
    void hypercubesOfTheThesissSizeGivePfToHalfAPercent() {
        List<String> names =
                IntStream.rangeClosed(1, 20).mapToObj(seed -> "s" + seed).toList();
        Example plate = FIXED;
        for (int i = 0; i < names.size(); i++) {
            plate = plate.analysis(
                    "Reliability",
                    names.get(i),
                    "limitState='notch.margin' method='lhs' samples='2500' seed='" + i + "'");
        }
        Run run = run(plate, names);
        double[] pf = names.stream()
                .mapToDouble(name -> run.results(name).value("pf"))
                .toArray();
        double mean = Arrays.stream(pf).average().orElseThrow();
        assertWithin(
                0.5,
                0.005,
                Math.sqrt(Arrays.stream(pf)
                                .map(one -> (one - mean) * (one - mean))
                                .sum()
                        / (pf.length - 1)));
    }

    @Test
    @Verifies(Discipline.NOTCHES)
    void theNominalPlateGivesEveryFactor() {
        Results notch = shipped("v-plate", "notch");
        Map.of(
                        "kt",
                        10.62,
                        "kfPoint",
                        8.663,
                        "kfLine",
                        7.588,
                        "kfArea",
                        8.372,
                        "kfVolume",
                        8.324,
                        "kfPeterson",
                        7.1940,
                        "kfNeuber",
                        7.5034,
                        "criticalLength",
                        0.045915e-3)
                .forEach((name, value) -> recomputed("Silva (2013)", "V plate: `" + name + "`")
                        .listedIf(name.matches("kt|kf(Point|Line|Area|Volume)"))
                        .within(0.003, value, notch.value(name)));
    }

    @Test
    @Verifies(Discipline.NOTCHES)
    void theStudyOfTheRadiiFindsThePrintedForces() {
        Table points = shipped("radii", "radii").table("points");
        assertEquals(14, points.rows());
        String sharpest = "V plate, r = 0.025 mm: critical force, N";
        recomputed("Silva (2013)", sharpest)
                .within(0.003, 10694, points.numbers("value").get(0));
        published("Silva (2013)", sharpest)
                .beside(
                        points.numbers("with.force").get(0),
                        points.numbers("value").get(0));
        for (int i = 1; i < points.rows(); i++) {
            // The printed forces are within 1.2 % of the exact ones.
            published("Silva (2013)", "V plate: critical force, N")
                    .listedIf(points.numbers("with.force").get(i) == 13547)
                    .within(
                            0.012 + 0.003,
                            points.numbers("with.force").get(i),
                            points.numbers("value").get(i));
        }
        assertEquals(0.936, points.numbers("neuber.pf").get(0), 0.05);
        assertEquals(0.496, points.numbers("peterson.pf").get(13), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"0, 2.430, 146.0, 146.0, 152.8", "1, 2.043, 172.2, 171.9, 178.0", "2, 1.552, 225.4, 224.9, 229.5"})
    @Verifies(Discipline.NOTCHES)
    void theSemicirclesAreStrongerThanPredicted(int row, double kt, double point, double peterson, double neuber) {
        Table points = shipped("semicircles", "specimens").table("points");
        assertWithin(0.003, kt, points.numbers("value").get(row));
        String name = "Semicircles of " + List.of(3, 5, 8).get(row) + " mm: fatigue limit, MPa";
        measured("Silva (2013)", name)
                .per(MPA)
                .beside(
                        points.numbers("with.tested").get(row),
                        points.numbers("notch.limitPoint").get(row));
        Map.of("Point", point, "Peterson", peterson, "Neuber", neuber).forEach((method, limit) -> {
            recomputed("Silva (2013)", name)
                    .per(MPA)
                    .listedIf(row == 1 && method.equals("Point"))
                    .within(
                            0.003,
                            limit * MPA,
                            points.numbers("notch.limit" + method).get(row));
            assertEquals(1.175, points.numbers("tested / notch.limit" + method).get(row), 0.09);
        });
    }

    @Test
    void aModelErrorScalesThePrediction() {
        assertWithin(0.003, 1.21 * 172.2 * MPA, shipped("semicircles", "limit").value("mean"));
    }
}
