package org.fissura.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fissura.analysis.Importer;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.Run;
import org.fissura.core.results.Scalar;
import org.fissura.exchange.solver.DeckImporter;
import org.fissura.exchange.solver.MeshImporter;
import org.fissura.exchange.solver.ResultImporter;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.data.DataFactory;
import org.fissura.model.data.DataFile;

/** Small files of each kind that Fissura imports. Gmsh wrote the meshes, and CalculiX the results of bricks.inp. */
final class Samples {
    private static final Solvers SOLVERS = Solvers.fromClassPath();

    private Samples() {}

    static List<String> names() {
        return List.of(
                "bricks.inp", "frame.inp", "ring.inp", "bricks.frd", "block-41.msh", "lines-41.msh", "plate-22.msh");
    }

    static String text(String name) throws IOException {
        try (InputStream bytes = Samples.class.getResourceAsStream("/samples/" + name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** What an import and a run of all its analyses give. */
    record Outcome(String description, List<Double> numbers, List<Problem> warnings) {}

    static Outcome run(Path file) {
        Importer importer = Stream.of(new DeckImporter(), new ResultImporter(), new MeshImporter())
                .filter(each -> file.toString().toLowerCase(Locale.ROOT).endsWith(each.extension()))
                .findFirst()
                .orElseThrow();
        Model model = ModelFactory.eINSTANCE.createModel();
        List<Problem> warnings = importer.addTo(model, file, "mm-N-MPa", path -> named(model, path), Progress.NONE);
        Run run = new Runner(SOLVERS, 1).run(model, List.of(), Progress.NONE);
        return new Outcome(
                String.valueOf(model.getDescription()),
                model.getAnalyses().stream()
                        .flatMap(analysis -> run.results(analysis.getName()).scalars().stream())
                        .map(Scalar::value)
                        .toList(),
                warnings);
    }

    private static DataFile named(Model model, Path path) {
        DataFile file = DataFactory.eINSTANCE.createDataFile();
        file.setName("file" + model.getDataFiles().size());
        file.setPath(path.toAbsolutePath().toString());
        model.getDataFiles().add(file);
        return file;
    }
}
