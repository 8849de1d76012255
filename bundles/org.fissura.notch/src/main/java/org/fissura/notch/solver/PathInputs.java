package org.fissura.notch.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fissura.analysis.Scope;
import org.fissura.analysis.data.DataInputs;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.data.DataTable;
import org.fissura.model.meta.Elements;
import org.fissura.model.notchfields.NotchfieldsPackage;
import org.fissura.model.notchfields.PathNotch;
import org.fissura.model.values.Input;
import org.fissura.notch.Method;
import org.fissura.notch.fields.StressPath;

/** A stress path from a file. The parameters only scale it. */
final class PathInputs implements PartInputs {
    private static final NotchfieldsPackage FIELDS = NotchfieldsPackage.eINSTANCE;

    /** The share of its stress that a path may lose in one step. */
    private static final double STEEP = 0.4;

    private final StressPath path;
    private final Input scale;
    private final GivenNotch given;

    /** The path is stored for the nominal scale. */
    PathInputs(PathNotch notch, Scope scope, Progress progress) {
        DataInputs data = DataInputs.ofSeveralColumns(notch.getFile(), scope);
        PathColumns columns = PathColumns.of(notch, data);
        Unit length = data.unit(columns.distance(), notch, FIELDS.getPathNotch_DistanceUnit(), scope);
        if (!length.dimension().equals(Dimension.LENGTH)) {
            throw new InputException(
                    Elements.place(notch, FIELDS.getPathNotch_DistanceUnit()),
                    "The heading of " + data.table().describe(columns.distance())
                            + " gives no known unit of length. Give it here, such as mm.");
        }
        DataInputs.Scaled stress = data.scaled(
                columns.stress(), notch, FIELDS.getPathNotch_StressUnit(), FIELDS.getPathNotch_Scale(), scope);
        if (!stress.dimension().equals(Dimension.STRESS)) {
            throw new InputException(
                    Elements.place(
                            notch,
                            stress.unit().dimension().isNone()
                                    ? FIELDS.getPathNotch_StressUnit()
                                    : FIELDS.getPathNotch_Scale()),
                    "With its scale, " + data.table().describe(columns.stress()) + " is " + stress.dimension()
                            + ", and no stress. Give the column a unit such as MPa and a plain scale, or give plain numbers a stress as their scale.");
        }
        scale = stress.scale();
        double factor = stress.factor(scope.parameters().nominal());
        DataTable table = data.table().read(progress);
        path = new PathRows(notch, scope, table)
                .path(
                        Arrays.stream(table.numbers(columns.distance()))
                                .map(value -> value * length.factor())
                                .toArray(),
                        Arrays.stream(table.numbers(columns.stress()))
                                .map(value -> value * factor)
                                .toArray());
        given = GivenNotch.of(
                notch,
                FIELDS.getPathNotch_NominalStress(),
                FIELDS.getPathNotch_Radius(),
                FIELDS.getPathNotch_Angle(),
                scope);
    }

    @Override
    public Sample newSample(Cancellation cancellation) {
        return new ScaledSample(given) {
            @Override
            void read(double[] parameters) {
                show(path, scale.value(parameters) / scale.nominal(), Double.NaN);
            }
        };
    }

    @Override
    public boolean isCostly() {
        return false;
    }

    @Override
    public List<MethodNote> methods() {
        return List.of(new MethodNote(
                "Stress path from a file",
                "The stresses are joined by monotone cubics, which the line method integrates exactly. Nothing is solved here.",
                List.of(
                        "The file holds the largest principal stress of a linear elastic analysis, on the path into the material.",
                        "The mesh behind it was fine enough: no check can show that."),
                "Fritsch and Butland, A method for constructing local monotone piecewise cubic interpolants, 1984"));
    }

    @Override
    public SolvedPart solve(double[] parameters, double length, Progress progress) {
        Sample sample = newSample(progress);
        sample.moveTo(parameters);
        Results.Builder results = Results.builder();
        OptionalDouble step = path.coarseStep(length);
        if (step.isPresent()) {
            results.warning("The path is too coarse for the material length: near the root its points are "
                    + NotchDoubts.metres(step.getAsDouble()) + " apart. Give points at most L/2, "
                    + NotchDoubts.metres(Method.POINT.reach(length)) + ", apart over the first 2 L.");
        } else if (path.steepestStep(length) > STEEP) {
            results.warning("The path is too coarse for its gradient: near the root the stress falls by "
                    + Numbers.format(100 * path.steepestStep(length), 2)
                    + " % from one point to the next. Add points until that is below " + Numbers.format(100 * STEEP)
                    + " %.");
        }
        return new SolvedPart(sample, Optional.empty(), Double.NaN, Double.NaN, Double.NaN, results.build());
    }
}
