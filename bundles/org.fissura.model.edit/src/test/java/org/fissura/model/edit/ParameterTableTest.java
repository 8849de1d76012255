package org.fissura.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.InputException;
import org.fissura.core.units.DisplayUnits;
import org.fissura.model.Model;
import org.fissura.model.parameters.Parameter;
import org.junit.jupiter.api.Test;

class ParameterTableTest {
    private final Model model =
            Models.declaring("a=2 kN", "b=uniform(mean=1 m, cov=0.1)", "c=normal(mean=3, sd=1)", "d=2 * a");
    private final EditHistory history = new EditHistory(model, () -> {});

    private Parameter parameter(int row) {
        return model.getParameters().get(row);
    }

    private void set(int row, ParameterColumn column, String text) {
        history.apply("Set", () -> column.set(parameter(row), text));
    }

    private void correlate(int first, int second, String text) {
        history.apply("Set", () -> new CorrelationMatrix(model).set(parameter(first), parameter(second), text));
    }

    @Test
    void aScatterMakesAFixedParameterNormalAndReplacesTheOtherScatter() {
        set(0, ParameterColumn.COV, "5 %");
        assertEquals("Normal", ParameterColumn.DISTRIBUTION.text(parameter(0)));
        assertEquals("0.1 kN", new ParameterValues(model).implied(parameter(0), ParameterColumn.SD, DisplayUnits.SI));
        assertTrue(new ParameterValues(model).varies(parameter(3)));
        set(0, ParameterColumn.SD, "0.5 kN");
        assertEquals(500, Models.valid(model).variable("a").orElseThrow().law().standardDeviation(), 1e-9);
        set(0, ParameterColumn.DISTRIBUTION, "Fixed");
        assertEquals("2 kN", ParameterColumn.VALUE.text(parameter(0)));
    }

    @Test
    void numbersThatDefineADistributionReplaceItsMoments() {
        set(1, ParameterColumn.OTHER, "min=min(1 m, 2 m), max=5 m");
        assertEquals(3, Models.valid(model).variable("b").orElseThrow().law().mean(), 1e-12);
        set(2, ParameterColumn.OTHER, "lower=0");
        assertEquals("3", ParameterColumn.MEAN.text(parameter(2)));
        assertThrows(InputException.class, () -> set(1, ParameterColumn.OTHER, "shape=2"));
        assertEquals("min=min(1 m, 2 m), max=5 m", ParameterColumn.OTHER.text(parameter(1)));
    }

    @Test
    void aPairHasOneCorrelationInEitherOrder() {
        assertEquals(List.of(parameter(1), parameter(2)), new CorrelationMatrix(model).parameters());
        correlate(2, 1, "0.3");
        correlate(1, 2, "-0.4");
        assertEquals(
                List.of("first b, second c, coefficient = -0.4"),
                model.getCorrelations().stream().map(Labels::details).toList());
        assertThrows(InputException.class, () -> correlate(1, 2, "1.5"));
        correlate(2, 1, "0");
        assertEquals(List.of(), model.getCorrelations());
        assertThrows(InputException.class, () -> correlate(1, 2, "-"));
        assertEquals(List.of(), model.getCorrelations());
    }

    @Test
    void aRefusedCoefficientCanBeMended() {
        CorrelationMatrix matrix = new CorrelationMatrix(model);
        assertThrows(
                InputException.class, () -> history.apply("Set", () -> matrix.set(parameter(1), parameter(2), "2")));
        history.apply("Set", () -> matrix.set(parameter(1), parameter(2), "0.2"));
        assertEquals("0.2", model.getCorrelations().get(0).getCoefficient());
    }

    @Test
    void aNewNameReachesSweepsReferencesAndDistributions() {
        Model study = Models.of("""
                <parameter name="k" value="2"/>
                <parameter name="r"><distribution xsi:type="Normal" mean="k" sd="k / 10"/></parameter>
                <analysis xsi:type="FrameFatigue" name="fatigue" redrawnEachCycle="r k"/>
                <analysis xsi:type="Sweep" name="sweep" parameter="k" from="k / 2" to="2 * k" output="r * k"/>
                """);
        String expected = Models.written(study).replaceAll("\\bk\\b", "stiffness");
        ParameterColumn.NAME.set(study.getParameters().get(0), "stiffness");
        assertEquals(expected, Models.written(study));
    }
}
