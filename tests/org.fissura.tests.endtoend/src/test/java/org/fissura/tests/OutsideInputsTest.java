package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.closedForm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fissura.analysis.Consent;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.model.Model;
import org.fissura.model.edit.Addition;
import org.fissura.model.outside.OutsidePackage;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Consent, templates and readers of outside solvers, and the example. */
class OutsideInputsTest {
    private static final Path EXAMPLE = Example.CHECKOUT.resolve("examples/outside/calculix-cantilever.fissura");

    private static final String DAT = """
             displacements (vx,vy,vz) for set TIP and time  0.5000000E+00

                    21  1.000000E+00 -2.000000E+00  2.000000E+00

             displacements (vx,vy,vz) for set TIP and time  0.1000000E+01

                    21  2.000000E+00 -4.000000E+00  4.000000E+00 L
                    22  1.000000-100 -1.000000E+00           NaN

             displacements (vx,vy,vz) for set ROOT and time  0.1000000E+01

                     1  0.000000E+00  0.000000E+00  0.000000E+00

             total force (fx,fy,fz) for set ROOT and time  0.1000000E+01

                    1.000000E+00  3.200000E+03  0.000000E+00

             stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz) for set ALL and time  0.1000000E+01

                     7   1  1.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00  4.000000E+00  0.000000E+00
                     7   2  3.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00

                 E I G E N V A L U E   O U T P U T

             MODE NO    EIGENVALUE                       FREQUENCY
                                       (RAD/TIME)      (CYCLES/TIME     (RAD/TIME)

                  1   0.3947842E+04   0.6283185E+02   0.1000000E+02   0.0000000E+00
                  2   0.1579137E+05   0.1256637E+03   0.2000000E+02   0.0000000E+00
            """;

    private final Runner runner = new Runner(Solvers.fromClassPath());

    @TempDir
    Path folder;

    private Outside doubling() throws IOException {
        return Outside.of(folder, Outside.DOUBLING, Outside.BY_PATTERN);
    }

    @Test
    @Verifies(Discipline.RELIABILITY)
    void calculixAgreesWithBeamTheoryUnderForm() {
        Run run = ExamplesTest.run(EXAMPLE);
        // Timoshenko's deflection with G = E / 2, and the moment over the section modulus, in N and mm.
        double deflection = 3200 * 1e9 / (3 * 210e3 * 720e3) + 1.2 * 3200 * 1e3 / (105e3 * 2400);
        double stress = 3200 * 1e3 / 24e3;
        assertWithin(1e-3, deflection * 1e-3, run.results("beam").value("deflection"));
        assertWithin(1e-4, stress * 1e6, run.results("beam").value("stress"));
        closedForm("Beam theory", "Cantilever in CalculiX: β by FORM")
                .plusMinus(
                        0.005,
                        beta(10 / deflection, 0.05),
                        run.results("reliability").value("beta"));
        assertEquals(beta(235 / stress, 0.07), run.results("yielding").value("beta"), 0.005);
    }

    /** Of a lognormal resistance with this c.o.v. against the lognormal load, from the ratio of their means. */
    private static double beta(double ratio, double cov) {
        double resistance = Math.log1p(cov * cov);
        double load = Math.log1p(0.15 * 0.15);
        return (Math.log(ratio) + (load - resistance) / 2) / Math.sqrt(load + resistance);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Reliability | limitState='12 kN - tool.y'
            Reliability | limitState='nominal(tool.y) / 1 kN - x / 1 mm'
            Scatter     | output='tool.y' samples='4'
            Sweep       | parameter='x' from='1 mm' to='2 mm' output='tool.y'
            """)
    void nothingStartsWithoutConsentOrInACheck(String type, String attributes) throws IOException {
        Outside tool = doubling().study(type, attributes);
        Model model = tool.example().model();
        assertEquals(
                List.of(), runner.withConsent(Consent.ANY.in(tool.scratch())).check(model, Progress.NONE));
        assertMentions(
                assertThrows(InputException.class, () -> tool.example().run("study"))
                        .problems(),
                "sh solve.sh " + folder,
                "--allow-commands");
        assertEquals(1, runner.commands(model, List.of("study"), Progress.NONE).size());
        assertEquals(0, tool.starts());
        assertFalse(Files.exists(tool.scratch()));
    }

    @Test
    void consentCoversOnlyTheCommandsThatWereShown() throws IOException {
        Outside tool =
                doubling().study("Reliability", "limitState='nominal(tool.y) / 1.25 kN - x / 1 mm' method='form'");
        Model model = tool.example().model();
        Runner allowed = runner.withConsent(
                Consent.to(runner.commands(model, List.of(), Progress.NONE)).in(tool.scratch()));
        assertEquals(
                3,
                allowed.run(model, List.of("study"), Progress.NONE)
                        .results("study")
                        .value("beta"),
                1e-6);
        Model other = tool.with("<template", "<argument text='a b&#10;'/><template")
                .example()
                .model();
        assertMentions(
                assertThrows(InputException.class, () -> allowed.run(other, List.of(), Progress.NONE))
                        .problems(),
                " \"a b\\u000a\"");
        assertEquals(1, tool.starts());
    }

    @Test
    void argumentsAndStandardInputArriveAsTheyStand() throws IOException {
        Outside tool = Outside.of(folder, "read x; [ \"$2\" = 'a b; $HOME *' ] && echo y = $x", Outside.BY_PATTERN)
                .with("<template", "<argument text='a b; $HOME *'/><template")
                .with("program='sh'", "program='sh' standardInput='in.txt'");
        assertEquals(5e3, tool.run("tool").value("y"));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1 m, 100",
        "0 m, 0",
        "-1 mm / 3, -0.3333333333333",
        "-1e-200 mm / 3, -3.333333333333E-201",
        "2e25 mm, 2E+25"
    })
    void numbersFitTwentyCharactersAndOtherBytesStay(String value, String text) throws IOException {
        Outside tool = Outside.of(folder, "cp in.txt \"$1/filled\"; echo y = 1", Outside.BY_PATTERN)
                .with("value='x'", "value='" + value + "'");
        Files.writeString(folder.resolve("in.txt"), "é {{{{ {{{ x }}}\r\n", StandardCharsets.ISO_8859_1);
        tool.run("tool");
        assertEquals(
                "é {{ {" + text + "}\r\n", Files.readString(folder.resolve("filled"), StandardCharsets.ISO_8859_1));
    }

    @ParameterizedTest
    @CsvSource({
        "{{x}}/{{y}}, in.txt:2, no placeholder 'y'",
        "{{x}, in.txt:1, not closed",
        "5, placeholder 'x', No template holds"
    })
    void aBadTemplateNamesItsPlace(String template, String place, String cause) throws IOException {
        Outside tool = doubling();
        Files.writeString(folder.resolve("in.txt"), template.replace('/', '\n'));
        assertMentions(tool.example().problems(), "error", place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <template file='in' | <template file='in' saveAs='../in.txt'   | within the scratch folder
            <copy file='script' | <copy file='script' saveAs='/solve.sh'   | within the scratch folder
            <copy file='script' | <copy file='script' saveAs='..\\x'       | within the scratch folder
            <copy file='script' | <copy file='script' saveAs='IN.txt'      | is taken
            name='y'            | name='y' file='a/../../y'                | within the scratch folder
            name='y'            | name='y' file='in.txt'                   | before the run
            name='y'            | name='y z'                               | cannot be used in an expression
            unit='mm'           | unit='MPa'                               | State the unit
            unit='mm'           | description='none'                       | State the unit
            text='solve.sh'     | text='{{x}}'                             | takes no placeholder
            program='sh'        | program='solve.sh job'                   | element of its own
            (\\S+)              | \\S+                                     | exactly one group
            (\\S+)              | (\\S+                                    | no regular expression
            """)
    void badInputIsRefused(String old, String replacement, String cause) throws IOException {
        assertMentions(doubling().with(old, replacement).example().problems(), "error", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Dat     | block='displacements' set='tip' number='21' component='magnitude'    | 6
            Dat     | block='displacements' set='TIP' occurrence='1' component='vy'        | -2
            Dat     | block='displacements' set='TIP' component='2' pick='maxAbs'          | 4
            Dat     | block='displacements' set='TIP' component='vx' pick='min'            | 1e-100
            Dat     | block='total force' component='fy'                                   | 3200
            Dat     | block='stresses' component='mises' pick='max'                        | 7
            Dat     | block='stresses' number='7' component='sxx' pick='mean'              | 2
            Dat     | block='eigenvalue output' number='2' component='3'                   | 20
            Pattern | pattern='^ +\\d +\\S+ +(\\S+) +\\S+ +\\S+$' pick='last'                | 125.6637
            """)
    void readsADatFile(String kind, String attributes, double expected) throws IOException {
        assertEquals(expected, reading(kind, attributes).run("tool").value("y"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Dat     | block='displacements' component='vy' pick='max'           | several sets
            Dat     | block='displacements' set='TIP' component='vy'            | several numbers
            Dat     | block='displacements' set='TIP' component='vz' pick='min' | no finite number
            Dat     | block='stresses' component='vy'                           | sxx, syy
            Dat     | block='strains' component='1'                             | no block
            Frd     | block='DISP' component='1'                                | cut short
            Pattern | pattern='(NaN)'                                           | is no number
            Pattern | pattern='y = (.*)'                                        | matches nothing
            """)
    void aDoubtfulReadingFailsTheRun(String kind, String attributes, String cause) throws IOException {
        assertMentions(reading(kind, attributes).failure("tool"), cause, "Its folder is kept");
    }

    private Outside reading(String kind, String attributes) throws IOException {
        Files.writeString(folder.resolve("given.dat"), DAT);
        return Outside.of(
                folder,
                "cp \"$1/given.dat\" job.dat",
                "<output xsi:type='" + kind + "Output' name='y' unit='1' file='job.dat' " + attributes + "/>");
    }

    @Test
    void readsCellsOfAFileAndOfStandardOutput() throws IOException {
        Results results = Outside.of(
                        folder,
                        "printf 'step,force\\n1,2.125\\n2,4.5\\n' > out.csv; echo 7 8.5",
                        "<output xsi:type='CellOutput' name='a' unit='kN' file='out.csv' column='force' row='1'/>"
                                + "<output xsi:type='CellOutput' name='b' unit='1' column='2'/>")
                .run("tool");
        assertEquals(2125, results.value("a"));
        assertEquals(8.5, results.value("b"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "ISO-8859-1, false"})
    void readsTextInAnyEncodingAndWithColours(String encoding, boolean marked) throws IOException {
        Outside tool = reading("Pattern", "pattern='^y = (\\S+) N/mm²$' pick='sum'");
        Files.writeString(
                folder.resolve("given.dat"),
                (marked ? "\uFEFF" : "") + "y = 1.5 N/mm²\r\ny = \033[1;32m2\033[0m N/mm²\r\n",
                Charset.forName(encoding));
        assertEquals(3.5, tool.run("tool").value("y"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y = ([0-9.]+)  | y = 1.5E+03  |
            y = ([0-9.]+)  | y = 1,5      |
            y = ([0-9]+)   | y = 1.5      |
            ([0-9.]+) MPa  | y = -1.5 MPa |
            ([0-9.]+) MPa  | y = 1,5 MPa  |
            ([0-9.]+) MPa  | 1.5E+03 MPa  |
            y = ([0-9.]+)  | y = 1.5,2.5  | 1.5
            y = ([0-9]+),  | y = 1,5      | 1
            ([0-9.]+) MPa  | S-1.5 MPa    | 1.5
            """)
    void aPatternNeverTakesPartOfANumber(String pattern, String text, Double expected) throws IOException {
        Outside tool = reading("Pattern", "pattern='" + pattern + "'");
        Files.writeString(folder.resolve("given.dat"), text);
        if (expected == null) {
            assertMentions(tool.failure("tool"), "only part of a number");
        } else {
            assertEquals(expected.doubleValue(), tool.run("tool").value("y"));
        }
    }

    @Test
    void aPrintedErrorFailsTheRunWhateverItsStatus() throws IOException {
        Outside tool = Outside.of(folder, "echo y = 1; echo ' *ERROR: no mesh' >&2", Outside.BY_PATTERN)
                .with("program='sh'", "program='sh' failurePattern='\\*ERROR'");
        assertMentions(tool.failure("tool"), "'*ERROR: no mesh'");
    }

    @Test
    void aNewAnalysisRunsOnceItHasItsTemplate() throws IOException {
        assumeTrue(Outside.isInstalled("ccx"), "needs ccx");
        Files.writeString(
                folder.resolve("template.inp"),
                Files.readString(EXAMPLE.resolveSibling("beam-template.inp"))
                        .replace(
                                "*INCLUDE, INPUT=mesh.inp\n", Files.readString(EXAMPLE.resolveSibling("beam-mesh.inp")))
                        .replace("{{E}}", "210000")
                        .replace("{{width}}, {{depth}}", "40, 60")
                        .replace("{{force}}", "3200"));
        Model model = Example.of().in(folder).model();
        Addition.of(model, OutsidePackage.Literals.OUTSIDE_ANALYSIS).add();
        Run run = runner.withConsent(Consent.ANY.in(folder)).run(model, List.of(), Progress.NONE);
        assertWithin(1e-3, 7.070e-3, run.results("outside").value("deflection"));
    }
}
