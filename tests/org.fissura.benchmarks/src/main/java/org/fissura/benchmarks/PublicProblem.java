package org.fissura.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.studies.Method;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.StudiesFactory;
import org.fissura.model.values.Assignments;

/** A problem of TNO's reliability repository, as reliability.json in the folder of the cases states it. */
record PublicProblem(String name, List<String> variables, String limitState, double pf) {
    static Path file() {
        return Programs.shared("FISSURA_CASES", "cases").resolve("reliability.json");
    }

    static List<PublicProblem> all(Path file) throws IOException {
        JsonElement root = JsonParser.parseString(Files.readString(file));
        return root.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(problem -> new PublicProblem(
                        problem.get("name").getAsString(),
                        problem.getAsJsonArray("variables").asList().stream()
                                .map(variable -> declaration(variable.getAsJsonObject()))
                                .toList(),
                        problem.get("g").getAsString(),
                        problem.get("pf").getAsDouble()))
                .toList();
    }

    static PublicProblem named(String name) throws IOException {
        return all(file()).stream()
                .filter(problem -> problem.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String declaration(JsonObject variable) {
        return variable.keySet().stream()
                .filter(key -> !key.equals("name") && !key.equals("distribution"))
                .map(key -> key + "=" + variable.get(key))
                .collect(Collectors.joining(
                        ", ",
                        variable.get("name").getAsString() + "="
                                + variable.get("distribution").getAsString() + "(",
                        ")"));
    }

    /** With its min and max hidden from the methods, as a solver's would be. */
    PublicProblem opaque() {
        return new PublicProblem(name, variables, "1 * (" + limitState + ")", pf);
    }

    /** With no number of samples, the target c.o.v. is 5 %. */
    Outcome run(String method, long seed, String samples, int threads) {
        Model model = ModelFactory.eINSTANCE.createModel();
        Assignments.declare(model, variables, name);
        Reliability analysis = StudiesFactory.eINSTANCE.createReliability();
        analysis.setName("reliability");
        analysis.setLimitState(limitState);
        analysis.setMethod(Method.get(method));
        analysis.setSeed(seed);
        analysis.setSamples(samples);
        model.getAnalyses().add(analysis);
        return new Runner(Solvers.fromClassPath(), threads)
                .run(model, List.of(), Progress.NONE)
                .outcomes()
                .get(0);
    }

    Results run(String method, long seed) {
        return run(method, seed, null, 2).results();
    }

    /** Infinite if there is no Pf. */
    double error(Results results) {
        return results.has("pf") ? Math.abs(results.value("pf") / pf - 1) : Double.POSITIVE_INFINITY;
    }

    boolean isHeldBy(Results results) {
        return results.has("pf") && results.value("pfLower") <= pf && pf <= results.value("pfUpper");
    }

    /** For a c.o.v. of 5 %. */
    double crudeSamples() {
        return (1 - pf) / (pf * 0.05 * 0.05);
    }
}
