package org.fissura.tests;

import static org.fissura.tests.Bodies.E;
import static org.fissura.tests.Bodies.NU;
import static org.fissura.tests.Bodies.RHO;
import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.closedForm;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.results.Results;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Space frames, tubes and Gmsh meshes through a model, against closed forms. */
class SpatialBodiesTest {
    private static final Example GANTRY = Example.body("sign-gantry");
    private static final double AREA = Math.PI * (0.3 * 0.3 - 0.284 * 0.284) / 4;
    private static final double INERTIA = AREA * (0.3 * 0.3 + 0.284 * 0.284) / 16;
    private static final String BEAM = """
            <profile xsi:type='RectangleProfile' name='bar' width='50 mm' depth='100 mm'/>
            <profile xsi:type='RectangleProfile' name='tip' width='50 mm' depth='50 mm'/>
            <body xsi:type='SpaceFrame' name='b'><restraint on='A'/>
              <joint name='A' x='0 m' y='0 m' z='0 m'/><joint name='B' x='1.2 m' y='1.6 m' z='0 m'/>
              <beam name='span' from='A' to='B' profile='bar' material='steel'/>
            </body>""";
    private static final String TUBE =
            "<body xsi:type='TubePart' name='b' material='steel' length='6 m' diameter='300 mm' wall='8 mm' along='12' through='1' around='12'><restraint on='base'/></body>";
    private static final Example CANTILEVER = Bodies.loaded(BEAM, "<load xsi:type='Force' on='B' fz='1 kN'/>");
    private static final double RIGIDITY = E * 0.05 * 1e-3 / 12;

    @TempDir
    Path folder;

    @Test
    @Verifies(Discipline.FINITE_ELEMENTS)
    void theGantryBendsAndTwists() {
        double flexibility = (64 + 216) / (3 * E * INERTIA) + 16 * 6 * (1 + NU) / (E * INERTIA);
        closedForm("Beam theory", "Gantry: deflection, mm")
                .per(1e-3)
                .within(1e-9, 4000 * flexibility, GANTRY.run("gust").value("maxDisplacement"));
        assertWithin(1e-9, 9.80665 * (150 + 10 * AREA * RHO), Bodies.sum(GANTRY.run("weight"), "reactions", "fz"));
        double scale = 1000 * Math.sqrt(6) / Math.PI;
        assertWithin(
                1e-2,
                -Math.expm1(-Math.exp(-(4.0 / 35 / flexibility - 4000) / scale - 0.5772156649)),
                GANTRY.run("reliability").value("pf"));
        assertWithin(
                1e-6,
                1 / (2 * Math.PI * Math.sqrt(150 * flexibility)),
                Bodies.column(
                                GANTRY.with("7850", "0")
                                        .with("modes=\"4\"", "modes=\"3\"")
                                        .run("modes"),
                                "frequencies",
                                "frequency")
                        .get(0));
    }

    @Test
    void rollTurnsTheSectionByTheRightHand() {
        double upright = 8000 / (3 * RIGIDITY);
        assertWithin(1e-9, upright, CANTILEVER.run("s").value("maxDisplacement"));
        assertWithin(
                1e-9,
                4 * upright,
                CANTILEVER.with("to='B'", "to='B' roll='90 deg'").run("s").value("maxDisplacement"));
        // The width runs along (-0.8, 0.6, 0) and rises with the roll, and the beam is weak along it.
        Results skew = CANTILEVER.with("to='B'", "to='B' roll='45 deg'").run("s");
        assertWithin(
                1e-9,
                0.6 * 1.5 * upright,
                Bodies.column(skew, "displacements", "uy").get(1));
        Example post = CANTILEVER
                .with("x='1.2 m' y='1.6 m' z='0 m'", "x='0 m' y='0 m' z='2 m'")
                .with("fz=", "fx=");
        assertWithin(1e-9, 4 * upright, post.run("s").value("maxDisplacement"));
    }

    @Test
    void aTaperTendsToItsIntegral() {
        Example tapered = CANTILEVER.with("to='B'", "to='B' endProfile='tip' elements='100'");
        assertWithin(
                2e-4,
                8000 / RIGIDITY * 8 * (Math.log(2) - 0.625),
                tapered.run("s").value("maxDisplacement"));
    }

    @Test
    void aForceAlongABeamGivesItsFixedEndMoments() {
        Example spread = Bodies.loaded(BEAM, "<load xsi:type='Force' on='span' fz='1 kN'/>");
        assertWithin(1e-9, 8000 / (8 * RIGIDITY), spread.run("s").value("maxDisplacement"));
        Example clamped = spread.with("<restraint on='A'/>", "<restraint on='A'/><restraint on='B'/>")
                .with("to='B'", "to='B' elements='1'");
        assertWithin(1e-9, 2000.0 / 12 / (0.05 * 0.01 / 6), clamped.run("s").value("maxVonMises"));
    }

    /** The wall of a clamped cylinder bends, since the clamp stops it from contracting (Timoshenko and Woinowsky-Krieger). */
    @Test
    void theStressAtAClampExceedsBeamTheoryAndIsWarnedOf() {
        String tube =
                "<body xsi:type='TubePart' name='b' material='steel' length='0.3 m' diameter='1.01 m' wall='10 mm' along='15'"
                        + " through='1' around='16'><restraint on='base'/></body>";
        Example pulled = Bodies.loaded(tube, "<load xsi:type='Pressure' on='top' pressure='-1 MPa'/>");
        Results results = pulled.run("s");
        assertWithin(
                0.1,
                1e6 * (1 + 0.3 * Math.sqrt(3 / 0.91)),
                Bodies.column(results, "stresses", "szz").magnitude());
        assertMentions(results.warnings(), "clamped face");
        assertWithin(
                1e-6,
                1e6,
                pulled.with("poissonsRatio='0.3'", "poissonsRatio='0'").run("s").value("maxVonMises"));
    }

    @Test
    @Verifies(Discipline.FINITE_ELEMENTS)
    void aTubeBendsAndVibratesAsABeam() {
        Example tube = Bodies.loaded(TUBE, "<load xsi:type='Force' on='top' my='10 kN*m'/>")
                .analysis("ModalAnalysis", "m", "body='b' modes='1'");
        assertWithin(
                0.01,
                1e4 * 36 / (2 * E * INERTIA),
                Bodies.column(tube.run("s"), "displacements", "ux").magnitude());
        Results modes = tube.run("m");
        closedForm("Beam theory", "Tube of bricks: first frequency, Hz")
                .within(
                        0.01,
                        3.516015 / (2 * Math.PI * 36) * Math.sqrt(E * INERTIA / (RHO * AREA)),
                        modes.value("frequency1"));
        assertMentions(modes.warnings(), "Ask for 2 modes");
        assertEquals(List.of(), tube.with("modes='1'", "modes='2'").run("m").warnings());
        assertWithin(
                0.005,
                0.15 * 1e4 * 6 * (1 + NU) / (E * INERTIA),
                tube.with("my=", "mz=").run("s").value("maxDisplacement"));
    }

    private Example gmsh(String geometry, String dimension, String order, String body, String loads) throws Exception {
        Files.writeString(folder.resolve("part.geo"), geometry);
        Bodies.run(folder, "gmsh", dimension, "part.geo", "-order", order, "-o", "part.msh");
        return Bodies.loaded(
                        "<dataFile name='mesh' path='part.msh'/><body xsi:type='MeshPart' name='b' file='mesh' lengthUnit='mm' material='steel' "
                                + body + "</body>",
                        loads)
                .in(folder);
    }

    @Test
    void aSolidFromGmshCarriesForcesOnFacesLinesAndVolumes() throws Exception {
        Example block = gmsh(
                """
                SetFactory("OpenCASCADE"); Box(1) = {0, 0, 0, 100, 10, 20}; Mesh.MeshSizeMax = 12;
                Physical Volume("all") = {1}; Physical Surface("root") = {1}; Physical Surface("end") = {2};
                Physical Surface("side") = {3}; Physical Point("pin") = {2}; Physical Curve("rim") = {5};
                """,
                "-3",
                "2",
                "><restraint on='root' held='x'/><restraint on='pin' held='yz'/><restraint on='side' held='y'/>",
                "<load xsi:type='Force' on='end' fx='2 kN'/>");
        assertWithin(1e-8, 1e7, block.run("s").value("maxVonMises"));
        for (String place : List.of("rim", "all")) {
            assertWithin(
                    1e-8,
                    -2000,
                    Bodies.sum(block.with("on='end'", "on='" + place + "'").run("s"), "reactions", "fx"));
        }
        Example bent = block.with("<restraint on='side' held='y'/>", "<restraint on='other' held='y'/>")
                .with("fx='2 kN'", "my='10 N*m'");
        assertMentions(bent.problems(), "no place named 'other'", "side");
        assertMentions(block.with("<restraint on='side' held='y'/>", "").problems(), "is free to move");
        Example soft = block.adding("<material name='alloy' youngsModulus='70 GPa' poissonsRatio='0.33'/>")
                .with("</body>", "<region group='all' material='alloy'/></body>");
        assertWithin(
                1e-8,
                0.1 * 1e7 / 70e9,
                Bodies.column(soft.run("s"), "displacements", "ux").magnitude());
    }

    /** The short side has both its nodes in the group of the long ones, and must get none of its pressure. */
    @Test
    void aGroupOfLinearEdgesLoadsOnlyItsOwn() throws Exception {
        Example strip = gmsh(
                """
                SetFactory("OpenCASCADE"); Rectangle(1) = {0, 0, 0, 100, 10}; Transfinite Curve{2, 4} = 2;
                Physical Surface("all") = {1}; Physical Curve("root") = {4}; Physical Curve("long") = {1, 3};
                """,
                "-2",
                "1",
                "thickness='1 mm'><restraint on='root' held='x'/><restraint on='long' held='y'/>",
                "<load xsi:type='Pressure' on='long' pressure='1 MPa'/>");
        assertEquals(0, strip.run("s").value("maxDisplacement"), 1e-18);
        assertMentions(strip.problems(), "order 1");
    }

    @Test
    void checkFindsBadInput() {
        assertMentions(CANTILEVER.with("to='B'", "to='b'").problems(), "no joint named 'b'", "Did you mean 'B'");
        assertMentions(CANTILEVER.with("on='A'", "on='A' held='pinned'").problems(), "at joint '", "is free to");
        assertMentions(CANTILEVER.with("to='B'", "to='B' truss='true'").problems(), "at joint 'B'", "is free to move");
        assertMentions(
                CANTILEVER.with("x='1.2 m' y='1.6 m'", "x='0 m' y='0 m'").problems(), "beam 'span'", "one point");
        assertMentions(CANTILEVER.with("name='span'", "name='B'").problems(), "Both a joint and a beam");
        assertMentions(
                CANTILEVER.with("on='B' fz='1 kN'", "on='span' mz='1 N*m'").problems(), "Put it on a joint");
        Example hinged = GANTRY.with("to=\"tip\"", "to=\"tip\" truss=\"true\"")
                .with("<restraint on=\"foot\"/>", "<restraint on=\"foot\"/><restraint on=\"tip\" held=\"y\"/>");
        assertMentions(hinged.problems(), "at joint 'tip' is free to move along z", "lowest modes have no frequency");
        Example tube = Bodies.loaded(TUBE, "<load xsi:type='Weight'/>");
        assertMentions(tube.with("wall='8 mm'", "wall='150 mm'").problems(), "less than half");
        assertMentions(tube.with("along='12'", "along='2.5'").problems(), "whole number");
        assertMentions(tube.with("on='base'", "on='foot'").problems(), "base, top, outer, inner");
    }

    @Test
    void tubesAndFramesHaveSketches() {
        Runner runner = new Runner(Solvers.fromClassPath());
        assertEquals(
                4,
                runner.sketch(GANTRY.model().getBodies().get(0))
                        .orElseThrow()
                        .series()
                        .get(1)
                        .x()
                        .magnitude());
        assertEquals(
                0.15,
                runner.sketch(Bodies.loaded(TUBE, "").model().getBodies().get(0))
                        .orElseThrow()
                        .series()
                        .get(0)
                        .x()
                        .magnitude());
    }
}
