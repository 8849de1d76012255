package org.fissura.notch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.Progress;
import org.fissura.notch.shapes.Form;
import org.fissura.notch.shapes.Loading;
import org.fissura.notch.shapes.SettledField;
import org.fissura.notch.shapes.Specimen;
import org.junit.jupiter.api.Test;

class ShapeResultsTest {
    @Test
    void aLastChangeAboveTheToleranceWarns() {
        double length = 5e-5;
        SettledField coarse = SettledField.of(
                new Specimen(Form.HOLE, 0.04, 0.005, 0.005, 0, 0.3), Loading.TENSION, 0, length, 0.1, Progress.NONE);
        assertEquals(List.of(), ShapeResults.warnings(coarse, 1e8, length, coarse.error()));
        String warnings =
                ShapeResults.warnings(coarse, 1e8, length, coarse.error() / 2).toString();
        assertTrue(warnings.contains("have not settled"), warnings);
    }
}
