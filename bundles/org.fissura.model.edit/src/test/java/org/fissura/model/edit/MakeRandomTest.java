package org.fissura.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.model.Model;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.values.Input;
import org.fissura.model.values.Parameters;
import org.fissura.model.values.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MakeRandomTest {
    private static final String FRAME = """
            <parameter name="bay" value="3 m"/>
            <parameter name="limit" value="0.8"/>
            <parameter name="small" value="1e-4"/>
            <parameter name="wind"><distribution xsi:type="Normal" mean="1 kN" cov="0.2"/></parameter>
            <material name="S 355" youngsModulus="200 GPa">
              <growthLaw xsi:type="Paris" coefficient="1e-11" exponent="3" rateUnit="m" intensityUnit="MPa*m^0.5"/>
            </material>
            <section xsi:type="Rectangle" name="beam" width="0.2 m" depth="0.4 m"/>
            <node name="1" x="0" y="0 m"/>
            <node name="n3" x="2 * bay" y="bay"/>
            <member name="m1" from="1" to="n3" section="beam" material="S 355" fromCrack="0 mm"/>
            <loadCase name="sway"><load node="n3" fx="100 kN" fy="-20 kN" moment="wind * bay"/></loadCase>
            <analysis xsi:type="FrameFatigue" name="fatigue"><block loadCase="sway"/></analysis>
            """;

    private final Model model = Models.of(FRAME);

    private Field field(String path, String name) {
        return Field.named(Elements.find(model, path), name);
    }

    private static Input input(Field field, Parameters parameters) {
        return parameters.input(field.owner(), (EAttribute) field.feature()).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @loadCases.0/@loads.0   | fx             | loadN3Fx              | Lognormal | 1e5   | 1e4
            @loadCases.0/@loads.0   | fy             | loadN3Fy              | Normal    | -2e4  | 2e3
            @sections.0             | depth          | beamDepth             | Lognormal | 0.4   | 0.04
            @nodes.0                | x              | node1X                | Normal    | 0     | 0.001
            @nodes.1                | x              | n3X                   | Lognormal | 6     | 0.6
            @nodes.1                | y              | bay                   | Lognormal | 3     | 0.3
            @parameters.0           | value          | bay                   | Lognormal | 3     | 0.3
            @materials.0/@growthLaw | coefficient    | S355Coefficient       | Lognormal | 1e-11 | 1e-12
            @analyses.0             | criticalDamage | fatigueCriticalDamage | Beta      | 0.9   | 0.0252
            @analyses.0/@blocks.0   | factor         | blockSwayFactor       | Lognormal | 1     | 0.1
            """)
    void aNumberKeepsItsNominalValue(String path, String name, String parameter, String kind, double mean, double sd) {
        Parameter made = MakeRandom.apply(field(path, name));
        assertEquals(parameter, made.getName());
        assertEquals(kind, made.getDistribution().eClass().getName());
        Parameters parameters = Models.valid(model);
        Variable variable = parameters.variable(parameter).orElseThrow();
        assertEquals(mean, parameters.nominal()[variable.slot()], 1e-12 * sd);
        assertEquals(sd, variable.law().standardDeviation(), 1e-9 * sd);
        assertFalse(MakeRandom.appliesTo(field(path, name)));
    }

    @Test
    void everyNumberStaysInItsRangeFarIntoTheTails() {
        int tried = 0;
        for (EObject element : Elements.within(Models.of(FRAME))) {
            for (Field before : Field.of(element)) {
                if (MakeRandom.appliesTo(before) && !(element instanceof Parameter)) {
                    Model fresh = Models.of(FRAME);
                    Field field = new Field(
                            Elements.find(fresh, Elements.place(element).path()), before.feature());
                    double nominal = input(field, Models.valid(fresh)).nominal();
                    String name = MakeRandom.apply(field).getName();
                    Parameters parameters = Models.valid(fresh);
                    assertEquals(nominal, input(field, parameters).nominal(), 1e-12 * Math.abs(nominal), name);
                    Variable variable = parameters.variable(name).orElseThrow();
                    for (double z : List.of(-5.0, 5.0)) {
                        assertTrue(
                                Hints.range(field.feature())
                                        .contains(variable.law().fromStandardNormal(z)),
                                name);
                    }
                    tried++;
                }
            }
        }
        assertEquals(14, tried);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @analyses.0                 | tolerance
            @analyses.0                 | cycles
            @analyses.0                 | name
            @members.0                  | section
            @parameters.3               | value
            @parameters.3/@distribution | mean
            @loadCases.0/@loads.0       | moment
            """)
    void settingsBlanksAndWhatIsRandomAreLeft(String path, String name) {
        assertFalse(MakeRandom.appliesTo(field(path, name)));
        assertThrows(InputException.class, () -> MakeRandom.apply(field(path, name)));
    }

    @Test
    void aParameterObeysTheRangeOfItsUsers() {
        field("@analyses.0", "criticalDamage").set("limit");
        MakeRandom.apply(field("@parameters.1", "value"));
        assertEquals(
                0, Models.valid(model).variable("limit").orElseThrow().law().survival(1));
    }

    @Test
    void aParameterThatASettingNeedsStaysFixed() {
        field("@parameters.2", "value").set("limit / 1e4");
        field("@analyses.0", "tolerance").set("small");
        field("@analyses.0", "criticalDamage").set("limit");
        assertFalse(MakeRandom.appliesTo(field("@parameters.1", "value")));
        Parameter made = MakeRandom.apply(field("@analyses.0", "criticalDamage"));
        assertEquals("limit", Field.named(made.getDistribution(), "mean").text());
        assertFalse(
                input(field("@analyses.0", "tolerance"), Models.valid(model)).varies());
    }

    @ParameterizedTest
    @CsvSource({"'', 100000", "2e6, 2e6"})
    void theFirstRandomNumberBringsOneReliabilityAnalysis(String own, String cycles) {
        field("@analyses.0", "cycles").set(own);
        MakeRandom.apply(field("@sections.0", "depth"));
        MakeRandom.apply(field("@sections.0", "width"));
        assertEquals(2, model.getAnalyses().size());
        assertEquals("reliability", field("@analyses.1", "name").text());
        assertEquals("fatigue.life - cycles", field("@analyses.1", "limitState").text());
        assertEquals("cycles", field("@analyses.0", "cycles").text());
        assertEquals(cycles, field("@parameters.5", "value").text());
        assertFalse(MakeRandom.appliesTo(field("@analyses.1", "limitState")));
    }

    @Test
    void aLengthNamedCyclesIsNotTakenForTheService() {
        field("@parameters.0", "name").set("cycles");
        MakeRandom.apply(field("@sections.0", "depth"));
        assertEquals(
                "fatigue.life - cycles2", field("@analyses.1", "limitState").text());
    }

    @Test
    void aFixedParameterTakesOverTheNumber() {
        assertEquals("0 m", MakeParameter.apply(field("@nodes.0", "x")).getValue());
        assertEquals(
                "1e-4", MakeParameter.apply(field("@analyses.0", "tolerance")).getValue());
        assertEquals("fatigueTolerance", field("@analyses.0", "tolerance").text());
        assertFalse(MakeParameter.appliesTo(field("@nodes.1", "y")));
        assertEquals(1, Models.valid(model).variables().size());
        assertEquals(1, model.getAnalyses().size());
    }
}
