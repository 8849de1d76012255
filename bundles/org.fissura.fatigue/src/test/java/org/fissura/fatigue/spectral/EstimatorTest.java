package org.fissura.fatigue.spectral;

import static org.fissura.verification.Expected.published;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.fissura.fatigue.curves.BentCurve;
import org.fissura.fatigue.curves.MeanStress;
import org.fissura.fatigue.curves.SlopedCurve;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EstimatorTest {
    static final Spectrum TWO_BANDS =
            Spectrum.ofBands(List.of(new Spectrum.Band(0.1, 0.2, 1000), new Spectrum.Band(1.9, 2.1, 125)));
    static final SlopedCurve WELD = SlopedCurve.through(1, Math.pow(10, 12.476), 2.851);
    static final double YEAR = 365 * 86_400;

    static void assertWithin(double share, double expected, double actual) {
        assertEquals(expected, actual, share * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "NARROW_BAND, 0.2278",
        "WIRSCHING_LIGHT, 0.1898",
        "ALPHA_075, 0.1038",
        "ORTIZ_CHEN, 0.1051",
        "SINGLE_MOMENT, 0.1034",
        "DIRLIK, 0.09713"
    })
    void yearlyDamageOfTwoBands(Estimator estimator, double damage) {
        assertWithin(1e-3, damage, YEAR * estimator.damageRate(TWO_BANDS, WELD).orElseThrow());
    }

    /** The roots of the moments of a chimney under wind, in MPa and rad/s. The first moment is not printed, and not used. */
    private static Moments chimney(double root0, double root2, double root4) {
        double turn = 2 * Math.PI;
        return Moments.of(
                root0 * root0, root0 * root2 / turn, Math.pow(root2 / turn, 2), Math.pow(root4 / turn / turn, 2));
    }

    @Test
    @Verifies(Discipline.WIND)
    void ratesAndDamageFromPrintedMoments() {
        Moments moments = chimney(6.57, 6.65, 6.78);
        assertEquals(0.16109, moments.upCrossingRate(), 1e-5);
        published("UFRGS dissertation, table 6-3", "`chimney`, from its printed moments: up-crossings, Hz")
                .plusMinus(0.001, 0.161, moments.upCrossingRate());
        assertEquals(0.16227, moments.peakRate(), 1e-5);
        assertEquals(0.99277, moments.bandwidth(2), 1e-5);
        assertWithin(
                1e-3,
                9.146e-3,
                YEAR
                        * Estimator.NARROW_BAND
                                .damageRate(moments, WELD, MeanStress.goodman(500), 4.68)
                                .orElseThrow());
    }

    @Test
    void momentsWithAnIrregularityAboveOneAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> chimney(5.36, 5.46, 5.51));
    }

    /** Each paper's density as it is printed, integrated by SciPy's quad. */
    @ParameterizedTest
    @CsvSource({
        "NARROW_BAND, 3.7354424e-08, 1.3273840e-07, 1.9083705e-07, 1.2675381e-08",
        "DIRLIK, 1.1302130e-08, 4.4714430e-08, 8.2014402e-08, 3.7820559e-09",
        "TOVO_BENASCIUTTI, 1.2281869e-08, 4.9484904e-08, 9.3920012e-08, 4.0092274e-09",
        "ZHAO_BAKER, 2.7334192e-08, 9.7904365e-08, 1.4367140e-07, 9.2598269e-09"
    })
    void densitiesOnKneesCutOffsAndTables(
            Estimator estimator, double category, double table, double tension, double compression) {
        SlopedCurve detail = SlopedCurve.eurocode(71);
        SlopedCurve points = SlopedCurve.ofTable(new double[] {200, 60, 20}, new double[] {1e4, 1e6, 1e8});
        MeanStress rule = MeanStress.smithWatsonTopper();
        assertWithin(1e-6, category, estimator.damageRate(TWO_BANDS, detail).orElseThrow());
        assertWithin(1e-6, table, estimator.damageRate(TWO_BANDS, points).orElseThrow());
        assertWithin(
                1e-5, tension, estimator.damageRate(TWO_BANDS, detail, rule, 30).orElseThrow());
        assertWithin(
                1e-5,
                compression,
                estimator.damageRate(TWO_BANDS, detail, rule, -10).orElseThrow());
    }

    /** The curved form with no curvature takes the quadrature, and a knee that keeps the slope takes the pieces. */
    @ParameterizedTest
    @EnumSource(Estimator.class)
    void oneLineGivesOneDamageHoweverItIsWritten(Estimator estimator) {
        double line = estimator.damageRate(TWO_BANDS, WELD).orElseThrow();
        assertWithin(
                1e-9,
                line,
                estimator.damageRate(TWO_BANDS, WELD.withKnee(1e8, 2.851)).orElseThrow());
        assertWithin(
                1e-5,
                line,
                estimator
                        .damageRate(TWO_BANDS, new BentCurve(new BentCurve.Form(12.476, -2.851, 0, 1, 1), 1))
                        .orElseThrow());
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void goodmanDividesEachRange(Estimator estimator) {
        double plain = estimator.damageRate(TWO_BANDS, WELD).orElseThrow();
        MeanStress rule = MeanStress.goodman(500);
        assertWithin(
                1e-12,
                plain / Math.pow(0.8, 2.851),
                estimator.damageRate(TWO_BANDS, WELD, rule, 100).orElseThrow());
        assertWithin(
                1e-12, plain, estimator.damageRate(TWO_BANDS, WELD, rule, -100).orElseThrow());
        assertEquals(
                Double.POSITIVE_INFINITY,
                estimator.damageRate(TWO_BANDS, WELD, rule, 500).orElseThrow());
    }

    /** Dirlik's weights are 0/0 in the limit. Wirsching and Light's factor leaves 1 in proportion to the width. */
    @ParameterizedTest
    @EnumSource(Estimator.class)
    void narrowBandsTendToRayleighsDamage(Estimator estimator) {
        double rayleigh =
                50 * Math.pow(2 * Math.sqrt(2) * 10, 2.851) * Gamma.gamma(1 + 2.851 / 2) / Math.pow(10, 12.476);
        for (double width = 0.1; width > 1e-11; width /= 1.5) {
            double from = 50 - 25 * width;
            double to = 50 + 25 * width;
            Spectrum band = Spectrum.ofBands(List.of(new Spectrum.Band(from, to, 100 / (to - from))));
            assertWithin(
                    width + 1e-12, rayleigh, estimator.damageRate(band, WELD).orElseThrow());
        }
        Spectrum line = Spectrum.of(new double[] {49, 50, 51}, new double[] {0, 100, 0});
        assertWithin(1e-12, rayleigh, estimator.damageRate(line, WELD).orElseThrow());
    }

    /** The factor on the narrow-band damage in its usual form, which loses its digits in a narrow band. */
    private static double printedDirlik(Moments moments, double m) {
        double alpha = moments.bandwidth(2);
        double x = moments.moment(1) / moments.moment(0) / moments.peakRate();
        double d1 = 2 * (x - alpha * alpha) / (1 + alpha * alpha);
        double r = (alpha - x - d1 * d1) / (1 - alpha - d1 + d1 * d1);
        double d2 = (1 - alpha - d1 + d1 * d1) / (1 - r);
        double d3 = 1 - d1 - d2;
        double q = Math.abs(1.25 * (alpha - d3 - d2 * r) / d1);
        return (d1 * Math.pow(q / Math.sqrt(2), m) * Gamma.gamma(1 + m) / Gamma.gamma(1 + m / 2)
                        + d2 * Math.pow(Math.abs(r), m)
                        + d3)
                / alpha;
    }

    @Test
    void anyTwoLinesGiveADamage() {
        for (double ratio = 1.001; ratio < 1e4; ratio *= ratio < 1.1 ? 1.01 : 2) {
            for (double share = 1e-12; share < 1e12; share *= 10) {
                Spectrum lines = Spectrum.ofBands(List.of(
                        new Spectrum.Band(1, 1 + 1e-7, 1e7), new Spectrum.Band(ratio, ratio + 1e-7, 1e7 * share)));
                double upper = Estimator.NARROW_BAND.damageRate(lines, WELD).orElseThrow();
                double lower = upper * Math.pow(lines.bandwidth(2), 1.851);
                double between =
                        Estimator.TOVO_BENASCIUTTI.damageRate(lines, WELD).orElseThrow();
                double dirlik = Estimator.DIRLIK.damageRate(lines, WELD).orElseThrow();
                assertTrue(between > 0.999 * lower && between < 1.001 * upper, ratio + " " + share);
                if (lines.bandwidth(2) < 0.9999) {
                    assertWithin(1e-6, upper * printedDirlik(lines, 2.851), dirlik);
                } else {
                    assertWithin(1e-3, upper, dirlik);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void zeroPsdDoesNoDamage(Estimator estimator) {
        assertEquals(
                0,
                estimator
                        .damageRate(Spectrum.of(new double[] {0, 1}, new double[2]), SlopedCurve.eurocode(71))
                        .orElseThrow());
    }

    @Test
    void formulasThatBreakDownGiveNothingAndSayWhy() {
        Spectrum wide = Spectrum.ofBands(List.of(new Spectrum.Band(0.1, 0.2, 1000), new Spectrum.Band(99, 100, 0.1)));
        assertTrue(Estimator.ZHAO_BAKER.damageRate(wide, WELD).isEmpty());
        assertTrue(Estimator.ZHAO_BAKER.caution(wide, 3).orElseThrow().contains("below 0.13"));
        assertTrue(Estimator.WIRSCHING_LIGHT
                .damageRate(TWO_BANDS, SlopedCurve.through(1, 1e60, 30))
                .isEmpty());
        assertTrue(Estimator.WIRSCHING_LIGHT.caution(TWO_BANDS, 9).orElseThrow().contains("from 3 to 6"));
        assertEquals(Optional.empty(), Estimator.WIRSCHING_LIGHT.caution(TWO_BANDS, 2.851));
    }
}
