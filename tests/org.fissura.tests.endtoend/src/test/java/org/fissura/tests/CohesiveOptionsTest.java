package org.fissura.tests;

import static org.fissura.tests.Cohesive.MM;
import static org.fissura.tests.Cohesive.at;
import static org.fissura.tests.Cohesive.example;
import static org.fissura.tests.Cohesive.shipped;
import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a user may choose in a cohesive run, and what happens to bad choices. */
class CohesiveOptionsTest {
    private static final String RUN = "gauge=\"sag\" endAt=\"0.6 mm\" stations=\"60\"";
    private static final String PULL = "<load xsi:type=\"Movement\" on=\"right\" ux=\"20 mm\"/>";
    private static final Example BEAM = example("bending");
    private static final Example BAR = example("bar");

    @Test
    void bothOperatorsGiveOneCurveUnderTheMouthsControl() {
        String control = "gauge='notch' control='gauge' endAt='0.1 mm' increments='10' crackElementSize='10 mm'";
        Results tangent = BEAM.with(RUN, control).run("linear");
        Results constant = BEAM.with(RUN, control + " operator='constant'").run("linear");
        assertEquals(11, constant.table("curve").rows());
        for (int row = 1; row <= 10; row++) {
            assertWithin(
                    1e-6,
                    row * 0.01 * MM,
                    tangent.table("curve").numbers("notchOpening").get(row));
            assertWithin(
                    0.002,
                    tangent.table("curve").numbers("load").get(row),
                    constant.table("curve").numbers("load").get(row));
        }
        assertTrue(tangent.value("iterations") < constant.value("iterations"));
    }

    /** The area under the table is 3/4 of its last opening, which is therefore 4/3 Gf / ft. */
    @Test
    void aTableIsScaledToTheFractureEnergy() {
        String points =
                "<softeningPoint opening='0' traction='1'/><softeningPoint opening='1' traction='1'/><softeningPoint opening='2' traction='0'/>";
        Table curve = BAR.with("softening=\"linear\"", "softening='table'")
                .with(
                        "</path>\n  </analysis>\n  <analysis xsi:type=\"CohesiveFracture\" name=\"bilinear\"",
                        "</path>" + points + "</analysis><analysis xsi:type='CohesiveFracture' name='bilinear'")
                .run("linear")
                .table("curve");
        assertWithin(1e-4, 3e6, at(curve, "load", "deflection", 3 * MM));
        // 5.2 mm are 0.2 mm of strain at half the strength, and an opening of 5 mm.
        assertWithin(1e-4, 1.5e6, at(curve, "load", "deflection", 5.2 * MM));
    }

    @Test
    void aPressureCountsByItsResultant() {
        Results bar = BAR.with("<restraint on=\"right\" held=\"xy\"/>", "<restraint on='right' held='y'/>")
                .with(" control=\"loads\"", " endShare='0.5'")
                .with(PULL, "<load xsi:type='Pressure' on='right' pressure='-1 MPa'/>")
                .run("linear");
        assertWithin(1e-3, 3e6, bar.value("peakLoad"));
        assertWithin(1e-3, 3, bar.value("loadFactorAtPeak"));
        assertWithin(1e-3, 0.4 * MM, bar.value("deflectionAtPeak"));
    }

    @Test
    void theLoadMayBeThatOnASupport() {
        Results beam = BEAM.with(RUN, "loadOn='left' endShare='0.9'").run("linear");
        assertWithin(0.002, shipped("bending", "linear").value("peakLoad") / 2, beam.value("peakLoad"));
    }

    /** The peak is that of finite elements. */
    @Test
    void arcLengthControlFindsThePeakInShorterSteps() {
        String coarse = "crackElementSize='7.5 mm' endShare='0.5'";
        Results arc = BEAM.with(RUN, coarse + " control='arcLength'").run("linear");
        assertWithin(0.02, 77.05, arc.value("peakLoad"));
        assertEquals("complete", arc.text("curve"));
        assertTrue(arc.table("curve").rows() > arc.table("paths").rows());
        assertEquals(List.of(), arc.warnings());
    }

    /** The other program's peak is 14.26 kN, and its crack leans towards the load, which stands at 487.5 mm. */
    @Test
    void theStressRuleTurnsACrackAsZeroSlipDoes() {
        Results beam = example("mixed-mode")
                .with("endShare=\"0.5\"", "endShare='0.7' direction='stress'")
                .run("linear");
        assertWithin(0.04, 14.26e3, beam.value("peakLoad"));
        double x = at(Cohesive.path(beam, 1), "x", "y", 105 * MM);
        assertTrue(x > 350 * MM, () -> "The crack is at " + x);
        assertEquals(at(Cohesive.path(shipped("mixed-mode", "linear"), 1), "x", "y", 105 * MM), x, 4 * MM);
    }

    /**
     * Pure bending and three-point bending differ by 6 % in K at this notch (Tada, Paris and Irwin), so the moments at their
     * peaks do by less. A linear traction of moment M on a depth d has a couple of forces 1.5 M / d.
     */
    @Test
    void aMomentCountsByTheForceOfItsCouple() {
        Results beam = BEAM.with(RUN, "crackElementSize='7.5 mm' endShare='0.9'")
                .with("<corner x=\"820 mm\" y=\"0 mm\"/>", "<corner x='820 mm' y='0 mm' edge='east'/>")
                .with("<corner x=\"0 mm\" y=\"200 mm\"/>", "<corner x='0 mm' y='200 mm' edge='west'/>")
                .with(
                        "on=\"top\" fy=\"-1 N\"/>",
                        "on='east' mz='1 N*m'/><load xsi:type='Force' on='west' mz='-1 N*m'/>")
                .run("linear");
        double moment = beam.value("loadFactorAtPeak");
        assertWithin(0.1, 77.05 * 0.8 / 4, moment);
        assertWithin(0.01, 1.5 * moment / 0.2, beam.value("peakLoad"));
        assertMentions(beam.text("load"), "couple");
        assertMentions(beam.warnings().toString(), "would miss a later, higher peak");
    }

    /** As with fibres, the traction drops at once and then stays, so that the load has two humps. */
    @Test
    void aRunThatEndsWhileItsLoadRisesAgainWarns() {
        String fibres = "softening='table' gauge='sag' crackElementSize='7.5 mm' endAt='0.5 mm'>"
                + "<softeningPoint opening='0' traction='1'/><softeningPoint opening='1' traction='0.24'/>"
                + "<softeningPoint opening='270' traction='0.24'/><softeningPoint opening='271' traction='0'/>";
        Results beam = BEAM.with("softening=\"linear\" " + RUN + ">", fibres)
                .set("Gf=1100 N/m")
                .run("linear");
        assertMentions(beam.warnings(), "and rising again");
    }

    @Test
    void aCheckMakesNoRunAndAStudyCarriesItsWarnings() {
        Example study = BEAM.withElement("<analysis xsi:type=\"Reliability\"", "")
                .with(RUN, "crackElementSize='25 mm'")
                .set("ft=3 MPa", "Gf=15 N/m")
                .adding("<parameter name='demand'><distribution xsi:type='Normal' mean='30 N' sd='5 N'/></parameter>")
                .analysis("Scatter", "s", "output='linear.peakLoad - demand' samples='4'");
        assertEquals(List.of(), study.problems());
        assertMentions(study.run("s").warnings().toString(), "shorter crack elements");
    }

    @Test
    void aRunThatEndsEarlyHasNoPeak() {
        Results beam = BEAM.with(RUN, "endAt='0.05 mm'").run("linear");
        assertFalse(beam.has("peakLoad"));
        assertTrue(beam.warnings().toString().contains("before the load had passed a peak"));
    }

    @Test
    void aRunThatCannotGoOnKeepsItsCurve() {
        Results beam = BEAM.with(
                        "fy=\"-1 N\"/>",
                        "fy='-1 N'/><path><point x='410 mm' y='50 mm'/><point x='410 mm' y='70 mm'/></path>")
                .run("linear");
        assertEquals("incomplete", beam.text("curve"));
        assertTrue(beam.partial());
        assertFalse(beam.has("peakLoad"));
        assertTrue(beam.table("curve").rows() > 2);
        assertTrue(beam.warnings().toString().contains("end of its prescribed path"), beam.warnings()::toString);
    }

    /** Between the elastic limit of beam theory, ft t d² / (1.5 L) = 100 N, and three times that for a plastic hinge. */
    @Test
    void aBeamWithNoNotchCracksUnderItsLoad() {
        Results beam = BEAM.withElement("<slit", "").with(RUN, "endShare='0.9'").run("linear");
        assertTrue(beam.value("peakLoad") > 100 && beam.value("peakLoad") < 300);
        assertEquals(0.41, beam.table("paths").numbers("x").get(0), 0.04);
        assertEquals(0, beam.table("paths").numbers("y").get(0), 1e-9);
    }

    @Test
    void onlyTheNamedNotchGrows() {
        Results plate = example("double-notch")
                .with("endShare=\"0.9\"", "endAt='0.008 mm' growing='upper'")
                .run("fracture");
        assertEquals(1, plate.table("paths").numbers("crack").magnitude());
        assertWithin(1e-6, 50 * MM, plate.table("paths").numbers("x").get(0));
    }

    @Test
    void longCrackElementsWarn() {
        assertTrue(BEAM.with(RUN, "crackElementSize='25 mm'")
                .set("Gf=15 N/m")
                .run("linear")
                .warnings()
                .toString()
                .contains("shorter crack elements"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "crackingStrength=\"ft\" | crackingStrength='0 MPa' | crackingStrength | greater than",
                "fractureEnergy=\"Gf\" | fractureEnergy='-Gf' | fractureEnergy | greater than",
                "fractureEnergy=\"Gf\" | `` | fractureEnergy | Give it",
                "gauge=\"sag\" | gauge='sog' | gauge | 'sag'",
                "gauge=\"sag\" | growing='nitch' | growing | 'notch'",
                "gauge=\"sag\" | endShare='0.5' | endShare | Remove one",
                "endAt=\"0.6 mm\" | control='gauge' | endAt | needs the reading",
                "softening=\"linear\" | softening='table' | softening | at least two points"
            })
    void badInputNamesItsAttribute(String old, String replacement, String attribute, String words) {
        Problem problem = assertThrows(
                        InputException.class, () -> BEAM.with(old, replacement).run("linear"))
                .problems()
                .get(0);
        assertEquals(attribute, problem.place().attribute());
        assertTrue(problem.message().contains(words), problem::toString);
    }
}
