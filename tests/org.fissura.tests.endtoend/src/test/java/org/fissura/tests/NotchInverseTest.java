package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.fissura.core.results.Results;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The threshold from one notch, the length from two, and finite life. Holes give the closed forms. */
class NotchInverseTest {
    private static final double MPA = 1e6;
    private static final double LENGTH = 0.045915e-3;
    private static final Example PLATES = Example.read(Example.CHECKOUT.resolve("examples/notch/inverse.fissura"));
    private static final Example HOLES = Example.of("small=300 MPa", "large=170 MPa", "r=0.05 mm", "R=0.1", "k=1")
            .adding("""
<snCurve xsi:type='PowerCurve' name='plain' basis='amplitude' stressUnit='MPa' exponent='10' referenceStress='348.4 MPa' referenceCycles='2e6' lifeFactor='k'/>
<notchMaterial name='steel' plainLimit='348.4 MPa' gammaStress='0.433' threshold='5.73 MPa*m^0.5' gammaThreshold='0.702' strength='918 MPa'/>
<notchedPart xsi:type='WidePlateHole' name='a' radius='r' stress='small'/>
<notchedPart xsi:type='WidePlateHole' name='b' radius='0.5 mm' stress='large'/>
""");
    private static final Example THRESHOLD =
            HOLES.analysis("NotchThreshold", "found", "part='a' material='steel' ratio='R'");
    private static final String TOUGH = "toughness='30 MPa*m^0.5'";

    /** Kirsch's stress over the remote one, at this many radii from the edge. */
    private static double kirsch(double x) {
        return 1 + Math.pow(1 + x, -2) / 2 + 1.5 * Math.pow(1 + x, -4);
    }

    private static Example calibration(String method) {
        return HOLES.analysis("NotchLength", "found", "first='a' second='b' ratio='R' method='" + method + "'");
    }

    private static Example life(String attributes) {
        return HOLES.analysis(
                "NotchLife", "fatigue", "part='b' material='steel' curve='plain' ratio='R' " + attributes);
    }

    /** The greatest stress that the plain material bears for so many cycles at R = 0.1, in MPa. */
    private static double plain(double cycles) {
        return 348.4 * Math.pow(0.45, -0.433) * Math.pow(2e6 / cycles, 0.1);
    }

    private static double median(Example example, String output) {
        return example.analysis("Scatter", "s", "method='lhs' samples='1001' output='" + output + "'")
                .run("s")
                .value("median");
    }

    /** The plates of Silva (2013) at their printed forces, against recomputed values. */
    @ParameterizedTest
    @CsvSource({"0.025, 10092, 0.02054, 5.033", "0.2, 13547, 0.02212, 5.223"})
    @Verifies(Discipline.NOTCHES)
    void aNotchedLimitGivesTheThreshold(String radius, String force, double distance, double threshold) {
        Example plate =
                PLATES.with("radius=\"0.2 mm\"", "radius='" + radius + " mm'").set("sharpLimit=" + force + " N");
        Results found = plate.run("fromNotch");
        assertWithin(0.02, distance / 1000, found.value("limitDistance"));
        recomputed("Silva (2013)", "V plate: threshold from its limit, MPa√m")
                .per(MPA)
                .listedIf(radius.equals("0.2"))
                .within(0.01, threshold * MPA, found.value("threshold"));
        assertFalse(found.warnings().toString().contains("blunt"));
    }

    @Test
    void aHoleAtItsLimitGivesBackTheMaterial() {
        Results found = THRESHOLD
                .set("small=" + plain(2e6) / kirsch(LENGTH / 0.1e-3) + " MPa")
                .run("found");
        assertWithin(1e-4, LENGTH, found.value("criticalLength"));
        assertWithin(1e-4, 5.3215 * MPA, found.value("threshold"));
        assertWithin(1e-4, 5.73 * MPA, found.value("thresholdAtZero"));
        assertFalse(THRESHOLD.with("gammaThreshold='0.702'", "").run("found").has("thresholdAtZero"));
    }

    @Test
    void aTestThatTellsLittleSaysSo() {
        Example low = THRESHOLD.set("small=160 MPa");
        assertEquals(1, low.run("found").value("zeroDistance"));
        assertMentions(low.problems(), "dp is zero");
        assertMentions(THRESHOLD.set("small=170 MPa").problems(), "too blunt for this material");
        assertMentions(THRESHOLD.set("small=500 MPa").failure("found"), "along the whole path");
        assertMentions(
                PLATES.with("part=\"sharp\"", "part='blunt'").run("fromNotch").warnings(), "less than 0.01");
    }

    /** The two holes' Kf for this length come from an independent integration of Kirsch's field. */
    @ParameterizedTest
    @CsvSource({"point, 1.5657, 2.7105", "line, 1.4366, 2.5032", "area, 1.4413, 2.6701", "volume, 1.4409, 2.6615"})
    void twoHolesGiveTheLengthAndTheStrength(String method, double small, double large) {
        Results found = calibration(method)
                .set("small=" + 492.31 / small + " MPa", "large=" + 492.31 / large + " MPa")
                .run("found");
        assertWithin(0.002, LENGTH, found.value("criticalLength"));
        assertWithin(0.002, 221.54 * MPA, found.value("inherentAmplitude"));
        assertWithin(0.002, 5.3215 * MPA, found.value("threshold"));
    }

    @Test
    void theSensitivityIsTheLengthsResponseToALoad() {
        Results found = calibration("point").run("found");
        double moved = calibration("point").set("small=300.3 MPa").run("found").value("criticalLength");
        assertWithin(0.01, 1000 * (moved / found.value("criticalLength") - 1), found.value("sensitivity"));
        Example random = calibration("point").set("small=normal(mean=300 MPa, cov=0.01)");
        assertWithin(0.001, found.value("criticalLength"), median(random, "found.criticalLength"));
    }

    @Test
    void curvesThatDoNotCrossOrHardlyDoAreNamed() {
        assertMentions(calibration("point").set("small=160 MPa").failure("found"), "never cross");
        assertMentions(calibration("point").set("r=0.5 mm", "small=170 MPa").failure("found"), "never cross");
        assertMentions(calibration("point").set("r=0.4 mm", "small=174 MPa").problems(), "poorly determined");
        assertMentions(calibration("point").with("second='b'", "second='a'").problems(), "first part again");
    }

    @Test
    @Verifies(Discipline.NOTCHES)
    void givenConstantsMeetTheClosedFormsOfThePointAndTheLine() {
        String law = "coefficient='2 mm' exponent='-0.25' ";
        double radii = 2 * Math.pow(1e5, -0.25) / 0.5;
        closedForm("Kirsch", "Hole: finite life")
                .within(
                        0.001,
                        1e5,
                        life(law)
                                .set("large=" + plain(1e5) / kirsch(radii / 2) + " MPa")
                                .life());
        double end = 1 + 2 * radii;
        double line = 1 + (1 - 0.5 / end - 0.5 / (end * end * end)) / (2 * radii);
        assertWithin(
                0.001,
                1e5,
                life(law + "method='line'")
                        .set("large=" + plain(1e5) / line + " MPa")
                        .life());
    }

    /** Halfway between the anchors in the logarithm of the life, the length is their geometric mean. */
    @Test
    void theLengthRunsFromTheStaticOneToThatAtTheLimit() {
        double few = 2e6 * Math.pow(plain(2e6) / 918, 10);
        double longest = Math.pow(30.0 / 918, 2) / Math.PI;
        double cycles = Math.sqrt(few * 2e6);
        double stress = plain(cycles) / kirsch(Math.sqrt(longest * LENGTH) / 1e-3);
        Example tough = life(TOUGH).set("large=" + stress + " MPa");
        assertWithin(0.001, cycles, tough.life());
        assertWithin(0.001, 3 * cycles, tough.set("k=3").life());
        assertWithin(
                0.001,
                cycles,
                life("shortLength='" + longest + " m' shortCycles='" + few + "'")
                        .set("large=" + stress + " MPa")
                        .life());
        assertWithin(
                0.002, cycles, median(tough.set("large=normal(mean=" + stress + " MPa, cov=0.01)"), "fatigue.life"));
        Example broken = life(TOUGH).set("large=" + 1.001 * 918 / kirsch(longest / 1e-3) + " MPa");
        assertEquals(0, broken.life());
        assertMentions(broken.problems(), "given as zero");
    }

    @Test
    void theLifeIsInfiniteJustBelowTheNotchedLimit() {
        double limit = 492.31 / 2.7105;
        assertEquals(
                Double.POSITIVE_INFINITY,
                life(TOUGH).set("large=" + 0.9999 * limit + " MPa").life());
        assertWithin(
                0.002, 2e6, life(TOUGH).set("large=" + 1.0001 * limit + " MPa").life());
    }

    @Test
    void aFaultyLawOfTheLengthIsRefused() {
        assertMentions(life("").problems(), "in one way");
        assertMentions(life(TOUGH + " coefficient='1 mm' exponent='-0.1'").problems(), "in one way");
        assertMentions(life(TOUGH).with("strength='918 MPa'", "").problems(), "needs the tensile strength");
        assertMentions(life("shortLength='1 mm' shortCycles='1e7'").problems(), "longer than the short life");
        assertMentions(life("toughness='5 MPa*m^0.5'").problems(), "grows with the life");
        assertMentions(
                life(TOUGH).with("lifeFactor='k'", "cutOff='400 MPa'").problems(), "cut-off is taken as the limit");
    }
}
