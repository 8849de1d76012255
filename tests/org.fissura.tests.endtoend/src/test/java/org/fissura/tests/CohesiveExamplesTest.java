package org.fissura.tests;

import static org.fissura.tests.Cohesive.MM;
import static org.fissura.tests.Cohesive.at;
import static org.fissura.tests.Cohesive.example;
import static org.fissura.tests.Cohesive.path;
import static org.fissura.tests.Cohesive.shipped;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The examples of Almeida (2020). The bar has a closed form. The bending beam's values come from finite elements, and the
 * others from an independent boundary element program with finer crack elements.
 */
class CohesiveExamplesTest {
    private static double[] numbers(String list) {
        return Stream.of(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "linear, 2.5 1.5625 0.625 0 0",
        "bilinear, 2.1429 0.9375 0.7212 0.2163 0",
        "exponential, 2.1284 1.1376 0.6157 0.15 0.055"
    })
    void theBarFollowsItsLaw(String law, String stresses) {
        Results bar = shipped("bar", law);
        double[] elongations = {2, 5, 8, 15, 20};
        for (int i = 0; i < elongations.length; i++) {
            assertEquals(
                    numbers(stresses)[i],
                    at(bar.table("curve"), "load", "deflection", elongations[i] * MM) / 1e6,
                    0.001);
        }
        assertEquals(3e6, bar.value("peakLoad"), 1e3);
        assertWithin(1e-3, 0.4 * MM, bar.value("deflectionAtPeak"));
    }

    @Test
    @Verifies(Discipline.COHESIVE)
    void partingTheBarTakesItsFractureEnergy() {
        for (String law : List.of("linear", "bilinear")) {
            assertWithin(0.02, 15e3, shipped("bar", law).value("externalWork"));
            closedForm("Almeida (2020)", "`bar`: dissipated energy, J")
                    .listedIf(law.equals("linear"))
                    .within(1e-3, 15e3, shipped("bar", law).value("dissipatedEnergy"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "linear, 77.05, 0.1055, 0.0515, 40.60 70.11 76.67 50.60 18.00 6.27, 52.19 77.01 45.58 12.80 5.33",
        "bilinear, 67.08, 0.0842, 0.0386, 40.54 66.64 62.69 46.68 20.85 7.57, 51.65 63.96 45.11 14.87 6.45",
        "exponential, 68.19, 0.0905, 0.0432, 40.51 66.69 66.93 44.93 20.32 7.61, 51.47 67.34 43.36 14.78 6.48"
    })
    @Verifies(Discipline.COHESIVE)
    void theBendingBeamMatchesFiniteElements(
            String law, double peak, double sag, double opening, String bySag, String byOpening) {
        Results beam = shipped("bending", law);
        recomputed("Almeida (2020), by finite elements", "`bending`, linear: peak, N")
                .listedIf(law.equals("linear"))
                .within(0.02, peak, beam.value("peakLoad"));
        assertWithin(0.06, sag * MM, beam.value("sagAtPeak"));
        assertWithin(0.06, opening * MM, beam.value("notchOpeningAtPeak"));
        assertLoads(beam, "sag", "0.04 0.08 0.10 0.14 0.20 0.30", bySag);
        assertLoads(beam, "notchOpening", "0.02 0.05 0.10 0.20 0.30", byOpening);
        assertTrue(beam.table("paths").numbers("x").stream().allMatch(x -> Math.abs(x - 0.41) < 0.1 * MM), "straight");
        assertTrue(beam.table("paths").numbers("y").magnitude() > 0.18);
        assertTrue(beam.value("meanIterations") <= 5);
        assertEquals("no", beam.text("snapBack"));
        assertEquals(List.of(), beam.warnings());
    }

    private static void assertLoads(Results beam, String gauge, String readings, String loads) {
        for (int i = 0; i < numbers(loads).length; i++) {
            double load = numbers(loads)[i];
            assertEquals(
                    load,
                    at(beam.table("curve"), "load", gauge, numbers(readings)[i] * MM),
                    Math.max(0.5, 0.03 * load),
                    gauge + " " + i);
        }
    }

    @Test
    void theBendingBeamSpendsTheWorkOfItsLoad() {
        Table curve = shipped("bending", "linear").table("curve");
        assertWithin(0.02, 10.66e-3, at(curve, "externalWork", "deflection", 0.57 * MM));
        for (int row = 1; row < curve.rows(); row++) {
            assertWithin(
                    0.02,
                    curve.numbers("externalWork").get(row),
                    curve.numbers("elasticEnergy").get(row)
                            + curve.numbers("dissipatedEnergy").get(row));
        }
    }

    @Test
    void theBeamsPeakRisesWithItsFractureEnergy() {
        Values peaks = Cohesive.swept(
                        example("bending").with("endAt=\"0.6 mm\"", "endShare='0.9'"),
                        "linear",
                        "Gf",
                        "50 N/m; 150 N/m; 300 N/m")
                .numbers("value");
        double[] expected = {69.1, 90.6, 103.6};
        IntStream.range(0, expected.length).forEach(i -> assertWithin(0.02, expected[i], peaks.get(i)));
    }

    /** The first is on the very edge of a snap-back: its load falls while its deflection stands still. */
    @ParameterizedTest
    @CsvSource({"15, 46.8, true", "25, 56.0, false"})
    void onlyTheMostBrittleBeamDrops(String energy, double peak, boolean drops) {
        Results beam = example("bending")
                .with("endAt=\"0.6 mm\"", "endShare='0.7'")
                .set("Gf=" + energy + " N/m")
                .run("linear");
        assertWithin(0.02, peak, beam.value("peakLoad"));
        Values loads = beam.table("curve").numbers("load");
        Values deflections = beam.table("curve").numbers("deflection");
        assertEquals(
                drops,
                IntStream.range(1, loads.size())
                        .anyMatch(row -> loads.get(row) < 0.98 * loads.get(row - 1)
                                && deflections.get(row) < 1.0005 * deflections.get(row - 1)));
    }

    @ParameterizedTest
    @CsvSource({"linear, 14.26, 0.062, 0.024", "bilinear, 12.61, 0.053, 0.017", "exponential, 12.69, 0.054, 0.019"})
    @Verifies(Discipline.COHESIVE)
    void theMixedModeCrackTurnsTowardsTheLoad(String law, double peak, double deflection, double opening) {
        Results beam = shipped("mixed-mode", law);
        recomputed("Almeida (2020)", "`mixed-mode`, linear: peak, kN")
                .per(1e3)
                .listedIf(law.equals("linear"))
                .within(0.04, peak * 1e3, beam.value("peakLoad"));
        assertWithin(0.1, deflection * MM, beam.value("deflectionAtPeak"));
        assertWithin(0.1, opening * MM, beam.value("notchOpeningAtPeak"));
        assertPath(path(beam, 1), "90 100 110", "362 377 393", 4);
        assertEquals("complete", beam.text("curve"));
    }

    private static void assertPath(Table path, String ys, String xs, double tolerance) {
        for (int i = 0; i < numbers(ys).length; i++) {
            assertEquals(numbers(xs)[i], at(path, "x", "y", numbers(ys)[i] * MM) / MM, tolerance);
        }
    }

    @Test
    void theMixedModeBeamSnapsBack() {
        Results beam = shipped("mixed-mode", "linear");
        assertEquals("yes", beam.text("snapBack"));
        Values deflections = beam.table("curve").numbers("deflection");
        Values loads = beam.table("curve").numbers("load");
        int turn = IntStream.range(1, loads.size())
                .filter(i -> deflections.get(i + 1) < deflections.get(i))
                .findFirst()
                .orElseThrow();
        assertWithin(0.1, 0.064 * MM, deflections.get(turn));
        assertWithin(0.04, 13.8e3, loads.get(turn));
        int fallen = IntStream.range(turn, loads.size())
                .filter(i -> loads.get(i) <= 7.8e3)
                .findFirst()
                .orElseThrow();
        assertWithin(0.1, 0.058 * MM, deflections.get(fallen));
        assertTrue(deflections.get(fallen) < 0.95 * deflections.get(turn));
    }

    private static Results withLaw(String name, String shippedLaw, String law) {
        return law.equals(shippedLaw)
                ? shipped(name, "fracture")
                : example(name)
                        .with("softening=\"" + shippedLaw + "\"", "softening='" + law + "'")
                        .run("fracture");
    }

    @ParameterizedTest
    @CsvSource({"linear, 918", "bilinear, 901", "exponential, 895"})
    @Verifies(Discipline.COHESIVE)
    void bothCracksOfThePlateGrow(String law, double peak) {
        Results plate = withLaw("double-notch", "linear", law);
        recomputed("Almeida (2020)", "`double-notch`, linear: peak, N")
                .listedIf(law.equals("linear"))
                .within(0.03, peak, plate.value("peakLoad"));
        assertWithin(0.15, 0.01 * MM, plate.value("deflectionAtPeak"));
        assertWithin(0.01, plate.value("lowerOpeningAtPeak"), plate.value("upperOpeningAtPeak"));
        Table nodes = plate.table("cracks");
        double reached = 10 * MM
                + IntStream.range(0, nodes.rows())
                        .filter(row -> nodes.numbers("crack").get(row) == 1)
                        .mapToDouble(nodes.numbers("distance")::get)
                        .max()
                        .orElseThrow();
        Table lower = path(plate, 1);
        IntStream.range(0, lower.rows())
                .filter(row -> lower.numbers("x").get(row) <= reached)
                .forEach(row -> assertEquals(52.5, lower.numbers("y").get(row) / MM, 1.5));
    }

    @ParameterizedTest
    @CsvSource({
        "linear, 34.5, 0.24, 27.4, 15.1",
        "bilinear, 32.0, 0.20, 19.7, 14.3",
        "exponential, 31.7, 0.20, 21.5, 13.9"
    })
    @Verifies(Discipline.COHESIVE)
    void theWedgeSplitsTheCube(String law, double peak, double separation, double atHalf, double atThreeQuarters) {
        Results cube = withLaw("wedge-splitting", "bilinear", law);
        recomputed("Almeida (2020)", "`wedge-splitting`, bilinear: peak, kN")
                .per(1e3)
                .listedIf(law.equals("bilinear"))
                .within(0.03, peak * 1e3, cube.value("peakLoad"));
        assertWithin(0.05, separation * MM, cube.value("deflectionAtPeak"));
        assertWithin(0.05, atHalf * 1e3, at(cube.table("curve"), "load", "deflection", 0.5 * MM));
        assertWithin(0.05, atThreeQuarters * 1e3, at(cube.table("curve"), "load", "deflection", 0.75 * MM));
    }

    @Test
    @Verifies(Discipline.COHESIVE)
    void theShearBeamsCracksCurveAlike() {
        Results beam = shipped("shear-beam", "fracture");
        recomputed("Almeida (2020)", "`shear-beam`: peak over ft d t")
                .within(0.03, 1.10, beam.value("peakLoad") / (2e6 * 0.2 * MM));
        assertWithin(0.08, 4.35, beam.value("deflectionAtPeak") * 1e4 / 0.2);
        Table lower = path(beam, 1);
        Table upper = path(beam, 2);
        Table image = new Table(
                "image",
                "",
                true,
                List.of(
                        new Column.Numeric(
                                "x",
                                "",
                                "m",
                                Values.of(
                                        upper.rows(),
                                        row -> 0.82 - upper.numbers("x").get(row))),
                        new Column.Numeric(
                                "y",
                                "",
                                "m",
                                Values.of(
                                        upper.rows(),
                                        row -> 0.2 - upper.numbers("y").get(row)))));
        assertPath(lower, "60 100 140", "433 462 480", 5);
        assertPath(image, "60 100 140", "433 462 480", 5);
        assertTrue(
                beam.warnings().stream().anyMatch(warning -> warning.contains("exceeds the tensile strength")),
                beam.warnings()::toString);
    }
}
