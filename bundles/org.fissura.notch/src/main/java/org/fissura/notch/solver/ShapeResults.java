package org.fissura.notch.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.exchange.Deck;
import org.fissura.exchange.InpWriter;
import org.fissura.fem.FeUnits;
import org.fissura.fem.shared.FeResults;
import org.fissura.notch.Method;
import org.fissura.notch.shapes.Form;
import org.fissura.notch.shapes.Grading;
import org.fissura.notch.shapes.Interpolation;
import org.fissura.notch.shapes.SettledField;
import org.fissura.notch.shapes.SpecimenField;
import org.fissura.notch.shapes.UnitLoads;

/** What a person sees of a ready shape: the steps of its refinement, its field and its warnings. */
final class ShapeResults {
    private static final FeUnits SI = new FeUnits(1, 1, true);
    private static final List<String> FACTORS = List.of("kt", "kfPoint", "kfLine", "kfArea", "kfVolume");
    private static final List<String> LABELS = List.of("Kt", "Kf, point", "Kf, line", "Kf, area", "Kf, volume");

    /** A stress elsewhere must exceed the root's by more than the mesh could be out. */
    private static final double CLEARLY = 1.01;

    private ShapeResults() {}

    static Results of(SettledField settled, double nominalStress, double length, double tolerance) {
        SpecimenField field = settled.field();
        Results.Builder results = Results.builder().table(steps(settled.steps()));
        if (field.specimen().form().isShoulder()) {
            results.scalar("hotSpotAngle", "Angle of the hot spot from the start of the fillet", field.turn(), "rad");
        }

        warnings(settled, nominalStress, length, tolerance).forEach(results::warning);
        return results.build();
    }

    static List<MeshResult> pictures(SpecimenField field, double nominalStress) {
        Results.Builder whole = Results.builder();
        new FeResults(field.solution().mesh(), SI)
                .describe(Optional.empty(), Optional.of(field.atNodes()), nominalStress, whole);
        return whole.build().meshResults().stream()
                .map(drawn -> new MeshResult(
                        drawn.name(),
                        drawn.title(),
                        "Where the part is symmetric, only one side is meshed and drawn. " + drawn.note(),
                        drawn.mesh(),
                        drawn.steps(),
                        drawn.fields()))
                .toList();
    }

    static List<String> warnings(SettledField settled, double nominalStress, double length, double tolerance) {
        List<String> warnings = new ArrayList<>();
        if (!(settled.error() <= tolerance)) {
            warnings.add("The notch's stresses have not settled: the finest mesh changed them by "
                    + Numbers.format(100 * settled.error(), 2) + " %, and the tolerance is "
                    + Numbers.format(100 * tolerance, 2) + " %. Allow for that error, or raise the tolerance.");
        }
        SpecimenField field = settled.field();
        double root = field.exact().along(0);
        if (field.highestOnArc() > CLEARLY * root) {
            warnings.add("These loads give " + stress(nominalStress * field.highestOnArc())
                    + " elsewhere on the notch, and only " + stress(nominalStress * root)
                    + " at the root, where the methods look. Draw the part, so that its hot spot is found.");
        }
        double effective = field.exact().effective(Method.POINT, length);
        if (field.highestOnPlainSurface() > CLEARLY * effective) {
            warnings.add("A plain surface of the part has " + stress(nominalStress * field.highestOnPlainSurface())
                    + ", which is above the point method's " + stress(nominalStress * effective)
                    + " at the notch. The part may fail there first: compare that stress with the plain limit.");
        }
        return warnings;
    }

    private static String stress(double pascals) {
        return Numbers.format(pascals / 1e6, 4) + " MPa";
    }

    private static Table steps(List<SettledField.Step> steps) {
        List<Column> columns = new ArrayList<>();
        columns.add(
                new Column.Numeric("size", "Element size over distance", "", Values.of(steps.size(), Grading::share)));
        columns.add(new Column.Numeric("nodes", "Nodes", "", Values.of(steps, SettledField.Step::nodes)));
        for (int i = 0; i < FACTORS.size(); i++) {
            int factor = i;
            columns.add(new Column.Numeric(
                    FACTORS.get(i),
                    LABELS.get(i),
                    "",
                    Values.of(steps, step -> step.factors().get(factor))));
        }
        columns.add(new Column.Numeric(
                "change", "Largest relative change", "", Values.of(steps, SettledField.Step::change)));
        return new Table("refinement", "Refinement of the mesh", false, columns);
    }

    /** In SI, with a step for each load, since tension and bending have different supports on the centre line. */
    static void writeDeck(Path file, SpecimenField field, ShapeInputs.Reading reading) throws IOException {
        UnitLoads loads = field.solution().loads();
        List<Deck.Step> steps = new ArrayList<>();
        for (boolean bending : new boolean[] {false, true}) {
            double share = bending ? reading.bendingShare : 1 - reading.bendingShare;
            if (share != 0) {
                steps.add(new Deck.Step(
                        loads.step(bending).times(share * reading.nominalStress * reading.plateThickness), 0));
            }
        }
        InpWriter.write(file, "A notched part, in N and m", loads.structure(reading.plateThickness), steps);
    }

    static List<MethodNote> methods(Form form, boolean scatters, boolean remesh) {
        List<String> assumptions = new ArrayList<>(List.of(
                form.isRound()
                        ? "The bar is linear elastic. It is solved as a body of revolution, and in bending with the first harmonic round its axis."
                        : "The plate is linear elastic, and in plane stress.",
                "The part is long, and is loaded far from the notch. The force and the moment are in phase.",
                "The nominal stress is that of beam theory in the net section, at the root."));
        if (scatters) {
            assumptions.add(
                    remesh
                            ? "Every sample of the dimensions is meshed and solved."
                            : "Samples of the dimensions are interpolated between solutions, which is checked against two more solutions to "
                                    + Numbers.format(100 * Interpolation.TOLERANCE)
                                    + " %. A sample outside their range is meshed and solved, as is every sample if the check fails.");
        }
        return List.of(new MethodNote(
                "Stresses of a ready shape",
                "Six-node triangles are graded towards the root. Their size is halved until Kt and the effective stresses change by less than the tolerance, and the last change is given as the error.",
                assumptions,
                ""));
    }
}
