package org.fissura.ui.internal.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fissura.analysis.Output;
import org.fissura.model.edit.Advice.KnownOutput;
import org.fissura.model.meta.Elements;

/** The outputs that the solvers last told for each analysis. They outlast an error that keeps a solver from telling. */
public final class KnownOutputs {
    private final ModelDocument document;
    private final Map<String, List<Output>> byAnalysis = new HashMap<>();

    KnownOutputs(ModelDocument document) {
        this.document = document;
    }

    void learn(String analysis, List<Output> outputs) {
        byAnalysis.put(analysis, outputs);
    }

    /** Those that an expression can use. */
    public List<KnownOutput> all() {
        return document.model().stream()
                .flatMap(model -> model.getAnalyses().stream())
                .map(Elements::name)
                .flatMap(analysis -> byAnalysis.getOrDefault(analysis, List.of()).stream()
                        .filter(output -> !output.isVector())
                        .map(output ->
                                new KnownOutput(analysis + "." + output.name(), output.label(), output.dimension())))
                .toList();
    }
}
