package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.closedForm;

import org.fissura.core.results.Results;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas are those of Bazan (2017), chapter 2. */
class ClosedFormsTest {
    private static final Example FORMS = Example.reliability("closed-forms");
    private static final String PASSAGE = "<analysis xsi:type=\"FirstPassage\"";

    @Test
    @Verifies(Discipline.RELIABILITY)
    void theLognormalFormatOfANarrowBand() {
        Results results = FORMS.run("narrowBand");
        assertWithin(1e-3, 31.100e6, results.value("equivalentRange"));
        assertWithin(1e-3, 5.0533e7, results.value("medianLife"));
        assertWithin(1e-3, 0.81382, results.value("logDeviation"));
        closedForm("Bazán (2017)", "Lognormal S-N format: β").within(1e-3, 1.9906, results.value("beta"));
        assertWithin(1e-3, 0.023260, results.value("pf"));
    }

    @Test
    void theSameCurveInAnotherUnitGivesTheSameBeta() {
        Example pascals = FORMS.with(
                        "constant=\"1.52e12\" exponent=\"3\" stressUnit=\"MPa\"",
                        "constant='1.52e30' exponent='3' stressUnit='Pa'")
                .with("rmsStress=\"10 MPa\"", "equivalentRange='15.55 MPa' stressError='2'");
        assertWithin(1e-3, 1.9906, pascals.run("narrowBand").value("beta"));
    }

    @Test
    void theNormalDamageOfTwoLevels() {
        Results results = FORMS.run("normal");
        assertWithin(1e-3, 0.416, results.value("damage"));
        assertWithin(1e-3, 0.088312, results.value("damageSd"));
        assertWithin(1e-3, 1 - 0.96908, results.value("pf"));
        assertWithin(1e-5, 0.96908, results.value("reliability"));
    }

    @ParameterizedTest
    @CsvSource({
        "welds, 1, 0.3",
        "miner, 0.95, 0.26",
        "sae, 1.09, 0.9",
        "schuetzRandom, 1.05, 0.55",
        "schuetzMeanChanges, 0.6, 0.6",
        "schuetzNotchPlasticity, 0.37, 0.78",
        "schilling, 1.15, 0.48",
        "bergeEideHigh, 1.06, 0.4",
        "bergeEideLow, 0.78, 0.19",
        "shinLukens, 0.9, 0.67",
        "gurney, 0.85, 0.28"
    })
    void minersSumWithEachPublishedScatter(String preset, double median, double cov) {
        Example miner = FORMS.with("\"schuetzRandom\"", "'" + preset + "' modelError='1.2' modelErrorCov='0.1'");
        assertWithin(
                1e-9,
                Math.log(median / 1.2 / 0.416) / Math.sqrt(Math.log(1.09 * 1.01 * (1 + cov * cov))),
                miner.run("miner").value("beta"));
    }

    /** The expected values integrate Rice's rate over time and resistance with scipy. */
    @ParameterizedTest
    @CsvSource({
        "20, 260, 230, 0, 0.0105332482",
        "20, 260, 260, 0, 1.998251358e-6",
        "20, 230, 260, 0, 0.01053324825",
        "20, 280, 250, 10, 0.002594194927",
        "0.01, 260, 100.04, 0, 0.5430131589"
    })
    void firstPassageOfAGaussianLoad(double loadSd, double first, double last, double sd, double pf) {
        Example passage = FORMS.withElement(
                PASSAGE,
                PASSAGE + " name='overload' duration='50 year' loadMean='100 MPa' crossingRate='0.1 Hz' loadSd='"
                        + loadSd + " MPa' resistance='" + first + " MPa' finalResistance='" + last
                        + " MPa' resistanceSd='" + sd + " MPa'/>");
        assertWithin(1e-7, pf, passage.run("overload").value("pf"));
    }

    @Test
    void firstPassageAtAGivenRate() {
        Example passage = Example.of()
                .analysis("FirstPassage", "p", "duration='50 year' overloadRate='0.01 / 1 year' initialPf='0.1'");
        assertWithin(1e-12, 1 - 0.9 * Math.exp(-0.5), passage.run("p").value("pf"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rmsStress="10 MPa" | rmsStress="10 MPa" equivalentRange="9 MPa" | either the equivalent
            rmsStress="10 MPa" | rmsStress="10 kN" | rmsStress
            lifeCov="0.5" | lifeCov="-0.5" | lifeCov
            cycles="2e5" | cycles="2e5" lifeCov="0.1" | one S-N curve
            loadSd="20 MPa" | loadSd="20 kN" | must be a force
            loadSd="20 MPa" | loadSd="20 MPa" overloadRate="1 Hz" | either an overload rate
            crossingRate="0.1 Hz" | initialPf="0" | A value is needed
            """)
    void badInputIsRefused(String old, String replacement, String cause) {
        assertMentions(FORMS.with(old, replacement).problems(), cause);
    }

    @Test
    void whatCannotFailOrDoesNotScatterHasNoBeta() {
        Example idle = FORMS.with("cycles=\"2e5\"", "cycles='0'").with("\"60 MPa\"", "'0 MPa'");
        assertMentions(idle.failure("miner"), "no damage");
        assertMentions(idle.failure("normal"), "no damage");
        assertMentions(
                FORMS.with("lifeCov=\"0.3\"", "lifeCov='0'")
                        .with("Sd=\"0.3\"", "Sd='0'")
                        .failure("normal"),
                "Nothing scatters");
        assertMentions(FORMS.with("\"230 MPa\"", "'90 MPa'").failure("overload"), "above the mean load");
    }

    @Test
    void aRandomInputIsTakenAtItsNominalValueWithAWarning() {
        Results results = FORMS.set("cycles=lognormal(mean=1e7, cov=0.5)").run("narrowBand");
        assertWithin(1e-3, 1.9906, results.value("beta"));
        assertMentions(results.warnings(), "nominal value of cycles");
    }
}
