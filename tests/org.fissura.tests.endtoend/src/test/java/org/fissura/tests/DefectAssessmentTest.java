package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.closedForm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.report.HtmlReport;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A centre crack in a wide plate under 10 to 40 ksi, whose sizes and lives have closed forms in inches and ksi. */
class DefectAssessmentTest {
    private static final double INCH = 0.0254;
    private static final double CRITICAL = 1.5 * 1.5 / Math.PI;
    private static final String SOUND = "medium='inert' cycles='10000'";
    private static final String STRONG = "toughness=\"Kc\" yieldStrength=\"100 ksi\"";

    private static double life(double from, double to) {
        return (Math.pow(to, -0.125) - Math.pow(from, -0.125))
                / (-0.125 * 6.6e-9 * Math.pow(30 * Math.sqrt(Math.PI), 2.25));
    }

    private static Example plate(String material, String attributes) {
        return Example.crack("centre")
                .with("toughness=\"Kc\"", material)
                .analysis("DefectAssessment", "check", "crack='crack' " + attributes);
    }

    private static Example plate(String attributes) {
        return plate(STRONG, attributes);
    }

    private static Results assertVerdict(String verdict, String steps, Example example) {
        Results found = example.run("check");
        assertEquals(verdict, found.text("verdict"));
        if (!steps.isEmpty()) {
            assertEquals(
                    steps,
                    found.text("reason").replaceAll("[^(]*\\((\\w+)\\)", "$1 ").strip());
        }
        return found;
    }

    @Test
    @Verifies(Discipline.CRACKS)
    void intervalsAreTheLivesToHalfTheCriticalSize() {
        Results found =
                plate("lifeFactor='1' missedSize='0.125 in'").set("a0=0.2 in").run("check");
        assertWithin(1e-4, 0.35810 * INCH, found.value("tolerableSize"));
        assertWithin(1e-4, 25_380, found.value("firstInterval"));
        closedForm("Paris law", "Inspection: interval after a find, cycles")
                .within(1e-4, 13_633, found.value("interval"));
        Table table = found.table("intervals");
        for (int row = 0; row < table.rows(); row++) {
            assertWithin(
                    1e-5,
                    0.01,
                    life(table.numbers("size").get(row) / INCH, CRITICAL / 2),
                    table.numbers("interval").get(row));
        }
    }

    @Test
    void aSmallFindDoesNotLengthenTheIntervalOfACrackThatCouldBeMissed() {
        Results found = plate("missedSize='0.2 in'").run("check");
        assertWithin(1e-4, 13_633 / 2.0, found.value("interval"));
        assertMentions(found.warnings(), "sets the interval");
        assertMentions(plate("missedSize='0.5 in'").run("check").warnings(), "no interval makes");
    }

    @Test
    void theFactoredLifeMustCoverTheService() {
        assertVerdict("acceptable", "", plate("medium='inert' cycles='12680'"));
        assertVerdict("not acceptable", "11", plate("medium='inert' cycles='12700'"));
    }

    @Test
    void theSummaryOfTheReportLeadsWithTheVerdict() {
        String report = HtmlReport.of(new Runner(Solvers.fromClassPath())
                .run(plate("medium='inert' cycles='1e6'").model(), List.of("check"), Progress.NONE));
        assertMentions(report.substring(0, report.indexOf("Life to the tolerable size")), "not acceptable");
    }

    @Test
    void aDurationTurnsCyclesIntoTime() {
        Example timed =
                plate("medium='inert' time='1 day'").with("max=\"stressMax\"", "max=\"stressMax\" duration=\"10 s\"");
        Results found = assertVerdict("acceptable", "", timed);
        assertWithin(1e-4, 126_900, found.value("intervalSeconds"));
        assertWithin(1e-4, 126_900 / 86_400.0, found.value("serviceRatio"));
    }

    @Test
    void theStaticCheckHasAnUndecidedBand() {
        Example brief = plate("medium='inert' cycles='1' tolerableShare='1'");
        assertVerdict("acceptable", "", brief.set("a0=" + 0.48 * CRITICAL + " in"));
        assertVerdict("undecided", "4a", brief.set("a0=" + 0.50 * CRITICAL + " in"));
        Results broken = assertVerdict("not acceptable", "4a 11", brief.set("a0=" + 1.01 * CRITICAL + " in"));
        assertEquals(0, broken.value("life"));
    }

    @Test
    void aRareLoadSetsTheCriticalSizeButNotTheGrowth() {
        Results found = plate(SOUND + " highestLoad='50 ksi'").run("check");
        assertWithin(1e-6, 1.44 / Math.PI * INCH, found.value("criticalSize"));
        assertWithin(1e-5, life(0.125, 0.72 / Math.PI), found.value("life"));
    }

    @Test
    void netSectionYieldLimitsANarrowPlate() {
        Example narrow = plate("toughness=\"Kc\" yieldStrength=\"50 ksi\"", SOUND)
                .with("\"CentreCrack\"", "\"CentreCrack\" width=\"2 in\"");
        assertWithin(1e-6, 0.2 * INCH, narrow.run("check").value("criticalSize"));
        assertVerdict("not acceptable", "4b 11", narrow.set("a0=0.21 in"));
    }

    @Test
    void stressCorrosionFailsACrackOrEndsItsLifeEarly() {
        String wet = "medium='aggressive' cycles='1000'";
        assertVerdict("not acceptable", "5 11", plate(STRONG + " corrosionThreshold=\"24 ksi*in^0.5\"", wet));
        assertVerdict("acceptable", "", plate(STRONG + " corrosionThreshold=\"24 ksi*in^0.5\"", SOUND));
        Results later = assertVerdict("acceptable", "", plate(STRONG + " corrosionThreshold=\"32 ksi*in^0.5\"", wet));
        assertWithin(1e-5, life(0.125, 0.64 / Math.PI), later.value("life"));
    }

    @Test
    void aMissingInputIsNeverAcceptable() {
        assertVerdict("undecided", "4b", plate("toughness=\"Kc\"", SOUND));
        assertVerdict("undecided", "5", plate("cycles='10000'"));
        assertVerdict("undecided", "5", plate("medium='aggressive' cycles='10000'"));
        assertVerdict("undecided", "11", plate("medium='inert'"));
        assertFalse(assertVerdict("undecided", "3 4a 9 10 11", plate("yieldStrength=\"100 ksi\"", SOUND))
                .has("life"));
    }

    /** The rule for steels gives 6.4 (1 - 0.85 R) MPa m^0.5. */
    @Test
    void aCrackBelowTheThresholdNeedsNoService() {
        Example calm = plate("medium='inert'")
                .with("</material>", "<threshold xsi:type='SteelThreshold'/></material>")
                .set("stressMin=12.5 MPa", "stressMax=62.5 MPa");
        Results found = assertVerdict("acceptable", "", calm.set("a0=3.5 mm"));
        assertEquals(Double.POSITIVE_INFINITY, found.value("life"));
        assertWithin(1e-9, 5.312e6, found.table("ranges").numbers("threshold").get(0));
        assertVerdict("undecided", "11", calm.set("a0=3.7 mm"));
    }

    @Test
    void lessThanABlockToSpareDecidesNothing() {
        String block =
                "<load xsi:type='BlockLoad' mixed='true'><level min='10 ksi' max='40 ksi' cycles='4000'/><level min='10 ksi' max='40 ksi' cycles='4000'/></load>";
        assertVerdict("undecided", "11", plate(SOUND).withElement("<load ", block));
        assertVerdict("acceptable", "", plate("medium='inert' cycles='8000'").withElement("<load ", block));
    }

    @Test
    void aLowerBoundCanPassTheServiceButNotFailIt() {
        String known = "<geometry xsi:type='ExpressionGeometry' factor='1' largestSize='0.5 in'/>";
        Results found = assertVerdict(
                "undecided", "4b 11", plate("medium='inert' cycles='12000'").withElement("<geometry ", known));
        assertWithin(1e-5, life(0.125, 0.25), found.value("life"));
        assertMentions(found.warnings(), "lower bound");
        assertVerdict("undecided", "4b", plate("medium='inert' cycles='5000'").withElement("<geometry ", known));
        assertMentions(
                plate(SOUND).withElement("<geometry ", known).set("a0=0.6 in").failure("check"), "cannot be accepted");
    }

    /** The Paris law's path does not depend on the mean load, so cycles that peak at the rare load break the part at the same depth. */
    @Test
    void aSurfaceCrackIsCriticalInTheShapeThatItGrowsInto() {
        Example surface = plate("medium='inert' cycles='1000' highestLoad='60 ksi'")
                .withElement("<geometry ", "<geometry xsi:type='SurfaceCrack' thickness='2 in'/>")
                .with("size=\"a0\"", "size=\"a0\" halfLength=\"0.5 in\"");
        Results found = assertVerdict("acceptable", "", surface);
        Results raised = surface.set("stressMin=30 ksi", "stressMax=60 ksi").run("growth");
        assertEquals("fracture", raised.text("ending"));
        assertWithin(1e-4, raised.value("criticalSize"), found.value("criticalSize"));
        assertWithin(
                1e-4,
                surface.with(
                                "name=\"growth\"",
                                "name=\"growth\" finalSize=\"" + raised.value("criticalSize") / 2 + " m\"")
                        .run("growth")
                        .value("life"),
                found.value("life"));
    }

    /** The life is proportional to 1/C, so beta is the logarithm of its ratio to the service over that of C's scatter. */
    @Test
    void itsOutputsServeALimitState() {
        Results found = plate(SOUND)
                .set("C=lognormal(lambda=" + Math.log(1.3560385e-10) + ", zeta=0.3)")
                .analysis("Reliability", "study", "limitState='check.life - 10000' method='form'")
                .run("study");
        assertWithin(1e-3, Math.log(2.5380) / 0.3, found.value("beta"));
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "highestLoad='30 ksi', already reach",
                "highestLoad='30 kN', Pa",
                "time='1 year', needs the duration",
                "time='1 year' cycles='5', not both",
                "missedSize='3 in', does not fit",
                "tolerableShare='1.2', tolerableShare",
                "lifeFactor='0.5', lifeFactor"
            })
    void badInputIsRefused(String attributes, String words) {
        assertMentions(
                plate(attributes)
                        .with("\"CentreCrack\"", "\"CentreCrack\" width=\"4 in\"")
                        .problems(),
                words);
    }
}
