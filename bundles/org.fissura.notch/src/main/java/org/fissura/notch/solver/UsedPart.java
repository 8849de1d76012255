package org.fissura.notch.solver;

import java.util.Arrays;
import java.util.Locale;
import org.fissura.analysis.Scope;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.model.meta.Elements;
import org.fissura.model.notches.DistanceMethod;
import org.fissura.model.notches.NotchedPart;
import org.fissura.notch.Method;

/** A notched part that is meshed for one length, and solved once at the nominal parameters. */
final class UsedPart {
    /** Typical of a steel. It only sets the first mesh, where the length is what is sought. */
    static final double FIRST_LENGTH = 5e-5;

    final PartInputs inputs;
    final SolvedPart nominal;
    private final double[] parameters;
    private final double length;
    private final Place place;

    UsedPart(NotchedPart part, Scope scope, double length, Progress progress) {
        this.length = length;
        place = Elements.place(part);
        parameters = scope.parameters().nominal();
        inputs = PartInputs.of(part, scope, length, progress);
        nominal = inputs.solve(parameters, length, progress);
        NotchDoubts.requireTension(nominal.stresses(), place);
    }

    SolvedPart at(double[] other, Progress progress) {
        return Arrays.equals(other, parameters) ? nominal : inputs.solve(other, length, progress);
    }

    /** Throws {@link InputException}, at the place of the method, for a stress path and a method that needs a field. */
    void requireOffered(Method method, Place methodPlace) {
        if (!nominal.stresses().offers(method)) {
            NotchDoubts.requireMethod(nominal.stresses(), method, length, methodPlace);
        }
    }

    /**
     * Gives the scope the part's own warnings, and those for a region of this length and for the net section.
     *
     * @param used NaN if no length was found
     */
    void warn(Method method, double used, Scope scope) {
        nominal.extras().warnings().forEach(warning -> scope.warn(place, warning));
        if (used > 0) {
            NotchDoubts.leaving(nominal, method, used).ifPresent(warning -> scope.warn(place, warning));
        }
    }

    /** Adds what tells where the root is and how good the mesh. The warnings went to the scope. */
    static void describe(SolvedPart solved, Results.Builder results) {
        if (solved.error() > 0) {
            results.scalar("meshError", "Estimated error of the mesh, as a share", solved.error(), "");
        }
        solved.extras().scalars().forEach(one -> results.scalar(one.name(), one.label(), one.value(), one.unit()));
        solved.extras().texts().forEach(one -> results.text(one.name(), one.label(), one.value()));
        solved.extras().tables().forEach(results::table);
    }

    static Method method(DistanceMethod chosen) {
        return Method.valueOf(chosen.getName().toUpperCase(Locale.ROOT));
    }
}
