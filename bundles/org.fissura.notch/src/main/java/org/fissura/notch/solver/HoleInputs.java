package org.fissura.notch.solver;

import java.util.List;
import java.util.Optional;
import org.fissura.analysis.Scope;
import org.fissura.core.Cancellation;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.model.notches.NotchesPackage;
import org.fissura.model.notches.WidePlateHole;
import org.fissura.model.values.Input;
import org.fissura.notch.KirschHole;
import org.fissura.notch.Method;
import org.fissura.notch.NotchField;
import org.fissura.notch.NotchProfile;

/** A hole in a wide plate. All holes are alike, so one profile, scaled, serves every radius and stress. */
final class HoleInputs implements PartInputs {
    /** In radii: the plate has no end, but a path needs one. */
    private static final double DEPTH = 0x1p20;

    private static final NotchField TENSION = NotchProfile.of(new KirschHole(1, 1), DEPTH);
    private static final NotchField COMPRESSION = NotchProfile.of(new KirschHole(1, -1), DEPTH);

    private final Input radius;
    private final Input stress;

    HoleInputs(WidePlateHole hole, Scope scope) {
        this(
                scope.input(hole, NotchesPackage.Literals.WIDE_PLATE_HOLE__RADIUS),
                scope.input(hole, NotchesPackage.Literals.WIDE_PLATE_HOLE__STRESS));
    }

    private HoleInputs(Input radius, Input stress) {
        this.radius = radius;
        this.stress = stress;
    }

    private final class Hole implements Sample {
        private double size;
        private double remote;
        private NotchField unit = TENSION;

        @Override
        public void moveTo(double[] parameters) {
            size = radius.value(parameters);
            remote = stress.value(parameters);
            unit = remote < 0 ? COMPRESSION : TENSION;
        }

        @Override
        public double along(double distance) {
            return Math.abs(remote) * unit.along(distance / size);
        }

        @Override
        public double depth() {
            return DEPTH * size;
        }

        @Override
        public boolean offers(Method method) {
            return true;
        }

        @Override
        public double effective(Method method, double length) {
            return Math.abs(remote) * unit.effective(method, length / size);
        }

        @Override
        public double nominalStress() {
            return remote;
        }

        @Override
        public double radius() {
            return size;
        }

        @Override
        public double angle() {
            return 0;
        }

        @Override
        public double force() {
            return Double.NaN;
        }

        @Override
        public double moment() {
            return Double.NaN;
        }
    }

    private Sample at(double[] parameters) {
        Sample hole = new Hole();
        hole.moveTo(parameters);
        return hole;
    }

    @Override
    public Sample newSample(Cancellation cancellation) {
        return new Hole();
    }

    @Override
    public boolean isCostly() {
        return false;
    }

    @Override
    public List<MethodNote> methods() {
        return List.of(NotchNotes.KIRSCH);
    }

    @Override
    public SolvedPart solve(double[] parameters, double length, Progress progress) {
        Sample hole = at(parameters);
        return new SolvedPart(
                hole,
                Optional.of(new KirschHole(hole.radius(), hole.nominalStress())),
                Double.NaN,
                hole.radius(),
                0,
                Results.builder().build());
    }

    @Override
    public Optional<Sample> withRadius(double[] parameters, double other, double length, Progress progress) {
        return Optional.of(new HoleInputs(Input.constant(other), stress).at(parameters));
    }
}
