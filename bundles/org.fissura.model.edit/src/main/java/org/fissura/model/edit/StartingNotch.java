package org.fissura.model.edit;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.core.expressions.Expression;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.References;
import org.fissura.model.notches.NotchFatigue;
import org.fissura.model.notches.NotchMaterial;
import org.fissura.model.notches.NotchedPart;
import org.fissura.model.notches.NotchesPackage;
import org.fissura.model.notchfields.FieldNotch;
import org.fissura.model.notchfields.PathNotch;
import org.fissura.model.specimens.EdgeNotches;
import org.fissura.model.specimens.SpecimensPackage;

/** Lets a new notched part, and a new analysis of one, run as they start. */
final class StartingNotch {
    static final String STARTING = "Starting values, for a steel. Replace them with those of your own.";

    /** Thresholds are measured in tension, and a lower ratio would start with a warning. */
    static final String RATIO = "0.1";

    private StartingNotch() {}

    /** Within an edit. An element that has nothing to do with notches stays as it is. */
    static void give(EObject element) {
        if (!(element.eContainer() instanceof Model model)) {
            return;
        }
        if (element instanceof NotchMaterial material) {
            material.setName(Naming.free("steel", Naming.takenBeside(material)));
            material.setDescription(STARTING);
        } else if (element instanceof FieldNotch notch) {
            boolean bare = model.getBodies().isEmpty();
            notch.setField(StartingBody.stresses(model));
            if (bare && !model.getBodies().isEmpty()) {
                Addition.of(model.getBodies().get(0), BodiesPackage.Literals.ROUND_HOLE)
                        .add();
            }
        } else if (element instanceof PathNotch path) {
            path.setFile(StartingFile.file(model, "path.csv"));
        } else if (element instanceof Analysis) {
            if (element instanceof NotchFatigue fatigue) {
                fatigue.setRatio(RATIO);
            }
            StartingNotchLife.give(model, element);
            References.of(element.eClass()).stream()
                    .filter(reference -> reference.isRequired() && !reference.isMany() && !element.eIsSet(reference))
                    .forEach(reference -> provide(model, element, reference));
        }
    }

    /** The limit state of the model's first notch. */
    static Optional<String> firstMargin(Model model) {
        return model.getAnalyses().stream()
                .filter(analysis -> analysis instanceof NotchFatigue && Expression.isName(Elements.name(analysis)))
                .findFirst()
                .map(notch -> notch.getName() + ".margin");
    }

    private static void provide(Model model, EObject analysis, EReference reference) {
        EClass wanted = reference.getEReferenceType();
        if (wanted.equals(NotchesPackage.Literals.NOTCH_MATERIAL)) {
            analysis.eSet(reference, Addition.of(model, wanted).add());
        } else if (wanted.equals(NotchesPackage.Literals.NOTCHED_PART)) {
            analysis.eSet(reference, part(model, analysis));
        }
    }

    private static EdgeNotches part(Model model, EObject analysis) {
        EdgeNotches plate = (EdgeNotches)
                Addition.of(model, SpecimensPackage.Literals.EDGE_NOTCHES).add();
        if (analysis.eCrossReferences().stream().anyMatch(NotchedPart.class::isInstance)) {
            // Two notches give a length only if the blunter one carries more.
            plate.setRadius("3 mm");
            plate.setForce("19 kN");
        } else {
            StartingNotchThreshold.sharpen(analysis, plate);
            StartingNotchLife.overload(analysis, plate);
        }
        return plate;
    }
}
