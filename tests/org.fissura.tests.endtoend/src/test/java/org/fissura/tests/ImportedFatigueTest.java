package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fatigue under stresses that CalculiX found. */
class ImportedFatigueTest {
    /** A unit cube that is stretched to 150 MPa. */
    static final String CUBE = """
            *NODE, NSET=LOW
            1, 0, 0, 0
            2, 1, 0, 0
            3, 1, 1, 0
            4, 0, 1, 0
            *NODE, NSET=HIGH
            5, 0, 0, 1
            6, 1, 0, 1
            7, 1, 1, 1
            8, 0, 1, 1
            *ELEMENT, TYPE=C3D8, ELSET=ALL
            1, 1, 2, 3, 4, 5, 6, 7, 8
            *MATERIAL, NAME=M
            *ELASTIC
            1e5, 0
            *SOLID SECTION, ELSET=ALL, MATERIAL=M
            *STEP
            *STATIC
            *BOUNDARY
            LOW, 1, 3
            HIGH, 3, 3, 0.0015
            *EL FILE
            S
            *END STEP
            """;

    @Test
    void aResultFileIsAChannelOnceItsUnitsAreKnown(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("cube.inp"), CUBE);
        Bodies.run(folder, "ccx", "cube");
        // CalculiX writes 149.994 at the nodes for 150, so the file's own number is the reference.
        double written = Files.readAllLines(folder.resolve("cube.frd")).stream()
                .dropWhile(line -> !line.contains("STRESS"))
                .filter(line -> line.startsWith(" -1 "))
                .mapToDouble(line -> Double.parseDouble(line.substring(37, 49)))
                .findFirst()
                .orElseThrow();
        Example model = Example.of().in(folder).adding("""
                <dataFile name='solved' path='cube.frd'/>
                <snCurve xsi:type='PowerCurve' name='line' basis='range' stressUnit='MPa' exponent='5' constant='1e16'/>
                <analysis xsi:type='ImportedResult' name='peer' file='solved' units='mm-N-MPa' loadFactor='2'/>
                <analysis xsi:type='MeshFatigue' name='fatigue' curve='line'>
                  <channel xsi:type='CycleChannel' field='peer' from='0' to='1'/>
                </analysis>
                """);
        assertWithin(1e-6, 1e16 / Math.pow(2 * written, 5), model.run("fatigue").value("life"));
        assertMentions(model.with("units='mm-N-MPa' ", "").problems(), "units");
    }
}
