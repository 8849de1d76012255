package org.fissura.model.edit;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.model.Model;
import org.fissura.model.ModelPackage;
import org.fissura.model.base.Analysis;
import org.fissura.model.curves.CurvePoint;
import org.fissura.model.curves.CurvesFactory;
import org.fissura.model.curves.CurvesPackage;
import org.fissura.model.curves.TabulatedCurve;
import org.fissura.model.edit.internal.FrameDefaults;
import org.fissura.model.formats.FormatsPackage;
import org.fissura.model.frames.FrameFatigue;
import org.fissura.model.hotspots.CycleChannel;
import org.fissura.model.hotspots.HotspotsPackage;
import org.fissura.model.meta.References;
import org.fissura.model.spectra.SpectraPackage;
import org.fissura.model.spectra.SpectrumPoints;

/** Gives a new element the curve and the parts without which it could not run. */
final class StartingParts {
    static final String CURVE = "Starting values. Replace them with those of your own detail.";

    private StartingParts() {}

    static void give(EObject element) {
        StartingFile.give(element);
        StartingOutside.give(element);
        if (!StartingFracture.give(element)) {
            StartingBody.give(element);
        }
        StartingWind.give(element);
        StartingNotch.give(element);
        if (HotspotsPackage.Literals.MESH_FATIGUE.isInstance(element)) {
            // The first channel is the one that the phases of others are measured from.
            ((CycleChannel) Addition.of(element, HotspotsPackage.Literals.CYCLE_CHANNEL)
                            .add())
                    .setPhase(null);
        }
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (element.eIsSet(reference)) {
                continue;
            }
            if (reference.isContainment()) {
                addFirstPart(element, reference);
            } else if (!reference.isMany() && element instanceof Analysis) {
                chooseCurve(element, reference);
            }
        }
        if (element instanceof TabulatedCurve table) {
            addPoint(table, "200 MPa", "2e5");
            addPoint(table, "80 MPa", "3e6");
        } else if (element instanceof SpectrumPoints) {
            Field.named(
                            Addition.of(element, SpectraPackage.Literals.SPECTRUM_POINT)
                                    .add(),
                            "frequency")
                    .set("10 Hz");
        }
        startLoad(element);
        StartingCrack.give(element);
        StartingStudy.give(element);
        if (element instanceof Analysis analysis && analysis.eContainer() instanceof Model model) {
            // It stands after the analyses that it has brought, as it runs after them.
            model.getAnalyses().move(model.getAnalyses().size() - 1, analysis);
        }
    }

    /** For the analyses that take their load in one of several ways, so that no one field is required. */
    private static void startLoad(EObject element) {
        if (element instanceof FrameFatigue fatigue) {
            FrameDefaults.load(fatigue);
        } else if (FormatsPackage.Literals.LOGNORMAL_FORMAT.isInstance(element)) {
            Field.named(element, "equivalentRange").set("30 MPa");
        } else if (FormatsPackage.Literals.FIRST_PASSAGE.isInstance(element)) {
            Field.named(element, "overloadRate").set("1e-4 / 1 year");
        }
    }

    /** A part that refers to other elements is left to the user, since there may be none to refer to. */
    private static void addFirstPart(EObject element, EReference holder) {
        if (holder.isRequired() && (holder.isMany() || element instanceof Analysis)) {
            Addition.to(element, holder).stream()
                    .filter(part -> References.of(part.type()).isEmpty())
                    .findFirst()
                    .ifPresent(Addition::add);
        }
    }

    /** The newest curve. One is made only for an analysis that has no meaning without it. */
    private static void chooseCurve(EObject analysis, EReference reference) {
        EClass wanted = reference.getEReferenceType();
        if (!CurvesPackage.Literals.SN_CURVE.isSuperTypeOf(wanted)) {
            return;
        }
        List<EObject> known = References.choices(analysis, reference);
        if (!known.isEmpty()) {
            analysis.eSet(reference, known.get(known.size() - 1));
        } else if (reference.isRequired()) {
            EClass kind = wanted.isAbstract() ? CurvesPackage.Literals.DETAIL_CATEGORY : wanted;
            EObject curve = new Addition(analysis.eContainer(), ModelPackage.Literals.MODEL__SN_CURVES, kind).add();
            Field.named(curve, "description").set(CURVE);
            analysis.eSet(reference, curve);
        }
    }

    private static void addPoint(TabulatedCurve table, String stress, String cycles) {
        CurvePoint point = CurvesFactory.eINSTANCE.createCurvePoint();
        point.setStress(stress);
        point.setCycles(cycles);
        table.getPoints().add(point);
    }
}
