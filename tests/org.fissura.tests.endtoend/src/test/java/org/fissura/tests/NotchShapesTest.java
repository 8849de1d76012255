package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.exchange.Deck;
import org.fissura.exchange.InpReader;
import org.fissura.fem.LoadStep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The ready shapes through a model. Their stresses are held against handbooks in the notch bundle. */
class NotchShapesTest {
    private static final String PLATE = "xsi:type='EdgeNotches' width='30 mm' thickness='7.5 mm' ";
    private static final String SEMICIRCLES = PLATE + "depth='5 mm' radius='5 mm' ";
    private static final String HOLE = "xsi:type='CentralHole' width='40 mm' thickness='5 mm' ";
    private static final String BAR = "xsi:type='GroovedBar' diameter='30 mm' ";

    private static Example part(String attributes, String... parameters) {
        return Example.of(parameters)
                .adding("<notchMaterial name='steel' plainLimit='347.33 MPa' length='0.056963 mm' strength='918 MPa'/>")
                .adding("<notchedPart name='part' " + attributes + "/>")
                .analysis("NotchFatigue", "notch", "part='part' material='steel' ratio='-1'");
    }

    /** The largest share by which the interpolated stresses of a few samples miss those of their own meshes. */
    private static double gap(String attributes, String... parameters) {
        String gaps = Stream.of("kt", "kfPoint", "kfLine", "kfArea", "effectiveStress")
                .map(output -> "abs(notch." + output + " / solved." + output + " - 1)")
                .collect(Collectors.joining(", "));
        Results study = part(attributes, parameters)
                .adding("<notchedPart name='remeshed' remesh='true' " + attributes + "/>")
                .analysis("NotchFatigue", "solved", "part='remeshed' material='steel' ratio='-1'")
                .analysis("Scatter", "gap", "output='max(" + gaps + ")' method='lhs' samples='4'")
                .run("gap");
        assertTrue(study.value("min") > 0, "Every sample is interpolated.");
        return study.value("max");
    }

    /** One of the test plates of Silva (2013). */
    @Test
    void semicirclesGiveTheirLimitsAndTheStepsOfTheMesh() {
        Results notch = part(SEMICIRCLES + "force='15 kN'").run("notch");
        assertWithin(1e-12, 100e6, notch.value("nominalStress"));
        assertWithin(0.003, 172.2e6, notch.value("limitPoint"));
        assertWithin(0.003, 171.9e6, notch.value("limitPeterson"));
        assertWithin(0.003, 178.0e6, notch.value("limitNeuber"));
        Table steps = notch.table("refinement");
        assertWithin(1e-9, notch.value("kt"), steps.numbers("kt").get(steps.rows() - 1));
        assertTrue(steps.numbers("change").get(steps.rows() - 1) <= 0.003);
        assertEquals(List.of(), notch.warnings());
    }

    @Test
    void aForceAndAMomentOfEitherSignAddInARoundBar() {
        double stress = 20e3 / (Math.PI * 0.01 * 0.01) + 32 * 50 / (Math.PI * Math.pow(0.02, 3));
        Results study = part(
                        BAR + "depth='5 mm' radius='5 mm' force='20 kN' moment='-50 N*m'", "x=normal(mean=1, sd=0.1)")
                .analysis("Scatter", "nominal", "output='notch.nominalStress + 0 MPa * x' samples='10'")
                .run("nominal");
        assertWithin(1e-12, stress, study.value("mean"));
    }

    @Test
    void interpolatedDimensionsMeetRemeshing() {
        double gap = gap(
                PLATE + "depth='D' radius='r' angle='60 deg' force='10 kN'",
                "D=uniform(min=2.99 mm, max=3.01 mm)",
                "r=uniform(min=0.4 mm, max=0.8 mm)");
        assertTrue(gap < 1e-3, "The gap is " + gap);
    }

    @Test
    void aScatteringShareOfBendingMeetsItsOwnField() {
        // The radius hardly varies, but makes the other part solve each sample.
        double gap = gap(
                HOLE + "radius='r' force='10 kN' moment='M'",
                "M=normal(mean=10 N*m, sd=20 N*m)",
                "r=uniform(min=9.999 mm, max=10.001 mm)");
        assertTrue(gap < 1e-3, "The gap is " + gap);
    }

    /** The half ball has a radius of 1.54 L. */
    @Test
    void aPlateThinnerThanTheHalfBallWarns() {
        Example plate = part(SEMICIRCLES.replace("7.5 mm", "B") + "force='100 N'", "B=0.17 mm");
        assertMentions(plate.problems(), "half ball", "prefer the area method");
        assertEquals(List.of(), plate.set("B=0.18 mm").problems());
    }

    /** Within the scatter of this thrust, the root goes into compression. */
    @Test
    void aStudyThatCannotInterpolateSaysSo() {
        Example plate = part(
                        HOLE + "radius='1 mm' force='F' moment='10 N*m' tolerance='0.1'",
                        "F=normal(mean=-45 N, sd=3 N)")
                .analysis("Scatter", "s", "output='notch.kt' samples='4'");
        assertMentions(plate.run("s").warnings().toString(), "each sample is solved by itself");
    }

    @Test
    void aSmallHoleInBendingWarnsOfThePlatesEdge() {
        assertMentions(part(HOLE + "radius='4 mm' moment='100 N*m'").problems(), "A plain surface", "fail there first");
    }

    @Test
    void theMeshIsWrittenAsADeck(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("plate.inp");
        new Runner(Solvers.fromClassPath())
                .export(part(SEMICIRCLES + "force='15 kN'").model(), List.of(), file, Progress.NONE);
        Deck deck = InpReader.read(file, Progress.NONE);
        assertWithin(
                1e-6,
                7500,
                deck.steps().get(0).loads().forces().stream()
                        .mapToDouble(LoadStep.AtNode::value)
                        .sum());
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        PLATE + "depth='3 mm' radius='7 mm' angle='60 deg' force='1 kN'", "radius", "at most 6 mm"),
                Arguments.of(PLATE + "depth='15 mm' radius='1 mm' force='1 kN'", "depth", "notches meet"),
                Arguments.of(PLATE + "depth='30 mm' radius='1 mm' force='1 kN' single='true'", "depth", "cuts through"),
                Arguments.of(PLATE + "depth='3 mm' radius='1e-9 mm' force='1 kN'", "radius", "too small"),
                Arguments.of(SEMICIRCLES, "force", "no load"),
                Arguments.of(SEMICIRCLES + "force='-1 kN'", "force", "needs tension"),
                Arguments.of(SEMICIRCLES + "moment='-1 N*m' single='true'", "moment", "needs tension"),
                Arguments.of(HOLE + "radius='20 mm' force='1 kN'", "radius", "as wide as the plate"),
                Arguments.of(BAR + "depth='16 mm' radius='1 mm' force='1 kN'", "depth", "cuts through"),
                Arguments.of(
                        "xsi:type='ShoulderedBar' diameter='30 mm' narrowDiameter='30 mm' radius='1 mm' force='1 kN'",
                        "narrowDiameter",
                        "no shoulder"),
                Arguments.of(
                        "xsi:type='ShoulderFillets' width='30 mm' thickness='1 mm' narrowWidth='40 mm' radius='1 mm' force='1 kN'",
                        "narrowWidth",
                        "no shoulder"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aCheckFindsPartsThatCannotBe(String attributes, String attribute, String words) {
        Problem problem = part(attributes).problems().stream()
                .filter(Problem::isError)
                .findFirst()
                .orElseThrow();
        assertEquals(attribute, problem.place().attribute());
        assertMentions(problem.message(), words);
    }
}
