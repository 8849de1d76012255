package org.fissura.core.units;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.fissura.core.results.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayUnitsTest {
    /** The customary values follow from the inch of 25.4 mm and the pound-force of 4.448222 N. */
    @ParameterizedTest
    @CsvSource({
        "0.0254, m, 25.4 mm, 25.4 mm, 1 in",
        "3.048, m, 3.048 m, 3048 mm, 10 ft",
        "1e5, N, 100 kN, 100000 N, 22.4809 kip",
        "1e5, N*m, 100 kN*m, 100000000 N*mm, 73.7562 kip*ft",
        "1e8, Pa, 100 MPa, 100 MPa, 14.5038 ksi",
        "1e6, Pa*m^0.5, 1 MPa*m^0.5, 31.6228 MPa*mm^0.5, 0.910048 ksi*in^0.5",
        "5000, cycles, 5000 cycles, 5000 cycles, 5000 cycles"
    })
    void eachSystemHasItsUnits(double value, String symbol, String si, String millimetres, String customary) {
        assertEquals(si, DisplayUnits.SI.format(value, symbol));
        assertEquals(millimetres, DisplayUnits.MM_MPA.format(value, symbol));
        assertEquals(customary, DisplayUnits.US.format(value, symbol));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Its depth of 25.4 mm is above 3.048 m. | Its depth of 1 in is above 10 ft.",
                "At -100 MPa (100 kN), 1e-3 m. | At -14.5 ksi (22.48 kip), 0.03937 in.",
                "From 1 MPa*m^0.5 to 10 MPa*m^0.5. | From 0.91 ksi*in^0.5 to 9.1 ksi*in^0.5."
            })
    void sentencesAreRestated(String si, String customary) {
        assertEquals(customary, DisplayUnits.US.restate(si));
        assertEquals(si, DisplayUnits.SI.restate(si));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load 10 kN at tip",
                "From 1 to 5 mm.",
                "At 1, 2 and 3 mm.",
                "At (1, 2, 3 mm).",
                "It grows 3 mm/cycle in 2 m^2 for 5 more.",
                "Here log10 N = A."
            })
    void whatIsNoQuantityByItselfStays(String words) {
        assertEquals(words, DisplayUnits.US.restate(words));
    }

    @Test
    void anAngleInDegreesIsNotRepeatedInRadians() {
        assertEquals("-90 deg", new Inputs.Entry("-90 deg", -Math.PI / 2, "").display(DisplayUnits.SI));
    }
}
