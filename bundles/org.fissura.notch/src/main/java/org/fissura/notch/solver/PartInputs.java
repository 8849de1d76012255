package org.fissura.notch.solver;

import java.util.List;
import java.util.Optional;
import org.fissura.analysis.Export;
import org.fissura.analysis.Scope;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.MethodNote;
import org.fissura.model.meta.Elements;
import org.fissura.model.notches.NotchedPart;
import org.fissura.model.notches.WidePlateHole;
import org.fissura.model.notchfields.FieldNotch;
import org.fissura.model.notchfields.PathNotch;
import org.fissura.model.specimens.NotchShape;
import org.fissura.notch.NotchField;

/** A notched part as a function of the parameters, in SI. Threads may share it. */
interface PartInputs {
    /** One thread's view of the part, moved from sample to sample. Unless the part is costly, it allocates nothing. */
    interface Sample extends NotchField {
        /** Throws {@link InputException} for numbers that make no part. */
        void moveTo(double[] parameters);

        /** The stress to which Kt and Kf refer, or NaN if there is none. */
        double nominalStress();

        /** The radius at the root, or NaN if it is unknown. At a sharp corner it is zero, and the root's stress is infinite. */
        double radius();

        /** The angle between the flanks, or NaN if it is unknown. */
        double angle();

        /** The axial force, or NaN if the part's load is not known as one. */
        double force();

        /** The bending moment, or NaN if the part's load is not known as one. */
        double moment();
    }

    /**
     * Reads the part through the scope, and checks it at the nominal parameters.
     *
     * @param length the nominal material length, or an estimate of it, for which a mesh is refined
     */
    static PartInputs of(NotchedPart part, Scope scope, double length, Progress progress) {
        if (part instanceof WidePlateHole hole) {
            return new HoleInputs(hole, scope);
        }
        if (part instanceof NotchShape shape) {
            return new ShapePart(shape, scope, length, progress);
        }
        if (part instanceof FieldNotch notch) {
            return new FieldInputs(notch, scope, length, progress);
        }
        if (part instanceof PathNotch path) {
            return new PathInputs(path, scope, progress);
        }
        throw new InputException(Elements.place(part), "No solver reads this kind of part.");
    }

    Sample newSample(Cancellation cancellation);

    /** Whether each sample is a finite element solution. */
    boolean isCostly();

    /** As {@link Computation#samplingWarnings}. */
    default List<Problem> samplingWarnings(Cancellation cancellation) {
        return List.of();
    }

    List<MethodNote> methods();

    /** The files that it can write for other programs. */
    default List<Export> exports() {
        return List.of();
    }

    /** The part at these parameters with all that a person looks at, and its warnings for this material length. */
    SolvedPart solve(double[] parameters, double length, Progress progress);

    /** Pictures of the whole part that {@link #solve} leaves out, since a check or a sweep shows none. */
    default List<MeshResult> pictures(double[] parameters, double length, Progress progress) {
        return List.of();
    }

    /** The same part with another radius at the root, solved coarsely for a chart; empty if it has none or it does not fit. */
    default Optional<Sample> withRadius(double[] parameters, double radius, double length, Progress progress) {
        return Optional.empty();
    }
}
