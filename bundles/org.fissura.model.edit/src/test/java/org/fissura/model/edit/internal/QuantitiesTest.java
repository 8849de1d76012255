package org.fissura.model.edit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.InputException;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.values.Assignments;
import org.fissura.model.values.Parameters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    private static final Unit METRE = Unit.parse("m");

    private static Position typed(String text) {
        Model model = ModelFactory.eINSTANCE.createModel();
        Assignments.declare(model, List.of("span=6 m", "broken=1 m + 1 s"), "");
        return Position.parse(
                text, new Position("span", "3 m", new Location(6, 3)), METRE, Parameters.of(model, problem -> {}));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1 m|0.2|0.3 m",
                "500 mm|0.5|1000 mm",
                "-2 ft|0.6096|0 ft",
                "0|-1|-1 m",
                "1e-1m|1|1.1 m",
                "span|0.5|span + 0.5 m",
                "span + 0.5 m|-0.5|span",
                "span - 200 mm|-0.1|span - 300 mm",
                "2*span|0|2*span",
                "span * -1 + 1 m|1|span * -1 + 2 m",
                "span * - 1 m / 1 m|1|span * - 1 m / 1 m + 1 m",
                "k * - 1 m|1|k * - 1 m + 1 m",
                "max(span, a + 1 m)|1|max(span, a + 1 m) + 1 m",
                "3 m / 2|1|3 m / 2 + 1 m"
            })
    void aShiftKeepsUnitsAndExpressions(String before, double change, String after) {
        assertEquals(after, Quantities.shifted(before, change, METRE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.5, 3|0.5 m|3 m|0.5|3",
                "-1 2.5|-1 m|2.5 m|-1|2.5",
                "1; 400 mm|1 m|400 mm|1|0.4",
                "max(span, 1 m), span / 2|max(span, 1 m)|span / 2|6|3",
                "@1, -1|span + 1 m|2 m|7|2",
                "@0, -span / 3|span|3 m - span / 3|6|1"
            })
    void coordinatesAreTyped(String text, String x, String y, double atX, double atY) {
        Position position = typed(text);
        assertEquals(List.of(x, y), List.of(position.x(), position.y()));
        assertEquals(0, position.location().distance(new Location(atX, atY)), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3|two coordinates",
                "0,5, 3|point for decimals",
                "1,|two coordinates",
                "1 kN, 2|a length",
                "spam, 2|span",
                "1 m / 0, 2|finite",
                "broken, 2|has an error"
            })
    void wrongCoordinatesAreExplained(String text, String words) {
        String message = assertThrows(InputException.class, () -> typed(text)).getMessage();
        assertTrue(message.contains(words), message);
    }
}
