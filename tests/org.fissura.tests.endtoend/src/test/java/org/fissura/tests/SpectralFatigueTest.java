package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.results.Results;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralFatigueTest {
    private static final double DAY = 86_400;
    private static final double YEAR = 365 * DAY;
    /** Of the logarithm of the life in the example of two bands. */
    private static final double DEVIATION = 0.74478;

    private static final Example BANDS = Example.fatigue("spectrum");
    private static final Example ESTIMATED = BANDS.with(" simulate=\"true\"", "");
    private static final Example MOUNT = Example.fatigue("vibration");

    private static Example withGoodman(Example example, String strength) {
        return example.with(
                "</spectrum>", "</spectrum><meanStress xsi:type='Goodman' ultimateStrength='" + strength + "'/>");
    }

    private static double beta(double yearlyDamage, double years) {
        return Math.log(YEAR / yearlyDamage / (years * 365.25 * DAY)) / DEVIATION;
    }

    @Test
    @Verifies(Discipline.STRESS_LIFE)
    void rainflowOfSimulatedRecordsChecksTheEstimates() {
        Results results = withGoodman(BANDS, "500 MPa").run("fatigue");
        assertWithin(1e-4, 11.180e6, results.value("rms"));
        assertWithin(1e-3, 0.09713, YEAR / results.value("lifeSeconds"));
        recomputed("Own case", "PSD of two bands: damage a year by simulation")
                .within(0.03, 0.1047, YEAR / results.value("lifeRainflow"));
        assertTrue(results.value("lifeRainflowLower") < results.value("lifeRainflow"));
        assertTrue(results.value("lifeRainflowUpper") > results.value("lifeRainflow"));
        assertEquals(List.of(), results.warnings());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 20})
    void betaAgainstServiceIsThatOfALognormalLife(double years) {
        assertEquals(
                beta(0.09713, years),
                ESTIMATED.set("service=" + years + " year").run("reliability").value("beta"),
                1e-3);
    }

    @Test
    void limitStateMayNameAnyEstimator() {
        Example narrow = ESTIMATED.with("fatigue.lifeSeconds", "fatigue.lifeNarrowBand");
        assertEquals(beta(0.2278, 2), narrow.run("reliability").value("beta"), 1e-3);
    }

    /** The life goes as the level of the PSD to the power -m/2. */
    @Test
    void levelOfThePsdMayBeRandom() {
        Example random = ESTIMATED
                .with("density=\"slow\"", "density=\"slow * level\"")
                .with("density=\"fast\"", "density=\"fast * level\"")
                .adding(
                        "<parameter name='level'><distribution xsi:type='Lognormal' lambda='0' zeta='0.4'/></parameter>");
        assertEquals(
                beta(0.09713, 2) * DEVIATION / Math.hypot(DEVIATION, 0.4 * 2.851 / 2),
                random.run("reliability").value("beta"),
                1e-3);
    }

    @Test
    void estimatorThatBreaksDownSpoilsOnlyAStudyThatNamesIt() {
        Example wide = ESTIMATED
                .with("from=\"1.9 Hz\" to=\"2.1 Hz\"", "from=\"99 Hz\" to=\"100 Hz\"")
                .set("fast=0.1 MPa^2/Hz");
        Results nominal = wide.run("fatigue");
        assertMentions(nominal.warnings(), "Zhao-Baker gives no life");
        Example sampled = wide.with("method=\"form\"", "method=\"mc\" samples=\"10000\"")
                .set("service=" + nominal.value("lifeSeconds"));
        assertEquals(0.5, sampled.run("reliability").value("pf"), 0.02);
        assertMentions(
                sampled.with("fatigue.lifeSeconds", "fatigue.lifeZhaoBaker").failure("reliability"), "breaks down");
    }

    @Test
    void meanStressShortensTheLifeUntilItBreaksThePart() {
        Example loaded = ESTIMATED.with("curve=\"weld\"", "curve=\"weld\" offset=\"100 MPa\"");
        assertWithin(
                1e-3,
                0.09713 / Math.pow(0.8, 2.851),
                YEAR / withGoodman(loaded, "500 MPa").run("fatigue").value("lifeSeconds"));
        assertMentions(withGoodman(loaded, "150 MPa").run("fatigue").warnings(), "highest peak");
        Results broken = withGoodman(loaded, "90 MPa").run("fatigue");
        assertEquals(0, broken.value("lifeSeconds"));
        assertMentions(broken.warnings(), "static failure");
        assertMentions(loaded.problems(), "no effect without a mean-stress rule");
    }

    @Test
    void wrongUnitsAreRefused() {
        assertMentions(ESTIMATED.with("MPa^2/Hz", "MPa").problems(), "stress squared per hertz");
        assertMentions(ESTIMATED.with("to=\"0.2 Hz\"", "to=\"1.2 rad/s\"").problems(), "Frequencies are in Hz");
        assertMentions(ESTIMATED.with(" MPa^2/Hz", "").problems(), "Give the spectrum its unit");
    }

    /** The expected values of the mount are NumPy's and SciPy's. */
    @Test
    void vonMisesPsdFromColumns() {
        assertWithin(1e-9, 42.10586286967647e6, MOUNT.run("fatigue").value("rms"));
        assertMentions(MOUNT.withElement("<cross ", "").problems(), "taken as uncorrelated");
        assertMentions(
                MOUNT.with("real=\"xx-yy real\"", "real=\"xx\"").problems(),
                "mount-psd.csv:3",
                "positive semi-definite");
    }

    @Test
    void psdOfARecord() {
        Results results = MOUNT.run("gauge");
        assertWithin(1e-9, 1178.6534720102245e12, results.value("m0"));
        assertWithin(1e-9, 8260550.5869 * 1e12, results.value("m2"));
        assertWithin(1e-9, 133061593445.4624e12, results.value("m4"));
        assertWithin(1e-4, 60e6, results.value("meanStress"));
    }

    /** An independent simulation and count gave 9.58 days, with a standard error of 0.7 %. */
    @Test
    void rainflowOnAKneeWithAMean() {
        assertWithin(0.03, 9.58 * DAY, MOUNT.run("normal").value("lifeRainflow"));
    }
}
