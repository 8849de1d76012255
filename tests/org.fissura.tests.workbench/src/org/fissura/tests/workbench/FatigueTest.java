package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;

class FatigueTest extends WorkbenchCase {
    private static final String EMPTY = "<fissura:Model xmlns:fissura='urn:fissura:model' formatVersion='1'/>";

    /** Through Add to Model, since the tree has no folder for what the model lacks. */
    private static void add(String kind) {
        Screen.select("Parameters");
        Screen.contextMenu(kind);
    }

    private static Combo list(String label) {
        return Screen.field(Screen.shell(), label, Combo.class);
    }

    private static void runToTheEnd(String what) throws Exception {
        run();
        assertEquals(List.of(), document().run().refusal(), what);
        assertTrue(document().run().results().orElseThrow().isComplete(), what);
    }

    @Test
    void aCurveWaitsForItsBasisAndTakesEveryMeanStressRule() throws Exception {
        open(EMPTY);
        add("S-N line, with knees");
        assertEquals("(not chosen)", list("Basis").getText());
        Screen.choose(list("Basis"), "amplitude");
        Screen.enter("Constant", "1e12");
        add("Fatigue under stress levels");
        runToTheEnd("no rule");
        // The first level has a range of 100 MPa.
        assertEquals(8e6, Screen.number("fatigue/Life"), 1);

        Screen.select("Analyses", "fatigue", "Stress");
        Screen.enter("Mean stress", "250 MPa");
        Map<String, Double> amplitudes = Map.of(
                "Goodman", 50 / 0.5,
                "Gerber", 50 / 0.75,
                "Elliptic", 50 / Math.sqrt(0.75),
                "Soderberg", 50 / (1 - 250 / 355.0),
                "Walker", Math.sqrt(300 * 50),
                "Smith-Watson-Topper", Math.sqrt(300 * 50),
                "Kwofie", 50 * Math.exp(0.5));
        for (Map.Entry<String, Double> rule : amplitudes.entrySet()) {
            Screen.select("Analyses", "fatigue");
            Screen.choose(list("Mean-stress rule"), rule.getKey());
            runToTheEnd(rule.getKey());
            double life = 1e12 / Math.pow(rule.getValue(), 3);
            assertEquals(life, Screen.number("fatigue/Life"), 1e-5 * life, rule.getKey());
        }
    }

    @Test
    void newCurvesAndAnalysesRunAsTheyStart() throws Exception {
        open(EMPTY);
        for (String curve : List.of("S-N table", "Curved S-N form")) {
            add(curve);
            Screen.choose(list("Basis"), "range");
            add("Fatigue under stress levels");
        }
        add("Weld detail category");
        add("Fatigue under a spectrum");
        Screen.choose(list("Spectrum"), "PSD through points");
        add("Fatigue under a spectrum");
        add("Strain-life at a notch");
        runToTheEnd("all");
        ResultsScreen.turnTo("Charts");
        for (String item : ResultsScreen.exhibits().getItems()) {
            Screen.choose(ResultsScreen.exhibits(), item);
            Screen.await(item, () -> ResultsScreen.colours(ResultsScreen.picture()) > 50);
        }
    }
}
