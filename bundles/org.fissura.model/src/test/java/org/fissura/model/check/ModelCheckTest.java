package org.fissura.model.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.Problem;
import org.fissura.model.Model;
import org.fissura.model.Sample;
import org.fissura.model.meta.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelCheckTest {
    @Test
    void soundModelHasNoProblems() {
        assertEquals(List.of(), Sample.problems(Sample.TEXT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # old text | new text | line and place | cause
            to="tip" | to="tap" | 12: member 'beam', to | Unknown node 'tap'. Did you mean 'tip'?
            to="tip" | to="steel" | 12: member 'beam', to | Unknown node 'steel'
            to="tip" | to="root" | 12: member 'beam' | zero length
            value="2 m" | value="0 mm" | 12: member 'beam' | zero length
            section="square" | `` | 12: member 'beam', section | A value is needed
            x="L" | x="span" | 11: node 'tip', x | Unknown name 'span'
            x="L" | x="3 kN" | 11: node 'tip', x | must be a length (m), but '3 kN' is a force
            x="L" | x="3" | 11: node 'tip', x | Give it a unit
            x="L" | x="1,5 m" | 11: node 'tip', x | Write decimals with a point
            200 GPa | 2e5 N/mm2 | 8: material 'steel', youngsModulus | as in mm^2
            x="L" | x="L / 0" | 11: node 'tip', x | finite
            x="L" | x="L" z="0 m" | 11: node 'tip', z | no such attribute
            value="2 m" | value="2 * L" | 4: parameter 'L' | cycle: L -> L
            value="2 m" | `` | 4: parameter 'L' | neither a value nor a distribution
            width="0.2 m" | width="-0.2 m" | 9: section 'square', width | greater than 0
            kind="fixed" | kind="Fixed" | 13: support 1, kind | Did you mean 'fixed'?
            seed="7" | seed="7.5" | 14: analysis 'study', seed | whole number
            seed="7" | samples="0" | 14: analysis 'study', samples | at least 1
            name="study" | name="my study" | 14: analysis 'my study', name | cannot be used in an expression
            cov="0.1" | sd="1 m" | 6: distribution of parameter 'force', sd | must be a force
            cov="0.1" | cov="0.1" sd="1 kN" | 6: distribution of parameter 'force' | either sd or cov
            mean="10 kN" | mean="0 kN" | 6: distribution of parameter 'force' | Give sd instead
            <support | <suport | 13 | Did you mean 'support'?
            <member | <node name="tip" x="1 m" y="1 m"/><member | 12: node 'tip', name | already named 'tip'
            """)
    void oneFaultGivesOneErrorWithItsPlaceAndCause(String old, String replacement, String place, String cause) {
        List<Problem> problems = Sample.problems(Sample.with(old, replacement));
        assertEquals(1, problems.size(), problems::toString);
        assertTrue(problems.get(0).isError());
        assertEquals("sample.fissura:" + place, problems.get(0).place().toString());
        assertTrue(problems.get(0).message().contains(cause), problems::toString);
    }

    @Test
    void cycleThroughADistributionIsSpeltOutOnce() {
        List<Problem> problems =
                Sample.problems(Sample.with("\"2 m\"", "\"force / 1 kN/m\"").replace("10 kN", "L * 5 kN/m"));
        assertEquals(1, problems.size(), problems::toString);
        assertTrue(problems.get(0).message().contains("L -> force -> L"), problems::toString);
    }

    @Test
    void allFaultsAreListedInTheOrderOfTheFileAndLeadToTheirElements() {
        Model model = Sample.parse(Sample.with("200 GPa", "200 kN")
                        .replace("to=\"tip\"", "to=\"top\"")
                        .replace("\"2 m\"", "\"2 +\""))
                .model();
        assertEquals(
                List.of("L", "steel", "beam"),
                ModelCheck.of(model).problems().stream()
                        .map(problem -> Elements.name(
                                Elements.find(model, problem.place().path())))
                        .toList());
    }
}
