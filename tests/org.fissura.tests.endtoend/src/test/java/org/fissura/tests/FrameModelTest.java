package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.core.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each part of a frame model means, shown on changes to the cantilever whose lives have closed forms. */
class FrameModelTest {
    private static final Example CANTILEVER = Example.frame("cantilever");
    private static final double TOLERANCE = 1e-4;

    /** For a root moment of 100 kN m: dK = stress range * sqrt(L/6) / x^2 at 75 MPa, and x^7 falls linearly. */
    private static final double CYCLES_PER_UNIT = 0.2 / (7 * Math.exp(-25.86) * Math.pow(75 / Math.sqrt(6), 3));

    private static final double LIFE = CYCLES_PER_UNIT * (1 - Math.pow(0.1, 7.0 / 3));

    private static Example redrawn(Example example, String names) {
        return example.with("name=\"fatigue\"", "name=\"fatigue\" redrawnEachCycle=\"" + names + "\"");
    }

    private static Example member(String attributes) {
        return CANTILEVER.with("name=\"beam\"", "name=\"beam\" " + attributes);
    }

    @Test
    void customaryUnitsGiveTheSameLife() {
        // 1 ksi in^0.5 = 1.098843 MPa m^0.5, from NIST SP 811.
        Example customary = CANTILEVER
                .with(
                        "rateUnit=\"m/cycle\" intensityUnit=\"MPa*m^0.5\"",
                        "rateUnit=\"in/cycle\" intensityUnit=\"ksi*in^0.5\"")
                .set("c=exp(-25.86) * 1.098843^3 / 0.0254", "L=39.37008 in", "h=0.656168 ft", "load=22.48089 kip");
        assertWithin(TOLERANCE, LIFE, customary.life());
    }

    @Test
    void energyLawInOtherUnits() {
        // J = K^2 / E, so 1 kJ/m^2 is K^2 = 200 MPa^2 m.
        assertWithin(TOLERANCE, LIFE, CANTILEVER.withElement("<growthLaw", """
                <growthLaw xsi:type="EnergyLaw" coefficient="1000 * c * 200^1.5" exponent="1.5"
                    rateUnit="mm/cycle" energyUnit="kJ/m^2"/>""").life());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3, 4})
    void generalSectionUsesItsAlpha(double alpha) {
        Example general = CANTILEVER.withElement("<section", """
                <section xsi:type="GeneralSection" name="square" area="b * h" inertia="b * h^3 / 24"
                    width="b / 4" depth="h" alpha="%s"/>""".formatted(alpha));
        double p = 1 + 1.5 * (alpha + 1);
        double intensity = Math.sqrt(2 * 4 * alpha / 3);
        assertWithin(
                TOLERANCE,
                CYCLES_PER_UNIT * 7 / p * (1 - Math.pow(0.1, p / alpha)) / Math.pow(intensity, 3),
                general.life());
    }

    @Test
    void initialCrackBelongsToItsOwnEnd() {
        double cracked = CYCLES_PER_UNIT * (Math.pow(0.9, 7) - Math.pow(0.1, 7.0 / 3));
        assertWithin(TOLERANCE, cracked, member("fromCrack=\"20 mm\"").life());
        assertWithin(TOLERANCE, LIFE, member("toCrack=\"20 mm\"").life());
        assertWithin(
                TOLERANCE,
                cracked,
                member("toCrack=\"20 mm\"")
                        .with("from=\"root\" to=\"tip\"", "from=\"tip\" to=\"root\"")
                        .life());
    }

    @Test
    void crackThatHasAlreadyFailedIsNamed() {
        Results results = member("fromCrack=\"150 mm\"").run("fatigue");
        assertEquals(0, results.value("life"));
        assertMentions(results.warnings(), "The life is zero", "beam at root");
    }

    @Test
    void releaseBelongsToItsOwnEnd() {
        Results results = member("release=\"to\"").run("fatigue");
        assertWithin(TOLERANCE, LIFE, results.value("life"));
        assertEquals(1, results.table("hinges").rows());
        assertMentions(member("release=\"from\"").problems(), "mechanism", "node 'tip'");
    }

    /** A moment of 100 kN m at the tip, beside the tip load that a held tip ignores. */
    @ParameterizedTest
    @CsvSource({"rollerY, 0", "rollerX, 50e3", "pinned, 50e3"})
    void supportAtTheTip(String kind, double rootMoment) {
        Results results = CANTILEVER
                .with("fy=\"-load\"", "fy=\"-load\" moment=\"100 kN*m\"")
                .adding("<support node=\"tip\" kind=\"" + kind + "\"/>")
                .run("fatigue");
        assertArrayEquals(
                new double[] {rootMoment, 100e3},
                results.table("hinges").numbers("momentRange").stream().toArray(),
                1e-6);
        assertWithin(TOLERANCE, LIFE, results.value("life"));
        assertEquals("beam at tip", results.text("criticalHinge"));
    }

    @Test
    void blocksActInTheirOrder() {
        Results results = CANTILEVER.withElement("<block", """
                <block loadCase="tipLoad" factor="2" cycles="10000"/>
                <block loadCase="tipLoad" factor="0.5"/>""").run("fatigue");
        assertWithin(TOLERANCE, 10_000 + 8 * (LIFE - 80_000), results.value("life"));
        assertEquals(200e3, results.table("hinges").numbers("momentRange").get(0), 1e-6);
        assertEquals(50e3, results.table("hinges").numbers("momentRange2").get(0), 1e-6);
    }

    /** The life falls by E|load|^3 over the cube of 100 kN. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            # (1 + cov^2)^3; 1 + 3 cov^2; 2 sqrt(2 / pi); 8 / 4; 3!
            lognormal(mean=100 kN, cov=0.1); 1.030301
            lognormal(mean=100 kN, cov=1); 8
            normal(mean=100 kN, cov=0.2); 1.12
            normal(mean=0 kN, sd=100 kN); 1.595769
            uniform(min=0 kN, max=200 kN); 2
            exponential(mean=100 kN); 6
            """)
    void loadRedrawnInEachCycle(String distribution, double meanCube) {
        Results results =
                redrawn(CANTILEVER, "load").set("load=" + distribution).run("fatigue");
        // The average is refined until it settles to 0.1 %.
        assertWithin(1e-3, LIFE / meanCube, results.value("life"));
        assertEquals(
                List.of(),
                results.warnings().stream()
                        .filter(warning -> warning.contains("uncertain"))
                        .toList());
    }

    /** The sum of the loads is normal with mean zero, whose mean cube no rule of low degree finds. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 12})
    void manyRedrawnLoadsGiveTheRightLifeOrSayHowFarOffItMayBe(int count) {
        List<String> names = IntStream.range(0, count).mapToObj(i -> "gust" + i).toList();
        Example example = redrawn(CANTILEVER, String.join(" ", names)).with("-load", String.join(" + ", names));
        for (String name : names) {
            example = example.adding("""
                    <parameter name="%s"><distribution xsi:type="Normal" mean="0 kN" sd="100 kN / sqrt(%s)"/></parameter>""".formatted(name, count));
        }
        Results results = example.run("fatigue");
        double doubt = results.warnings().stream()
                .filter(warning -> warning.contains("uncertain by about"))
                .mapToDouble(warning -> Double.parseDouble(warning.replaceAll(".*about (\\S+) %.*", "$1")) / 100)
                .sum();
        assertWithin(Math.max(1e-3, doubt), LIFE / 1.595769, results.value("life"));
    }

    @Test
    void onlyLoadsMayBeRedrawn() {
        assertMentions(redrawn(CANTILEVER, "c").problems(), "error", "Only loads can vary", "'c'");
        assertMentions(redrawn(CANTILEVER, "L").problems(), "warning", "'L' is not random");
    }

    @Test
    void redrawingAFormulaOverRandomLoadsIsRefused() {
        Example formula =
                CANTILEVER.adding("<parameter name=\"force\" value=\"-load\"/>").with("fy=\"-load\"", "fy=\"force\"");
        assertWithin(1e-3, LIFE / 1.030301, redrawn(formula, "load").life());
        assertMentions(redrawn(formula, "force").problems(), "error", "'force'", "load");
    }

    private static Example split(String height) {
        return CANTILEVER
                .with("to=\"tip\"", "to=\"middle\"")
                .adding("<node name=\"middle\" x=\"L / 2\" y=\"" + height + "\"/>")
                .adding("<member name=\"outer\" from=\"tip\" to=\"middle\" section=\"square\" material=\"steel\"/>");
    }

    @Test
    void splittingAMemberLengthensTheLifeAndWarns() {
        Results results = split("0 m").run("fatigue");
        assertWithin(TOLERANCE, LIFE * Math.pow(2, 1.5), results.value("life"));
        assertMentions(results.warnings(), "node 'middle'", "'beam' and 'outer'", "depends on member length");
        assertMentions(split("0 m").with("100000", "100").run("reliability").warnings(), "depends on member length");
    }

    @Test
    void roundedCoordinatesDoNotHideASplitButACornerIsNone() {
        assertMentions(split("2 mm").problems(), "splits a straight member");
        assertEquals(List.of(), split("0.2 m").problems());
    }

    @Test
    void aPropThatOnlyTouchesTheBeamCarriesNothingAndWarns() {
        for (String x : List.of("L / 2", "L")) {
            Results results = CANTILEVER
                    .adding("<node name=\"foot\" x=\"L\" y=\"-1 m\"/><node name=\"head\" x=\"" + x + "\" y=\"0 m\"/>")
                    .adding("<member name=\"prop\" from=\"foot\" to=\"head\" section=\"square\" material=\"steel\"/>")
                    .adding("<support node=\"foot\" kind=\"fixed\"/>")
                    .run("fatigue");
            assertWithin(TOLERANCE, LIFE, results.value("life"));
            assertMentions(results.warnings(), "node 'head'", "member 'beam'", "not joined");
        }
    }

    @Test
    void unloadedFrameSaysThatItsLifeIsInfinite() {
        Example unloaded = CANTILEVER.set("load=0").with("100000", "1000");
        assertEquals(Double.POSITIVE_INFINITY, unloaded.life());
        assertMentions(unloaded.run("fatigue").warnings(), "The life is infinite");
        assertFalse(unloaded.run("reliability").has("pf"));
        assertEquals(Double.POSITIVE_INFINITY, unloaded.run("reliability").value("fatigue.life.mean"));
    }

    @Test
    void failureBeforeTheObservedCyclesAndAShortLifeWarn() {
        Results results = CANTILEVER.set("load=1000 kN").run("fatigue");
        assertEquals(0.9, results.value("maxDamage"));
        assertMentions(results.warnings(), "fails before 90000 cycles", "below 1000 cycles");
    }

    @Test
    void randomGeometryIsSampled() {
        // The life goes as L^-4.5, so this limit is one deviation of ln L above its median.
        Results results = CANTILEVER
                .set(
                        "c=exp(-25.86)",
                        "load=100 kN",
                        "L=lognormal(lambda=0, zeta=0.1)",
                        "cycles=" + LIFE * Math.exp(-0.45))
                .run("reliability");
        assertEquals(0.158655, results.value("pf"), 3.3 * Math.sqrt(0.158655 * 0.841345 / 1e5));
    }

    @Test
    void sampleOutsideItsRangeIsCountedWithItsCause() {
        Results results = CANTILEVER.set("b=normal(mean=0.2 m, sd=0.1 m)").run("reliability");
        assertEquals(0.02275, results.value("unsolved") / 1e5, 3.3 * Math.sqrt(0.02275 / 1e5));
        assertMentions(results.warnings(), "section 'square', width must be greater than 0");
    }

    static Stream<Arguments> incompleteFrames() {
        return Stream.of(
                Arguments.of(
                        CANTILEVER.with("kind=\"fixed\"", "kind=\"pinned\""), "node 'tip' is free to move along y"),
                Arguments.of(CANTILEVER.withElement("<support", ""), "mechanism"),
                Arguments.of(CANTILEVER.adding("<node name=\"stray\" x=\"3 m\" y=\"0 m\"/>"), "node 'stray'"),
                Arguments.of(CANTILEVER.adding("<support node=\"root\" kind=\"pinned\"/>"), "already has a support"),
                Arguments.of(CANTILEVER.withElement("<growthLaw", ""), "needs a growth law"),
                Arguments.of(CANTILEVER.withElement("<block", ""), "has no loads"),
                Arguments.of(CANTILEVER.with("<block", "<block loadCase=\"tipLoad\"/><block"), "Only the last block"),
                Arguments.of(member("release=\"both\""), "released at both ends"),
                Arguments.of(member("release=\"to\" toCrack=\"1 mm\""), "no hinge to crack"),
                Arguments.of(member("fromCrack=\"h\""), "less deep than the section"),
                Arguments.of(CANTILEVER.with("fatigue.life", "fatigue.lifes"), "Did you mean 'life'?"),
                Arguments.of(CANTILEVER.with("fatigue.life", "fatigue.damage"), "needs one number"),
                Arguments.of(CANTILEVER.with("fatigue.life - cycles", "fatigue.life - L"), "Cannot add or subtract"),
                Arguments.of(CANTILEVER.with("fatigue.life", "reliability.pf"), "cannot use its own outputs"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("incompleteFrames")
    void faultStopsTheRunAndHasALine(Example example, String cause) {
        List<Problem> problems = assertThrows(InputException.class, () -> example.run("reliability"))
                .problems();
        assertMentions(problems, cause);
        assertTrue(problems.stream().allMatch(problem -> problem.place().line() > 0), problems::toString);
        assertMentions(example.problems(), cause);
    }
}
