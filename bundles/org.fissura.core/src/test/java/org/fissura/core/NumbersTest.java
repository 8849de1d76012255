package org.fissura.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0,0",
        "185511.4,185511",
        "21904618.2,21904618",
        "0.0257,0.0257",
        "5.877e-12,5.877e-12",
        "-1.5e9,-1.5e9",
        "9.9999999e-6,1e-5",
        "Infinity,Infinity"
    })
    void writesSixDigits(double value, String text) {
        assertEquals(text, Numbers.format(value));
    }
}
