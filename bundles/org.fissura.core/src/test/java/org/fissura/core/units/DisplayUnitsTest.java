package org.fissura.core.units;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
