package org.fissura.notch.solver;

import java.util.List;
import java.util.Optional;
import org.fissura.analysis.Export;
import org.fissura.analysis.Scope;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.MethodNote;
import org.fissura.model.specimens.NotchShape;
import org.fissura.model.specimens.SpecimensPackage;
import org.fissura.notch.Method;
import org.fissura.notch.NotchField;
import org.fissura.notch.PrincipalField;
import org.fissura.notch.shapes.Axis;
import org.fissura.notch.shapes.Interpolation;
import org.fissura.notch.shapes.Loading;
import org.fissura.notch.shapes.Proportions;
import org.fissura.notch.shapes.SettledField;
import org.fissura.notch.shapes.Solutions;
import org.fissura.notch.shapes.SpecimenField;
import org.fissura.notch.shapes.UnitSolution;

/** A ready shape. Its mesh is refined at the nominal parameters, and that level serves all samples. */
final class ShapePart implements PartInputs {
    private final ShapeInputs inputs;
    private final double tolerance;
    private final double nominalLength;
    private final boolean remesh;

    /** Whether the parameters do no more than scale the stresses. */
    private final boolean fixed;

    private final List<Axis> ranges;
    private final SettledField nominal;

    /** Null until a sample needs it, since a single run does not. */
    private Grid grid;

    private record Grid(Optional<Interpolation> interpolation) {}

    ShapePart(NotchShape shape, Scope scope, double length, Progress progress) {
        inputs = new ShapeInputs(shape, scope);
        tolerance = scope.setting(shape, SpecimensPackage.Literals.NOTCH_SHAPE__TOLERANCE)
                .orElseThrow();
        nominalLength = length;
        remesh = shape.isRemesh() && inputs.geometryVaries();
        fixed = inputs.reach().isEmpty();
        ranges = ShapeScatter.of(inputs, scope.parameters());
        try {
            nominal = refine(inputs.at(scope.parameters().nominal()), length, progress);
        } catch (NoAnswerException extreme) {
            throw new InputException(inputs.place, extreme.getMessage());
        }
    }

    private SettledField settle(ShapeInputs.Reading reading, double length, Progress progress) {
        boolean known = length == nominalLength
                && reading.bendingShare == nominal.field().bendingShare()
                && reading.specimen().equals(nominal.field().specimen());
        return known ? nominal : refine(reading, length, progress);
    }

    private SettledField refine(ShapeInputs.Reading reading, double length, Progress progress) {
        return SettledField.of(reading.specimen(), inputs.loading(), reading.bendingShare, length, tolerance, progress);
    }

    private synchronized Optional<Interpolation> interpolation(Cancellation cancellation) {
        if (grid == null) {
            grid = new Grid(Interpolation.of(
                    nominal.field().specimen(),
                    ranges,
                    nominal.level(),
                    inputs.loading(),
                    nominalLength,
                    cancellation));
        }
        return grid.interpolation;
    }

    @Override
    public Sample newSample(Cancellation cancellation) {
        return new ShapeSample(inputs.newReading(), cancellation);
    }

    @Override
    public List<Problem> samplingWarnings(Cancellation cancellation) {
        return fixed || remesh || interpolation(cancellation).isPresent()
                ? List.of()
                : List.of(Problem.warning(
                        inputs.place,
                        "The stresses change too much over the scatter of this part to be interpolated, so each sample is solved by itself. That is as accurate, but far slower. Take FORM or few samples"
                                + (inputs.geometryVaries()
                                        ? ", or set remesh so that studies spare their samples."
                                        : ".")));
    }

    @Override
    public boolean isCostly() {
        return remesh;
    }

    @Override
    public List<MethodNote> methods() {
        return ShapeResults.methods(inputs.form, inputs.geometryVaries(), remesh);
    }

    @Override
    public List<Export> exports() {
        if (inputs.form.isRound() && inputs.loading() != Loading.TENSION) {
            return List.of();
        }
        return List.of(new Export("inp", (file, parameters, progress) -> {
            ShapeInputs.Reading reading = inputs.at(parameters);
            ShapeResults.writeDeck(
                    file, settle(reading, nominalLength, progress).field(), reading);
        }));
    }

    @Override
    public SolvedPart solve(double[] parameters, double length, Progress progress) {
        ShapeInputs.Reading reading = inputs.at(parameters);
        SettledField settled = settle(reading, length, progress);
        SpecimenField field = settled.field();
        double stress = reading.nominalStress;
        PrincipalField near = new Scaled(field, stress);
        ShapeSample sample = new ShapeSample(reading, progress);
        sample.unit = field.profile();
        return new SolvedPart(
                sample,
                Optional.of(near),
                inputs.form.isRound() ? Double.NaN : reading.plateThickness,
                reading.depth,
                settled.error(),
                ShapeResults.of(settled, stress, length, tolerance));
    }

    @Override
    public List<MeshResult> pictures(double[] parameters, double length, Progress progress) {
        ShapeInputs.Reading reading = inputs.at(parameters);
        return ShapeResults.pictures(settle(reading, length, progress).field(), reading.nominalStress);
    }

    @Override
    public Optional<Sample> withRadius(double[] parameters, double radius, double length, Progress progress) {
        ShapeInputs.Reading reading = inputs.at(parameters);
        try {
            reading.setRadius(radius);
            if (!ShapeInputs.fits(reading.specimen())) {
                return Optional.empty();
            }
            ShapeSample sample = new ShapeSample(reading, progress);
            sample.unit = Solutions.of(reading.specimen(), 0, inputs.loading(), progress)
                    .field(reading.bendingShare)
                    .exact();
            return Optional.of(sample);
        } catch (InputException | NoAnswerException noPart) {
            return Optional.empty();
        }
    }

    private record Scaled(PrincipalField field, double factor) implements PrincipalField {
        @Override
        public double at(double x, double y, double z) {
            return factor * field.at(x, y, z);
        }

        @Override
        public boolean isPlane() {
            return field.isPlane();
        }
    }

    private final class ShapeSample implements Sample {
        private final ShapeInputs.Reading reading;
        private final Cancellation cancellation;
        private final NotchField nominalProfile = nominal.field().profile();
        private final double[] proportions = new double[Proportions.COUNT];
        private boolean started;

        /** Null where every sample is solved. */
        private Interpolation.Reader reader;

        /** The stresses over the nominal stress. */
        private NotchField unit = nominalProfile;

        ShapeSample(ShapeInputs.Reading reading, Cancellation cancellation) {
            this.reading = reading;
            this.cancellation = cancellation;
        }

        @Override
        public void moveTo(double[] parameters) {
            reading.moveTo(parameters);
            if (fixed) {
                unit = nominalProfile;
                return;
            }
            if (!started && !remesh) {
                reader = interpolation(cancellation)
                        .map(Interpolation::newReader)
                        .orElse(null);
                started = true;
            }
            double path = inputs.form.pathLength(reading.fullWidth, reading.depth);
            unit = reader != null && reader.moveTo(reading.proportions(proportions), reading.rootRadius, path)
                    ? reader
                    : solved();
        }

        private NotchField solved() {
            UnitSolution solution = inputs.geometryVaries()
                    ? UnitSolution.of(reading.specimen(), nominal.level(), inputs.loading(), cancellation)
                    : nominal.field().solution();
            return solution.field(reading.bendingShare).exact();
        }

        @Override
        public double along(double distance) {
            return reading.nominalStress * unit.along(distance);
        }

        @Override
        public double depth() {
            return unit.depth();
        }

        @Override
        public boolean offers(Method method) {
            return true;
        }

        @Override
        public double effective(Method method, double length) {
            return reading.nominalStress * unit.effective(method, length);
        }

        @Override
        public double nominalStress() {
            return reading.nominalStress;
        }

        @Override
        public double radius() {
            return reading.rootRadius;
        }

        @Override
        public double angle() {
            // The step of a shoulder is square to its shank.
            return inputs.form.isShoulder() ? Math.PI / 2 : reading.flankAngle;
        }

        @Override
        public double force() {
            return reading.axialForce;
        }

        @Override
        public double moment() {
            return reading.bendingMoment;
        }
    }
}
