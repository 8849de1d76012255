package org.fissura.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.analysis.Consent;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Fissura;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Inputs;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.model.io.ModelFile;
import org.fissura.report.RunFile;
import org.junit.jupiter.api.Test;

/** Freezes the examples and their runs as this release's. No build runs it; docs/development.md says how to. */
class Freeze {
    /** Their runs are large or slow, and hold no kind of result that the others lack. */
    private static final List<String> WITHOUT_RUN = List.of(
            "cohesive/bar",
            "cohesive/bending",
            "cohesive/crack-paths",
            "cohesive/double-notch",
            "cohesive/mixed-mode",
            "cohesive/shear-beam",
            "cohesive/wedge-splitting",
            "fatigue/spectrum",
            "fatigue/vibration",
            "notch/drawn-bracket",
            "notch/radii",
            "wind/brick-chimney",
            "wind/mast-design");

    @Test
    void freeze() throws IOException, NoSuchAlgorithmException {
        Release release = new Release(Fissura.version());
        assertFalse(Files.exists(release.folder()), release.version() + " is frozen already.");
        Path examples = Example.CHECKOUT.resolve("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = release.folder().resolve(examples.relativize(file));
                if (!file.getParent().toString().endsWith(".runs")) {
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
        for (Path model : release.files("." + ModelFile.EXTENSION)) {
            if (WITHOUT_RUN.stream().anyMatch(name -> model.endsWith(name + "." + ModelFile.EXTENSION))) {
                continue;
            }
            // A run may name its data files, and must not name this machine's folders.
            Example example = Example.read(Path.of("").toAbsolutePath().relativize(model));
            Run run = new Runner(Solvers.fromClassPath())
                    .withConsent(Consent.ANY.in(Outside.newScratch()))
                    .run(example.model(Release.SAMPLES), List.of(), Progress.NONE);
            assertTrue(run.isComplete(), model::toString);
            save(run, Release.beside(model, RunFile.EXTENSION));
        }
        save(rarities(), release.folder().resolve("rarities." + RunFile.EXTENSION));
        Files.writeString(release.checksumFile(), release.checksum() + "\n");
    }

    /** What no example need have: every kind of cell and of mark, a field on cells, a cancelled analysis, and one with no answer. */
    private static Run rarities() {
        List<Mesh.Node> nodes = IntStream.range(0, 8)
                .mapToObj(i -> new Mesh.Node("n" + i, i, i * i, -i))
                .toList();
        List<Mesh.Cell> cells = new ArrayList<>();
        int[] sizes = {2, 1, 2, 3, 6, 4, 8};
        for (Mesh.Kind kind : Mesh.Kind.values()) {
            cells.add(new Mesh.Cell(
                    kind.name(),
                    kind,
                    IntStream.range(0, sizes[cells.size()]).boxed().toList(),
                    List.of()));
        }
        Mesh mesh = new Mesh(nodes, cells, List.of(new Mesh.Support(0, List.of(Mesh.Freedom.values()))), List.of());
        Mesh beam = new Mesh(nodes, cells.subList(0, 1), List.of(), List.of());
        MeshResult.Field onCells = new MeshResult.Field(
                "share",
                "Share",
                "",
                "",
                MeshResult.Form.SCALAR,
                Mesh.Location.CELLS,
                List.of(),
                MeshResult.Field.NO_LOADS,
                List.of(Values.of(0.5)));
        List<Series> marks = Stream.of(Series.Mark.Role.values())
                .<Series>map(role -> new Series.Mark(role.name(), role, Values.of(0, 1), Values.of(2, 3), 0.004, "m"))
                .toList();
        Chart.Axis none = Chart.Axis.linear("", "");
        Results cancelled = Results.builder()
                .scalar("life", "Life", Double.POSITIVE_INFINITY, "cycles")
                .chart(new Chart("Sketch", "", none, none, marks))
                .meshResult(new MeshResult(
                        "mesh", "Mesh", "", mesh, MeshResult.Steps.NONE, List.of(MeshResult.Field.setup(mesh))))
                .meshResult(new MeshResult("frame", "Frame", "", beam, MeshResult.Steps.NONE, List.of(onCells)))
                .partial(true)
                .build();
        List<Outcome> outcomes = List.of(
                new Outcome("cancelled", cancelled, Optional.empty(), 1),
                new Outcome("failed", Results.builder().build(), Optional.of("No design point was found."), 1));
        return new Run(Fissura.version(), Instant.EPOCH, "Rarities", "", "", Inputs.NONE, outcomes);
    }

    private static void save(Run run, Path file) throws IOException {
        RunFile.write(run, file);
        Files.writeString(Release.beside(file, Release.NUMBERS), String.join("\n", Release.numbers(run)) + "\n");
    }
}
