package org.fissura.ui.diagram.internal.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Text;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.Quantities;
import org.fissura.model.frames.FramesFactory;
import org.fissura.model.frames.LoadCase;
import org.fissura.model.frames.NodalLoad;
import org.fissura.model.meta.Hints;
import org.fissura.model.values.Parameters;
import org.fissura.ui.diagram.internal.canvas.Diagram;
import org.fissura.ui.diagram.internal.canvas.InlineField;
import org.fissura.ui.internal.UnitPreference;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.properties.ExpressionAssist;

/** Asks on the canvas for the range of a load. A bare number is in the display unit. */
final class LoadEntry {
    /** In SI; it picks the unit that a frame's loads are given in. */
    private static final double TYPICAL = 1e5;

    private LoadEntry() {}

    static Unit unitOf(EAttribute component) {
        return UnitPreference.current()
                .of(Hints.dimension(component).orElseThrow().symbol(), TYPICAL);
    }

    /** The setter is run within an edit, and returns the load. */
    static void ask(
            Diagram diagram,
            Location at,
            EAttribute component,
            Optional<String> present,
            BiFunction<Model, String, EObject> setter) {
        Unit unit = unitOf(component);
        String positive =
                switch (component.getName()) {
                    case "fx" -> "to the right";
                    case "fy" -> "upward";
                    default -> "anticlockwise";
                };
        diagram.say(
                "Type the range in " + unit.symbol() + " or with a unit, positive " + positive + ", and press Enter.");
        Text text = new InlineField(
                        diagram,
                        diagram.camera().toPixel(at),
                        present.orElse(""),
                        typed -> typed.isBlank()
                                || diagram.edit("Set Load", model -> {
                                    String range = Quantities.withUnit(typed, unit);
                                    Quantities.value(range, unit, Parameters.of(model, problem -> {}));
                                    return List.of(setter.apply(model, range));
                                }))
                .text();
        text.setMessage(unit.symbol());
        ModelDocument document = diagram.context().document();
        document.model()
                .ifPresent(model -> ExpressionAssist.attach(
                        text,
                        document,
                        new Field(standIn(model), component),
                        typed -> Quantities.withUnit(typed, unit)));
    }

    /** The load may not exist yet, so advice is sought for one in a model with the same parameters. */
    private static NodalLoad standIn(Model model) {
        Model scratch = ModelFactory.eINSTANCE.createModel();
        scratch.getParameters().addAll(EcoreUtil.copyAll(model.getParameters()));
        LoadCase loads = FramesFactory.eINSTANCE.createLoadCase();
        scratch.getLoadCases().add(loads);
        loads.getLoads().add(FramesFactory.eINSTANCE.createNodalLoad());
        return loads.getLoads().get(0);
    }
}
