package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.measured;
import static org.fissura.verification.Expected.published;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.model.meta.Elements;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Worked textbook cases of crack growth, each recomputed from its closed form or by quadrature. */
class CrackGrowthTest {
    private static final double INCH = 0.0254;
    private static final double TIGHT = 1e-4;
    private static final String CENTRE = "<geometry xsi:type=\"CentreCrack\"/>";
    private static final Example PLATE = Example.crack("centre");
    private static final Example STRIP =
            PLATE.with(CENTRE, "<geometry xsi:type='EdgeCrack' width='2 in'/>").set("a0=0.1 in", "stressMin=0 ksi");

    private static Example with(Example example, String attributes) {
        return example.with("crack=\"crack\"/>", "crack='crack' " + attributes + "/>");
    }

    private static Example threshold(Example example, String element) {
        return example.with("</material>", element + "</material>");
    }

    private static double life(Example example) {
        return example.run("growth").value("life");
    }

    @ParameterizedTest
    @CsvSource({
        "a0=0.125 in, 0.716197, 40360.8",
        "a0=0.05 in, 0.716197, 65345.1",
        "Kc=100 ksi*in^0.5, 1.989437, 60204.7",
        "stressMax=30 ksi, 1.273240, 129101.0"
    })
    @Verifies(Discipline.CRACKS)
    void aCentreCrackGrowsToItsCriticalSize(String change, double critical, double life) {
        Results growth = PLATE.set(change).run("growth");
        boolean shipped = change.equals("a0=0.125 in");
        closedForm("Paris law", "Centre crack: critical size, in")
                .per(INCH)
                .listedIf(shipped)
                .within(TIGHT, critical * INCH, growth.value("criticalSize"));
        closedForm("Paris law", "Centre crack: life").listedIf(shipped).within(TIGHT, life, growth.value("life"));
        assertEquals("fracture", growth.text("ending"));
        assertEquals(List.of(), growth.warnings());
    }

    @Test
    @Verifies(Discipline.CRACKS)
    void aFinalSizeEndsTheLifeEarly() {
        Results growth = with(PLATE, "finalSize='0.375 in'").run("growth");
        assertWithin(TIGHT, 26_417.5, growth.value("life"));
        published("Lecture notes", "Centre crack: life to 0.375 in").within(5e-4, 26_418, growth.value("life"));
        assertEquals("final size", growth.text("ending"));
        assertWithin(
                TIGHT,
                0.375 * INCH,
                with(PLATE, "cycles='26417.5'").run("growth").value("size"));
        assertWithin(
                TIGHT,
                732_936,
                life(with(PLATE, "finalSize='10 mm'")
                        .set("C=1e-10", "m=2", "stressMin=0 MPa", "stressMax=100 MPa", "a0=1 mm")));
    }

    @Test
    @Verifies(Discipline.CRACKS)
    void anEdgeCrackConvergesAndItsHandRulesComeClose() {
        assertWithin(TIGHT, 0.388663 * INCH, STRIP.run("growth").value("criticalSize"));
        recomputed("Lecture notes", "Edge crack: life").within(TIGHT, 11_601.1, life(STRIP));
        assertWithin(TIGHT, 11_554.6, life(with(STRIP, "integrator='simpson' intervals='4'")));
        assertWithin(TIGHT, 11_599.9, life(with(STRIP, "integrator='simpson' intervals='10'")));
        assertWithin(TIGHT, 11_601.1, life(with(STRIP, "integrator='simpsonEven' intervals='40'")));
        assertEquals(11_601.1, life(with(STRIP, "integrator='cycleByCycle'")), 3);
    }

    @Test
    void theMidpointRuleListsItsIncrements() {
        Results growth =
                with(STRIP, "integrator='midpoint' increment='0.05 in'").run("growth");
        Table table = growth.table("increments");
        assertArrayEquals(
                new double[] {1.142, 1.168, 1.202, 1.242, 1.289, 1.342},
                table.numbers("factor").stream().toArray(),
                1e-3);
        assertArrayEquals(
                new double[] {28.62, 34.64, 40.41, 46.18, 52.10, 58.26},
                table.numbers("intensityRange").stream()
                        .map(k -> k / 1.098843e6)
                        .toArray(),
                5e-3);
        assertArrayEquals(
                new double[] {3997.4, 2603.2, 1840.5, 1362.7, 1038.8, 807.8},
                table.numbers("cycles").stream().toArray(),
                0.1);
        assertWithin(TIGHT, 11_650.4, growth.value("life"));
    }

    @Test
    @Verifies(Discipline.CRACKS)
    void theThresholdOfSteelsBoundsTheCrackAndTheRange() {
        Example steel = threshold(PLATE, "<threshold xsi:type='SteelThreshold'/>")
                .set("stressMin=12.5 MPa", "stressMax=62.5 MPa");
        closedForm("Lecture notes", "Centre crack: largest that stands still, mm")
                .per(1e-3)
                .within(TIGHT, 3.5927e-3, steel.run("growth").value("thresholdSize"));
        assertWithin(TIGHT, 42.384e6, steel.set("a0=5 mm").run("growth").value("thresholdRange"));
        Results still = steel.set("a0=3.5 mm").run("growth");
        assertEquals(Double.POSITIVE_INFINITY, still.value("life"));
        assertEquals("no growth", still.text("ending"));
        assertMentions(still.warnings(), "below the threshold");
    }

    @Test
    @Verifies(Discipline.CRACKS)
    void walkerAndFormanGiveTheirWorkedLives() {
        Results walker = Example.crack("edge-walker")
                .withElement("<geometry", CENTRE)
                .set("stressMin=200 MPa")
                .run("growth");
        assertWithin(TIGHT, 33.621e-3, walker.value("criticalSize"));
        recomputed("Own case", "Centre crack: life by Walker's law").within(TIGHT, 302_442, walker.value("life"));
        Results forman = Example.crack("compact-forman")
                .withElement("<geometry", CENTRE)
                .with("\"1 kN", "\"50 MPa")
                .with("\"10 kN", "\"200 MPa")
                .set("a0=1 mm")
                .run("growth");
        assertWithin(TIGHT, 28.648e-3, forman.value("criticalSize"));
        recomputed("Own case", "Centre crack: life by Forman's law").within(TIGHT, 25_546, forman.value("life"));
    }

    @Test
    @Verifies(Discipline.CRACKS)
    void blocksOfTwoLevelsFeelTheThreshold() {
        Example blocks = PLATE.withElement("<load", """
                <load xsi:type='BlockLoad' duration='1 hour'>
                  <level min='0 MPa' max='50 MPa' cycles='1000'/><level min='0 MPa' max='200 MPa' cycles='100'/>
                </load>""").set("C=6.9e-12", "m=3", "Kc=60 MPa*m^0.5", "a0=2 mm");
        assertWithin(2e-3, 1_018_586, life(blocks));
        Results growth =
                threshold(blocks, "<threshold xsi:type='SteelThreshold'/>").run("growth");
        recomputed("Own case", "Centre crack: life in blocks, with a threshold")
                .within(2e-3, 1_079_086, growth.value("life"));
        assertWithin(2e-3, 1_079_086 / 1100.0 * 3600, growth.value("lifeSeconds"));
    }

    /** The first life is by quadrature. Published with easigrow are the second, its own, and the third, of a real test. */
    @ParameterizedTest
    @CsvSource({
        "rainflow-seq2, 75 MPa, 81.25, 83.03, 101.4",
        "rainflow-seq3, 60 MPa, 167.01, 170.62, 277.6",
        "rainflow-seq4, 75 MPa, 41.57, 42.33, 85.0",
        "rainflow-seq5, 75 MPa, 113.56, 116.08, 255.4",
        "closure-seq1, 5 kN, 184.21, 185.12, 330.5"
    })
    @Verifies(Discipline.CRACKS)
    void sequencesAgreeWithEasigrow(String file, String scale, double quadrature, double published, double tested) {
        String cases = System.getenv("FISSURA_CASES");
        assumeTrue(cases != null, "FISSURA_CASES is not set");
        Example example =
                Example.crack("spectrum").with("75 MPa", scale).set("sequence=" + Path.of(cases, file + ".txt"));
        if (scale.endsWith("kN")) {
            example = example.withElement(
                            "<geometry", "<geometry xsi:type='CompactTension' width='48 mm' thickness='12 mm'/>")
                    .set("a0=11.45 mm");
        }
        double blocks = example.run("growth").value("blocks");
        String name = "Sequence `" + file + "`: blocks";
        // Of the five, these come closest to their tests and miss them most.
        boolean shown = file.endsWith("2") || file.endsWith("5");
        recomputed("easigrow", name).listedIf(shown).within(5e-3, quadrature, blocks);
        published("easigrow", name).listedIf(shown).within(3e-2, published, blocks);
        measured("easigrow", name).listedIf(shown).beside(tested, blocks);
    }

    @Test
    void retardationLengthensASequenceAsItDoesCycleByCycle() {
        Example plain = Example.crack("spectrum").with("toughness=", "yieldStrength='450 MPa' toughness=");
        for (String model : List.of("Wheeler", "Willenborg")) {
            Example retarded = plain.with(
                    "</crack>",
                    "<retardation xsi:type='" + model + (model.equals("Wheeler") ? "' exponent='1" : "")
                            + "'/></crack>");
            assertTrue(life(retarded) > 1.3 * life(plain));
            assertWithin(2e-3, life(with(retarded, "integrator='cycleByCycle'")), life(retarded));
        }
    }

    @Test
    void saysWhyTheLifeEnded() {
        Results critical = PLATE.set("a0=1 in").run("growth");
        assertEquals(0, critical.value("life"));
        assertWithin(TIGHT, 0.716197 * INCH, critical.value("criticalSize"));
        assertMentions(critical.warnings(), "already critical");

        Results yielding = PLATE.with(CENTRE, "<geometry xsi:type='CentreCrack' width='2 in'/>")
                .with("toughness=", "yieldStrength='50 ksi' toughness=")
                .run("growth");
        assertEquals("net-section yield", yielding.text("ending"));
        assertWithin(1e-9, 0.2 * INCH, yielding.value("criticalSize"));

        Results tough = STRIP.set("stressMax=5 ksi").run("growth");
        assertEquals("limit of validity", tough.text("ending"));
        assertWithin(1e-9, 1.2 * INCH, tough.value("finalSize"));
        assertMentions(tough.warnings(), "lower bounds");

        Results closed = PLATE.set("stressMin=-20 ksi", "stressMax=-10 ksi").run("growth");
        assertEquals(Double.POSITIVE_INFINITY, closed.value("criticalSize"));
        assertMentions(closed.warnings(), "never opens");
    }

    @Test
    void badInputIsNamed() {
        assertMentions(STRIP.set("a0=2.5 in").problems(), "size", "does not fit");
        assertMentions(PLATE.set("stressMin=50 ksi").problems(), "min", "above the maximum");
        assertMentions(PLATE.with("40 ksi\"", "40 kN\"").problems(), "max", "stress");
        assertMentions(PLATE.with(" toughness=\"Kc\"", "").problems(), "Nothing ends the life");
        assertMentions(with(PLATE, "integrator='simpson' intervals='5'").problems(), "even");
        assertMentions(
                PLATE.with("</crack>", "<retardation xsi:type='Willenborg'/></crack>")
                        .problems(),
                "yieldStrength");
        assertMentions(STRIP.set("stressMax=1 ksi", "a0=1.4 in").failure("growth"), "already beyond");
    }

    /** The life goes as 1 / C, so it is lognormal with it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "growth.life - 25000",
                "growth.criticalSize - growth.size",
                "Kc - growth.maxIntensity",
                "growth.residualStrength - stressMax"
            })
    void everyLimitStateHasTheSameBeta(String limitState) {
        Example random = with(PLATE, "cycles='25000'")
                .set("C=lognormal(median=1.3560385e-10, zeta=0.2)")
                .analysis("Reliability", "study", "method='form' limitState='" + limitState + "'");
        assertEquals(Math.log(40_360.8 / 25_000) / 0.2, random.run("study").value("beta"), 2e-3);
    }

    /** Scripts set these by name. */
    @ParameterizedTest
    @CsvSource({
        "centre, C m stressMin stressMax a0 Kc",
        "edge-walker, width C m gamma stressMin stressMax a0 Kc",
        "compact-forman, W B C n loadMin loadMax a0 Kc",
        "spectrum, scale a0"
    })
    void examplesKeepTheirParameters(String name, String parameters) {
        List<String> names = Example.crack(name).model().getParameters().stream()
                .map(Elements::name)
                .toList();
        assertTrue(names.containsAll(List.of(parameters.split(" "))), names::toString);
    }
}
