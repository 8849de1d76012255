package org.fissura.exchange.solver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.exchange.FrdReader;
import org.fissura.exchange.FrdResults;
import org.fissura.exchange.internal.NumberedLines;
import org.fissura.exchange.internal.Siblings;
import org.fissura.fem.FeUnits;
import org.fissura.model.data.DataFile;
import org.fissura.model.io.DataFiles;

/** An .frd file, with the doubts that the deck beside it raises. */
record ResultFile(Path path, FrdResults results, List<Problem> warnings) {
    private static final Pattern REQUEST = Pattern.compile("\\*(NODEFILE|ELFILE),.*");

    private static final Latest<FrdResults> LATEST = new Latest<>();

    static ResultFile read(Path path, Progress progress) {
        return new ResultFile(path, parse(path, progress), doubts(path, progress));
    }

    static ResultFile of(DataFile file, Progress progress) {
        Path path = DataFiles.path(file);
        return new ResultFile(path, LATEST.of(file, () -> parse(path, progress)), doubts(path, progress));
    }

    private static FrdResults parse(Path path, Progress progress) {
        progress.report("Reading " + path.getFileName(), 0);
        FrdResults results = FrdReader.read(path, progress);
        if (results.frames().isEmpty()) {
            throw new InputException(
                    Place.in(path.toString()),
                    "The file has no displacements or stresses. Ask for U under *NODE FILE and S under *EL FILE, and solve the deck again.");
        }
        return results;
    }

    /** CalculiX writes local components, and a beam's section forces, under the very headings of global results. */
    private static List<Problem> doubts(Path path, Progress progress) {
        Optional<Path> deck = Siblings.inAnyCase(
                        path.resolveSibling(String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "") + ".inp"))
                .filter(Files::isRegularFile);
        List<Problem> doubts = new ArrayList<>();
        if (deck.isPresent()) {
            String source = deck.get().toString();
            Map<Integer, String> requests;
            try {
                requests = NumberedLines.read(deck.get(), progress, ResultFile::requests);
            } catch (InputException unreadable) {
                return List.of(Problem.warning(
                        Place.in(source),
                        unreadable.problems().get(0).message()
                                + " Make sure that this deck asks for neither GLOBAL=NO nor SECTION FORCES."));
            }
            requests.forEach((line, request) -> judge(request, Place.in(source, line), doubts));
        }
        return doubts;
    }

    /** By their lines, in capitals and without spaces. */
    private static Map<Integer, String> requests(NumberedLines lines) {
        Map<Integer, String> requests = new LinkedHashMap<>();
        for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
            line.filter(text -> text.indexOf('*') >= 0)
                    .map(text -> text.replaceAll("\\s", "").toUpperCase(Locale.ROOT))
                    .filter(REQUEST.asMatchPredicate())
                    .ifPresent(request -> requests.put(lines.number(), request));
        }
        return requests;
    }

    private static void judge(String request, Place place, List<Problem> doubts) {
        if (request.contains(",SECTIONFORCES")) {
            throw new InputException(
                    place,
                    "The deck of these results asks for SECTION FORCES, which CalculiX writes in the place of the beams' stresses. Remove that, and solve it again.");
        }
        if (request.contains(",GLOBAL=NO") && doubts.isEmpty()) {
            doubts.add(
                    Problem.warning(
                            place,
                            "The deck of these results asks for GLOBAL=NO. Under a *TRANSFORM or *ORIENTATION, the components called x, y and z are then local ones, and the deformed shape is wrong. Remove that, and solve it again."));
        }
    }

    /** The frame, counted from 0, and those around it that are of the same step and kind. */
    List<FrdResults.Frame> stepOf(int frame) {
        int from = frame;
        while (from > 0 && !endsStep(from - 1)) {
            from--;
        }
        int to = frame;
        while (!endsStep(to)) {
            to++;
        }
        return results.frames().subList(from, to + 1);
    }

    boolean endsStep(int frame) {
        List<FrdResults.Frame> frames = results.frames();
        return frame == frames.size() - 1
                || frames.get(frame).step() != frames.get(frame + 1).step()
                || frames.get(frame).kind() != frames.get(frame + 1).kind();
    }

    /** The counts, and a word on the units. */
    Results.Builder begin(FeUnits units) {
        return Results.builder()
                .evaluations(1)
                .text(
                        "mesh",
                        "Mesh",
                        results.mesh().nodeCount() + " nodes and "
                                + results.mesh().elementCount() + " elements")
                .text("units", "Units", units.known() ? "SI, converted from the file's" : "the file's own");
    }

    static MethodNote note(String summary, String... assumptions) {
        return new MethodNote(
                "Results of CalculiX",
                summary,
                Stream.concat(
                                Stream.of(
                                        "Components are along the global axes. The file does not tell if its deck asked for GLOBAL=NO or SECTION FORCES."),
                                Stream.of(assumptions))
                        .toList(),
                "");
    }
}
