package org.fissura.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.fissura.core.InputException;
import org.fissura.model.Model;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.values.Assignments;
import org.fissura.probability.Law;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these sheets a bar stands for a tab, and a tilde for the end of a row. */
class SpreadsheetTest {
    private Model model =
            Models.declaring("span=6 m", "load=lognormal(mean=100 kN, cov=0.1)", "gap=uniform(min=1, max=3)");

    private List<Parameter> paste(String sheet) {
        return new EditHistory(model, () -> {})
                .edit("Paste", () -> Spreadsheet.paste(sheet.replace('|', '\t').replace("~", "\r\n"), model));
    }

    /** The first row's parameter has this kind, nominal value in SI and standard deviation. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            x|2 kN~                                                   ;           ; 2000    ; 0
            x|-2,5|kN|Side load~y|1|-|Factor                          ;           ; -2500   ; 0
            x|3 * y~y|2 mm                                            ;           ; 0.006   ; 0
            x|210 000|N/mm2                                           ;           ; 2.1e11  ; 0
            x|1.234,5                                                 ;           ; 1234.5  ; 0
            x|1,234.5                                                 ;           ; 1234.5  ; 0
            x|1,500~y|0,25                                            ;           ; 1.5     ; 0
            x|1,500~y|0.25                                            ;           ; 1500    ; 0
            x|1.500                                                   ;           ; 1.5     ; 0
            x|1,250E-11                                               ;           ; 1.25e-11; 0
            x|1/4|in                                                  ;           ; 0.00635 ; 0
            x|Log-normal|100 kN|0.2                                   ; Lognormal ; 1e5     ; 2e4
            x|100|kN|gumbel|10 %|Wind load                            ; Gumbel    ; 1e5     ; 1e4
            x|normal|4 m|5 cm                                         ; Normal    ; 4       ; 0.05
            x||normal|200|20|||                                       ; Normal    ; 200     ; 20
            Name|Unit|Distribution|Mean|Std. dev.~x|MPa|Gauss|30|4,5  ; Normal    ; 3e7     ; 4.5e6
            Mean (kN)|CoV [%]|Parameter~50|10|x                       ; Normal    ; 5e4     ; 5e3
            name|mean|sd~x|50|10%                                     ; Normal    ; 50      ; 5
            name|mean|sd|cov~x|50|5|0.1                               ; Normal    ; 50      ; 5
            name|mean|sd~x|50|0                                       ;           ; 50      ; 0
            name|dist|min|max|unit~x|uniform|0|12|mm                  ; Uniform   ; 0.006   ; 0.00346410161514
            span|7|m                                                  ;           ; 7       ; 0
            load|120 kN                                               ; Lognormal ; 1.2e5   ; 1.2e4
            name|sd~load|5 kN                                         ; Lognormal ; 1e5     ; 5e3
            name|distribution~load|gumbel                             ; Gumbel    ; 1e5     ; 1e4
            name|value|distribution~load|90 kN|                       ;           ; 9e4     ; 0
            name|value|cov~span||0.05                                 ; Normal    ; 6       ; 0.3
            """)
    void aRowIsRead(String sheet, String kind, double nominal, double sd) {
        Parameter parameter = paste(sheet).get(0);
        Models.valid(model);
        ParameterValues values = new ParameterValues(model);
        assertEquals(Objects.toString(kind, ""), ParameterColumn.DISTRIBUTION.text(parameter));
        assertEquals(nominal, values.nominal(parameter).orElseThrow(), 1e-12 * Math.abs(nominal));
        assertEquals(sd, values.law(parameter).map(Law::standardDeviation).orElse(0.0), 1e-9 * sd);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            x|1~y|1,500                                   ; Row 2 (y): '1,500' could be 1.5 or 1500
            x|0,5~y|1.500                                 ; Row 2 (y): '1.500' could be 1.5 or 1500
            x|0.2 m~y|100,000                             ; Row 2 (y): '100,000' could be 100 or 100000
            x|1,5 * 2                                     ; Row 1 (x): Cannot read
            x|(0.25)                                      ; Row 1 (x): '(0.25)' could be positive or negative
            x|1~~y|2|kn                                   ; Row 3 (y): 'kn' is not a unit
            x|1~x|2                                       ; Row 2 (x): Row 1 has this name too
            x|1~top load|2                                ; Row 2 (top load): 'top load' cannot be used
            x|1~|2                                        ; Row 2: A name is needed
            x|1~y|                                        ; Row 2 (y): The parameter has neither
            x|#DIV/0!                                     ; Row 1 (x): Cannot read
            x|y~y|x                                       ; Row 1 (x): These parameters define each other
            x|normal|200|20                               ; Row 1 (x): '20' could be a standard deviation or a c.o.v.
            x|200|20                                      ; Row 1: It is not clear what column 3 holds
            x|2 m|kN                                      ; Row 1 (x): The unit is kN, but
            span|7                                        ; Row 1 (span): The parameter is a length
            gap|5                                         ; Row 1 (gap): The parameter is random
            name|value|colour~x|1|red                     ; Row 1: 'colour' is not a known column
            name|value~x|1|2                              ; Row 2 (x): '2' stands in column 3
            name|dist|mean|sd~x|lognorml|1|1              ; Row 2 (x): 'lognorml' is not a distribution. Did you mean
            name|dist|mean~x|normal|1                     ; Row 2 (x): Give the scatter
            name|dist~span|normal                         ; Row 2 (span): The distribution has no scatter
            name|dist|mean|sd~load|normal|1 kN|0          ; Row 2 (load): A distribution needs a scatter
            name|mean|sd|cov~x|50|5|0.2                   ; Row 2 (x): The standard deviation and the c.o.v. do not agree
            name|mean|cov~x|50|10                         ; Row 2 (x): A c.o.v. of 10 is very large
            name|dist|mean|cov~x|fixed|50|0.1             ; Row 2 (x): A fixed parameter has just one value
            name|dist|lambda|zeta|unit~x|lognormal|1|1|kN ; Row 2 (x): Lambda and rate are for values in SI
            name|value~                                   ; The clipboard holds a header
            some words                                    ; The clipboard holds no table
            """)
    void aBadRowIsNamedAndChangesNothing(String sheet, String message) {
        String before = Models.written(model);
        String given = assertThrows(InputException.class, () -> paste(sheet))
                .problems()
                .get(0)
                .message();
        assertTrue(given.startsWith(message), given);
        assertEquals(before, Models.written(model));
    }

    @Test
    void quotesAndAByteOrderMarkAreUnderstood() {
        List<Parameter> pasted =
                paste("\ufeffname|value|description~x|\"1\"|\"two\nlines, \"\"quoted\"\"\"~y|2|\"big\" load~");
        assertEquals(
                List.of("two\nlines, \"quoted\"", "\"big\" load"),
                pasted.stream().map(Parameter::getDescription).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "@sum", "'=x", "- a\tb", "\"so\""})
    void aDescriptionIsNoFormulaAndComesBack(String description) {
        model.getParameters().get(0).setDescription(description);
        String sheet = Spreadsheet.copy(model.getParameters());
        assertFalse(Pattern.compile("\t\"?[=@-]").matcher(sheet).find(), sheet);
        model = Models.declaring();
        assertEquals(description, Spreadsheet.paste(sheet, model).get(0).getDescription());
    }

    @Test
    void aCopyPastesBackIntoAnyModel() {
        Assignments.declare(
                model,
                List.of(
                        "a=-2 * span",
                        "b=weibull(shape=2, scale=max(1 m, 2 m), lower=1 mm)",
                        "c=lognormal(lambda=-25.86, zeta=0.24)",
                        "d=empirical(values=1 2 6, unit=mm)",
                        "e=exponential(mean=1.125)",
                        "f=beta(mean=0.9, cov=2.5 %, min=0, max=1)"),
                "--var");
        model.getParameters().get(5).setValue("exp(-25.86)");
        String original = Models.written(model);
        String sheet = Spreadsheet.copy(model.getParameters());
        EditHistory history = new EditHistory(model, () -> {});
        history.edit("Paste", () -> Spreadsheet.paste(sheet, model));
        assertFalse(history.isDirty());
        for (String text : List.of(sheet, sheet.substring(sheet.indexOf('\n') + 1))) {
            model = Models.declaring();
            paste(text);
            assertEquals(original, Models.written(model));
        }
    }
}
