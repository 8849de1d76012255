package org.fissura.model.check;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.Member;
import org.fissura.model.frames.Node;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;
import org.fissura.model.values.Parameters;

/** A member's two nodes lie apart. */
final class MembersHaveLength implements Rule {
    private static final double SHORTEST = 1e-9;

    @Override
    public void check(EObject element, Parameters parameters, Consumer<Problem> problems) {
        if (element instanceof Member member && member.getFrom() != null && member.getTo() != null) {
            double dx = coordinate(member.getTo(), FramesPackage.Literals.NODE__X, parameters)
                    - coordinate(member.getFrom(), FramesPackage.Literals.NODE__X, parameters);
            double dy = coordinate(member.getTo(), FramesPackage.Literals.NODE__Y, parameters)
                    - coordinate(member.getFrom(), FramesPackage.Literals.NODE__Y, parameters);
            if (Math.hypot(dx, dy) < SHORTEST) {
                problems.accept(Problem.error(
                        Elements.place(member),
                        "The member has zero length: its nodes '"
                                + member.getFrom().getName() + "' and '"
                                + member.getTo().getName()
                                + "' are at the same point. Move a node, or choose another."));
            }
        }
    }

    /** NaN where another rule has something to report. */
    private static double coordinate(Node node, EAttribute axis, Parameters parameters) {
        try {
            return parameters.input(node, axis).map(Input::nominal).orElse(Double.NaN);
        } catch (InputException reportedElsewhere) {
            return Double.NaN;
        }
    }
}
