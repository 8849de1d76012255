package org.fissura.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.DisplayUnits;
import org.fissura.model.Model;
import org.fissura.model.edit.Advice.Completion;
import org.fissura.model.edit.Advice.KnownOutput;
import org.fissura.model.meta.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    private static final List<KnownOutput> OUTPUTS = List.of(
            new KnownOutput("fatigue.life", "Life", Dimension.NONE),
            new KnownOutput("reliability.beta", "Reliability index", Dimension.NONE));

    private final Model model = Models.of("""
            <parameter name="bay" value="3 m"/>
            <parameter name="span" value="2 * bay"/>
            <parameter name="topLoad"><distribution xsi:type="Normal" mean="10 kN" cov="0.2"/></parameter>
            <parameter name="broken" value="1 +"/>
            <section xsi:type="Rectangle" name="beam" width="0.2 m" depth="0.4 m"/>
            <node name="foot" x="0 m" y="0 m"/>
            <loadCase name="sway"><load node="foot" fx="1 kN"/></loadCase>
            <analysis xsi:type="FrameFatigue" name="fatigue"/>
            <analysis xsi:type="Reliability" name="reliability"/>
            """);

    private Advice advice(String name) {
        return Elements.within(model).stream()
                .filter(owner -> owner.eClass().getEStructuralFeature(name) != null)
                .map(owner -> new Advice(Field.named(owner, name), OUTPUTS))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x          | span + 50 cm         | false | = 6.5 m
            x          | 0                    | false | = 0 m
            fx         | 2 * topLoad          | false | = 20 kN, random
            sd         | 500 N                | false | = 500 N
            limitState | fatigue.life - 1e5   | false | known after a run
            x          | 3 kN                 | true  | must be a length
            x          | spam                 | true  | Did you mean 'span'?
            x          | 2 *                  | true  | the text ends
            x          | broken               | true  | has an error
            x          | fatigue.life         | true  | Unknown name
            depth      | -1 m                 | true  | greater than 0
            value      | span / 2             | true  | cycle
            sd         | 5 m                  | true  | must be a force
            tolerance  | topLoad / 1e6 kN     | true  | random parameter
            limitState | fatigue.lif          | true  | Did you mean 'fatigue.life'?
            limitState | fatigue.life - bay   | true  | a length
            limitState | reliability.beta     | true  | its own outputs
            node       | fot                  | true  | Did you mean 'foot'?
            """)
    void theVerdictIsTheValueOrTheError(String field, String text, boolean error, String words) {
        String before = Models.written(model);
        Advice.Verdict verdict = advice(field).verdict(text, DisplayUnits.SI);
        assertTrue(verdict.words().contains(words), verdict.words());
        assertEquals(error, verdict.isError());
        assertEquals(before, Models.written(model));
    }

    @Test
    void theValueIsInDisplayUnits() {
        assertEquals(
                "= 6000 mm", advice("x").verdict("span", DisplayUnits.MM_MPA).words());
        assertEquals("= 10 ft", advice("x").verdict("3.048 m", DisplayUnits.US).words());
    }

    /** The bar is the caret. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x          ; 2 * sp|       ; 2 * span
            x          ; s|pam + 1 m   ; span + 1 m
            x          ; sq|           ; sqrt(
            fx         ; load|         ; topLoad
            fx         ; 3 k|          ; 3 kN
            fx         ; 3kn|          ; 3kN
            fx         ; 1e3 |         ; 1e3 kN
            moment     ; 2 kN*b|       ; 2 kN*bay
            moment     ; 2 kN*f|       ; 2 kN*ft
            limitState ; fatigue.|     ; fatigue.life
            limitState ; 1 - lif|      ; 1 - fatigue.life
            node       ; f|            ; foot
            limitState ; reliab|       ;
            x          ; fatig|        ;
            value      ; ba|           ;
            value      ; 2 * bay|      ; 2 * bay
            x          ; 2 * |         ;
            x          ; 1e5|          ;
            x          ; 2.|           ;
            """)
    void theFirstCompletionFitsThePlace(String field, String typed, String completed) {
        String text = typed.replace("|", "");
        Optional<Completion> first = advice(field).completions(text, typed.indexOf('|'), false).stream()
                .findFirst();
        assertEquals(
                Optional.ofNullable(completed),
                first.map(word -> text.substring(0, word.start()) + word.word() + text.substring(word.end())));
    }
}
