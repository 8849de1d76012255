package org.fissura.reliability;

import static org.fissura.reliability.Trial.assertColumn;
import static org.fissura.reliability.Trial.assertSampled;
import static org.fissura.reliability.Trial.tail;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.fissura.core.InputException;
import org.fissura.core.results.Results;
import org.fissura.model.studies.Arrangement;
import org.fissura.model.studies.Component;
import org.fissura.model.studies.StudiesFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems of two independent components, with betas of 2 and 2.5, in unlike units. */
class SystemTest {
    private static final double FIRST = tail(2);
    private static final double SECOND = tail(2.5);

    private static Results run(Arrangement arrangement, String method, String limitState) {
        return Trial.of(limitState, "s=normal(mean=100 MPa, sd=10 MPa)", "a=normal(mean=5 mm, sd=1 mm)")
                .run(method, 2, analysis -> {
                    analysis.setSystem(arrangement);
                    analysis.getComponents()
                            .addAll(List.of(component("stress", "120 MPa - s"), component("crack", "7.5 mm - a")));
                });
    }

    private static Component component(String name, String limitState) {
        Component component = StudiesFactory.eINSTANCE.createComponent();
        component.setName(name);
        component.setLimitState(limitState);
        return component;
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mc", "lhs", "importance", "subset", "active"})
    void seriesFailsWithEither(String method) {
        Results results = run(Arrangement.SERIES, method, null);
        double pf = FIRST + SECOND - FIRST * SECOND;
        assertSampled(pf, results);
        // 3.3 standard errors of a share among the 400 failures of a c.o.v. of 5 %.
        assertColumn(
                results, "components", "share", 0.07, FIRST * (1 - SECOND / 2) / pf, SECOND * (1 - FIRST / 2) / pf);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "importance", "subset", "active"})
    void parallelFailsWithBoth(String method) {
        assertSampled(FIRST * SECOND, run(Arrangement.PARALLEL, method, null));
    }

    @Test
    void formGivesTheProbabilityOfTheWholeAndEachBeta() {
        Results series = run(Arrangement.SERIES, "form", null);
        assertEquals(1, series.value("pf") / (FIRST + SECOND - FIRST * SECOND), 0.01);
        assertEquals(series.value("pf"), tail(series.value("beta")), 1e-12);
        assertColumn(series, "components", "formBeta", 1e-6, 2, 2.5);
        Results parallel = run(Arrangement.PARALLEL, "form", null);
        assertEquals(1, parallel.value("pf") / (FIRST * SECOND), 0.02);
        assertColumn(parallel, "components", "formBeta", 1e-6, 2, 2.5);
        assertColumn(parallel, "components", "share", 1e-6, 4 / 10.25, 6.25 / 10.25);
        assertColumn(parallel, "designPoint", "value", 1e-6, 120, 7.5);
    }

    @Test
    void minAndMaxNestInAnExpression() {
        Trial nested = Trial.standard(3, "min(max(2 - x1, 2 - x2), 3.5 - x3)");
        double pf = 1 - (1 - FIRST * FIRST) * (1 - tail(3.5));
        assertSampled(pf, nested.run("auto"));
        Results form = nested.run("form");
        assertEquals(Math.sqrt(8), form.value("beta"), 1e-6);
        assertEquals(pf, form.value("pfSystem"), 0.02 * pf);
    }

    @Test
    void mixedUpSystemsAreRefused() {
        assertThrows(InputException.class, () -> run(Arrangement.SERIES, "form", "120 MPa - s"));
        assertThrows(
                InputException.class,
                () -> Trial.of("min(1 m - a, 1 Pa)", "a=normal(mean=5 mm, sd=1 mm)")
                        .run("form"));
    }
}
