package org.fissura.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.fem.Elastic;
import org.fissura.fem.FeMesh;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.StructureException;
import org.fissura.fem.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InpReaderTest {
    /** A unit cube on a fixed base. A bar stands for a line end. */
    static final String CUBE = "*NODE,NSET=ALL|1,0,0,0|2,1,0,0|3,1,1,0|4,0,1,0|5,0,0,1|6,1,0,1|7,1,1,1|8,0,1,1|"
            + "*ELEMENT,TYPE=C3D8,ELSET=E|1,1,2,3,4,5,6,7,8|*NSET,NSET=TOP|5,6,7,8|*NSET,NSET=BASE,GENERATE|1,4|"
            + "*SURFACE,NAME=LID|1,S2|*MATERIAL,NAME=M|*ELASTIC|100,0.25|*DENSITY|2|"
            + "*SOLID SECTION,ELSET=E,MATERIAL=M|*BOUNDARY|BASE,1,3|";

    private static final String STEP = "*STEP|*STATIC|*CLOAD|TOP,3,1.5|*END STEP|";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    }

    private Deck read(String text) throws IOException {
        return InpReader.read(write("deck.inp", text), Progress.NONE);
    }

    static String steps(String... bodies) {
        return Arrays.stream(bodies)
                .map(body -> "*STEP|*STATIC|" + body + "|*END STEP|")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\uFEFF", "UTF-16,''", "ISO-8859-1,''"})
    void readsAnySpellingAndEncoding(String encoding, String mark) throws IOException {
        String text =
                mark + "*Heading\r\nTr\u00e4ger, 2\r** note\n *node , nset = all\n10\n20,\t1.d1\n30, 1.+1, 5.E-1,\n\n"
                        + "*Element, type=cps3,\n elset=Sheet\n7, 10,\n20, 30\n*solidsection,elset=SHEET,material=m,\n.5\n"
                        + "*material,name=M\n*elastic\n2.1D5,.3\n*nset,nset=a,generate\n15,2000000000,5\n"
                        + "*nset,nset=b\n10\n*nset,nset=B\nA,20\n*step\n*static\n*boundary\nb,xsymm\n*end step";
        Path file = Files.write(folder.resolve("deck.inp"), text.getBytes(encoding));
        Deck deck = InpReader.read(file, Progress.NONE);
        FeMesh mesh = deck.structure().mesh();
        assertEquals("Tr\u00e4ger, 2", deck.title());
        assertEquals(
                List.of(0.0, 10.0, 10.0, 0.5),
                List.of(mesh.coordinate(0, 0), mesh.coordinate(1, 0), mesh.coordinate(2, 0), mesh.coordinate(2, 1)));
        assertArrayEquals(new int[] {0, 1, 2}, mesh.nodeSet("B").orElseThrow());
        assertEquals(
                List.of(new Section.Sheet(new Elastic("M", 2.1e5, 0.3, 0), Section.Plane.STRESS, 0.5)),
                deck.structure().sections());
        assertEquals(
                List.of(0, 4, 5),
                deck.steps().get(0).loads().held().stream()
                        .map(LoadStep.AtNode::freedom)
                        .distinct()
                        .toList());
        assertEquals(7, deck.lines().of(StructureException.Site.NODE, 2).line());
        assertEquals(11, deck.lines().of(StructureException.Site.ELEMENT, 0).line());
    }

    @Test
    void followsIncludesFromTheIncludingFile() throws IOException {
        Path nodes = write("Mesh/Nodes.txt", "1,0,0,0|2,1,0,0");
        write("Mesh/all.inp", CUBE.replace("1,0,0,0|2,1,0,0", "*INCLUDE,INPUT=Nodes.txt"));
        Deck deck = read("*include, input=\"Mesh/all.inp\"|" + STEP);
        assertEquals(3, deck.files().size());
        assertEquals(Place.in(nodes.toString(), 2), deck.lines().of(StructureException.Site.NODE, 1));

        write("Mesh/Nodes.txt", "1,0,0,0|*INCLUDE,INPUT=../deck.inp");
        InputException loop = assertThrows(InputException.class, () -> read("*include, input=Mesh/all.inp|" + STEP));
        assertEquals(Place.in(nodes.toString(), 2), loop.problems().get(0).place());
        assertTrue(loop.getMessage().contains("loop"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            5,6,7,8|*NSET,NSET=TOP; 5,6,7,9|*NSET,NSET=TOP; 11; node 9 is not defined
            5,6,7,8|*NSET,NSET=TOP; 5,6,7|*NSET,NSET=TOP; 11; 8 nodes
            2,1,0,0; 1,1,0,0; 3; already defined
            2,1,0,0; 2,1 0 0; 3; '1 0 0'
            C3D8; C3D8I; 10; C3D8I
            *ELEMENT,; '*ELEMENT '; 10; Commas must separate
            BASE,1,3; FOOT,1,3; 25; set FOOT
            BASE,1,3; BASE,11; 25; freedom 11
            MATERIAL=M; MATERIAL=X; 23; material X
            *SOLID SECTION,ELSET=E,MATERIAL=M; **; 11; no section
            *SOLID SECTION; *BEAM SECTION; 23; does not suit
            100,0.25; 100,0.25,20|90,0.25,300; 21; temperature
            100,0.25; 100,0.5; 20; Poisson
            *DENSITY; *PLASTIC; 21; *PLASTIC
            *STEP; *STEP,NLGEOM; 26; NLGEOM
            *CLOAD; *CLOAD,AMPLITUDE=A; 28; AMPLITUDE
            *STATIC; *FREQUENCY|5,200; 28; lower bound
            *CLOAD|TOP,3,1.5; *DLOAD|E,CENTRIF,1; 29; CENTRIF
            *CLOAD|TOP,3,1.5; *DSLOAD|SIDE,P,1; 29; SIDE
            TOP|5,6,7,8; TOP|5,6,7,8,5; 29; more than once
            *END STEP; *END STEP|*STEP,PERTURBATION|*FREQUENCY|3|*END STEP; 31; preload
            *END STEP; **; 29; cut short
            """)
    void namesTheLineOfAFault(String old, String changed, int line, String cause) {
        InputException fault = assertThrows(InputException.class, () -> read((CUBE + STEP).replace(old, changed)));
        assertEquals(line, fault.problems().get(0).place().line(), fault.getMessage());
        assertTrue(fault.getMessage().contains(cause), fault.getMessage());
    }

    @Test
    void refusesAFileThatIsCutAnywhere() {
        String whole = CUBE + STEP;
        for (int length = 1; length < whole.length() - 1; length++) {
            String part = whole.substring(0, length);
            InputException fault = assertThrows(InputException.class, () -> read(part), part);
            assertEquals(
                    part.split("\\|").length, fault.problems().get(0).place().line(), part);
        }
    }

    @Test
    void addsLoadsWithinAStepAndReplacesThemAcrossSteps() throws IOException {
        Deck deck = read(CUBE
                + steps(
                        "*CLOAD|7,3,1|7,3,2|8,3,10",
                        "*CLOAD|7,3,5|*BOUNDARY|7,1,1,0.5",
                        "",
                        "*CLOAD,OP=NEW|7,3,1|*CLOAD,OP=NEW|7,3,1|*BOUNDARY,OP=NEW|1,PINNED"));
        assertEquals(
                List.of(13.0, 15.0, 15.0, 2.0),
                deck.steps().stream()
                        .map(step -> step.loads().forces().stream()
                                .mapToDouble(LoadStep.AtNode::value)
                                .sum())
                        .toList());
        assertEquals(
                List.of(12, 13, 13, 3),
                deck.steps().stream().map(step -> step.loads().held().size()).toList());
    }

    @Test
    void readsAPartWithOneInstance() throws IOException {
        String text = "*Preprint, echo=NO|*Part, name=Bar|*Node|1,0,0,0|2,1,0,0|3,2,0,0|*Element, type=B32|4,1,2,3|"
                + "*Elset, elset=Set-1, generate|4,4,1|*Nset, nset=Set-1|1,2,3|"
                + "*Beam Section, elset=Set-1, material=Steel, temperature=GRADIENTS, section=CIRC|0.1|0.,1.,0.|"
                + "*End Part|*Assembly, name=Assembly|*Instance, name=Bar-1, part=Bar|*End Instance|"
                + "*Nset, nset=Set-1, instance=Bar-1|1,|*End Assembly|*Material, name=Steel|*Density|3.,|*Elastic|9.,0.3|"
                + "*Step, name=Step-1, nlgeom=NO|Pull|*Static|1., 1., 1e-05, 1.|*Boundary|Set-1, ENCASTRE|"
                + "*Cload|Bar-1.3, 2, -4.|*Dload|, GRAV, 10., 0., -2., 0.|*Restart, write, frequency=0|"
                + "*Output, field, variable=PRESELECT|*End Step";
        Deck deck = read(text);
        Section bar =
                new Section.Beam(new Elastic("STEEL", 9, 0.3, 3), new Profile.Tube(0.2, 0.1), new Vector3(0, 1, 0));
        assertEquals(List.of(bar, bar), deck.structure().sections());
        LoadStep loads = deck.steps().get(0).loads();
        assertEquals(6, loads.held().size());
        assertEquals(List.of(new LoadStep.AtNode(2, 1, -4)), loads.forces());
        assertEquals(
                new LoadStep.Gravity(1, new Vector3(0, -10, 0)),
                loads.gravities().get(1));
        assertThrows(InputException.class, () -> read(text.replace("*End Instance", "0,0,5|*End Instance")));
    }

    @Test
    void readsBackWhatIsWritten() throws IOException {
        Deck deck = read("*NODE|1|2,1|3,2|4,3|5,4|*ELEMENT,TYPE=B31,ELSET=A|1,1,2|*ELEMENT,TYPE=B31,ELSET=B|2,2,3|"
                + "*ELEMENT,TYPE=B31,ELSET=C|3,3,4|*ELEMENT,TYPE=T3D2,ELSET=D|4,4,5|*ELEMENT,TYPE=MASS,ELSET=P|5,5|"
                + "*MATERIAL,NAME=M|*ELASTIC|10,0.25|*DENSITY|2|*BEAM SECTION,ELSET=A,MATERIAL=M,SECTION=RECT|1,2|"
                + "*BEAM SECTION,ELSET=B,MATERIAL=M,SECTION=PIPE|3,1|*BEAM GENERAL SECTION,ELSET=C,DENSITY=2|1,2,0,3,4|"
                + "0,1,0|10,4|*SOLID SECTION,ELSET=D,MATERIAL=M|7|*MASS,ELSET=P|6|*EQUATION|2|4,2,1,5,2,-2|"
                + steps("*BOUNDARY|1,1,6|*CLOAD|4,5,1|*DLOAD|A,GRAV,3,0,0,1") + "*STEP|*FREQUENCY|4|*END STEP");
        List<Profile> profiles =
                List.of(new Profile.Rectangle(1, 2), new Profile.Tube(6, 1), new Profile.General(1, 2, 3, 4));
        Path file = folder.resolve("copy.inp");
        InpWriter.write(file, "*Two\nlines", deck.structure(), deck.steps());
        Deck copy = InpReader.read(file, Progress.NONE);
        assertEquals("Two lines", copy.title());
        for (int element = 0; element < profiles.size(); element++) {
            Section.Beam beam = (Section.Beam) copy.structure().sections().get(element);
            assertEquals(profiles.get(element), beam.profile());
            assertEquals(new Elastic(beam.material().name(), 10, 0.25, 2), beam.material());
        }
        assertEquals(
                List.of(new Section.Truss(new Elastic("M", 10, 0.25, 2), 7), new Section.Mass(6)),
                copy.structure().sections().subList(3, 5));
        assertEquals(deck.structure().equations(), copy.structure().equations());
        assertEquals(deck.steps().get(0), copy.steps().get(0));
        assertEquals(4, copy.steps().get(1).modes());
    }
}
