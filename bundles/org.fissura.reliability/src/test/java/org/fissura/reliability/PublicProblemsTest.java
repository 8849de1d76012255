package org.fissura.reliability;

import static org.fissura.verification.Expected.peer;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fissura.core.results.Results;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The problems of TNO's reliability repository, from the folder that FISSURA_CASES names. */
class PublicProblemsTest {
    @TestFactory
    @Verifies(Discipline.RELIABILITY)
    Stream<DynamicTest> autoAndFormSolveEach() throws IOException {
        String folder = System.getenv("FISSURA_CASES");
        assumeTrue(folder != null, "FISSURA_CASES is not set.");
        return JsonParser.parseString(Files.readString(Path.of(folder, "reliability.json")))
                .getAsJsonArray()
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .map(problem -> DynamicTest.dynamicTest(problem.get("name").getAsString(), () -> check(problem)));
    }

    private static void check(JsonObject problem) {
        Trial trial = new Trial(
                problem.getAsJsonArray("variables").asList().stream()
                        .map(variable -> declare(variable.getAsJsonObject()))
                        .toList(),
                List.of(),
                problem.get("g").getAsString());
        double pf = problem.get("pf").getAsDouble();
        Results auto = trial.run("auto");
        String name = problem.get("name").getAsString();
        recomputed("RPrepo", "Problem " + name + ": Pf by `auto`")
                .listedIf(List.of("four-branch", "RP8", "RP25", "RP77").contains(name))
                .within(0.15, pf, auto.value("pf"));
        assertTrue(pf >= 1e-4 || auto.evaluations() <= 0.1 / (pf * 0.05 * 0.05));
        if (!problem.get("form_beta").isJsonNull()) {
            Results form = trial.run("form");
            peer("OpenTURNS 1.20", "Problem " + name + ": β by FORM")
                    .listedIf(name.equals("RP8"))
                    .plusMinus(1e-3, problem.get("form_beta").getAsDouble(), form.value("beta"));
            assertTrue(
                    Math.abs(Math.log(form.value("pf") / pf)) < Math.log(1.3)
                            || !form.warnings().isEmpty(),
                    "FORM is far out, and silent");
        }
        if (problem.has("sorm_breitung_pf")) {
            assertEquals(
                    1,
                    trial.run("sorm").value("pfBreitung")
                            / problem.get("sorm_breitung_pf").getAsDouble(),
                    0.005);
        }
    }

    private static String declare(JsonObject variable) {
        JsonObject numbers = variable.deepCopy();
        String start = numbers.remove("name").getAsString() + "="
                + numbers.remove("distribution").getAsString();
        return start
                + numbers.toString()
                        .replace("\"", "")
                        .replace(':', '=')
                        .replace('{', '(')
                        .replace('}', ')');
    }
}
