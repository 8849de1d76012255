package org.fissura.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.values.Assignments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomnessTest {
    private Model model;
    private EditHistory history;

    private Parameter start(String... declarations) {
        model = ModelFactory.eINSTANCE.createModel();
        Assignments.declare(model, List.of(declarations), "--var");
        history = new EditHistory(model, () -> {});
        return model.getParameters().get(0);
    }

    private void choose(Parameter parameter, String kind) {
        history.edit(
                "Add",
                Addition.to(parameter).stream()
                        .filter(addition -> addition.type().getName().equals(kind))
                        .findFirst()
                        .orElseThrow()::add);
    }

    private void assertCentred(double expected, String context) {
        ModelCheck check = ModelCheck.of(model);
        assertEquals(List.of(), check.problems(), context);
        assertEquals(expected, check.parameters().nominal()[0], 1e-3 * Math.abs(expected) + 1e-12, context);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 kN | 2000
            1 m + 5 mm | 1.005
            -3 MPa | -3e6
            0 m | 0
            0 | 0
            normal(mean=1 m, sd=2 m) | 1
            normal(mean=0 m, sd=2 m) | 0
            lognormal(lambda=0, zeta=1) | 1.64872
            gumbel(location=100 kN, scale=1 kN) | 100577
            weibull(shape=1, scale=2 m, location=5 m) | 7
            exponential(rate=4) | 0.25
            beta(alpha=1, beta=3) | 0.25
            empirical(values=1 2 6, unit=mm) | 0.003
            """)
    void anyKindReplacesAnyOtherAroundTheSameValue(String text, double value) {
        List<String> kinds = Addition.to(start("x=1")).stream()
                .map(addition -> addition.type().getName())
                .filter(kind -> !kind.equals("Empirical") && (value > 0 || !kind.equals("Lognormal")))
                .toList();
        for (String first : kinds) {
            for (String second : List.of("Normal", "Beta")) {
                Parameter parameter = start("x=" + text);
                choose(parameter, first);
                assertCentred(value, first);
                choose(parameter, second);
                assertCentred(value, first + " to " + second);
                history.apply("Delete", () -> Deletion.delete(List.of(parameter.getDistribution())));
                assertCentred(value, first + " to " + second + " to none");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 kN", "normal(mean=2 kN, cov=0.1)"})
    void anEmpiricalLawLacksOnlyItsValues(String text) {
        Parameter parameter = start("x=" + text);
        choose(parameter, "Empirical");
        history.apply(
                "Set", () -> Field.named(parameter.getDistribution(), "values").set("1 2 3"));
        assertCentred(2000, text);
        assertEquals(
                2000, ModelCheck.of(model).parameters().variables().get(0).law().mean(), 1e-9);
    }

    @Test
    void aCorrelationFollowsItsParameters() {
        Parameter a = start("a=normal(mean=1, sd=1)", "b=normal(mean=1, sd=1)", "fixed=3");
        history.edit(
                "Add",
                Addition.to(model).stream()
                        .filter(addition -> addition.label().equals("Correlation"))
                        .findFirst()
                        .orElseThrow()::add);
        assertEquals(List.of(), ModelCheck.of(model).problems());
        history.apply("Rename", () -> Field.named(a, "name").set("load"));
        String copied = Pasting.copy(
                List.of(a, model.getParameters().get(1), model.getCorrelations().get(0)));
        history.edit("Paste", () -> Pasting.paste(copied, model));
        assertEquals("load2", model.getCorrelations().get(1).getFirst().getName());
        assertEquals("b2", model.getCorrelations().get(1).getSecond().getName());
        assertEquals(List.of(), ModelCheck.of(model).problems());
        history.apply("Delete", () -> Deletion.delete(List.of(a)));
        assertEquals(1, model.getCorrelations().size());
        assertEquals(List.of(), ModelCheck.of(model).problems());
        history.undo();
        assertSame(a, model.getCorrelations().get(0).getFirst());
        assertEquals(List.of(), ModelCheck.of(model).problems());
    }
}
