package org.fissura.model.edit;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.model.Model;
import org.fissura.model.assessment.AssessmentPackage;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.bodies.SpaceFrame;
import org.fissura.model.climates.ClimatesPackage;
import org.fissura.model.cohesion.CohesionPackage;
import org.fissura.model.cracks.CracksPackage;
import org.fissura.model.curves.CurvesPackage;
import org.fissura.model.damage.DamagePackage;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.hotspots.HotspotsPackage;
import org.fissura.model.inspections.InspectionsPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.notches.NotchesPackage;
import org.fissura.model.notchuses.NotchusesPackage;
import org.fissura.model.solutions.SolutionsPackage;
import org.fissura.model.spectra.SpectraPackage;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.model.wind.WindPackage;

/** The models to start from. All but the empty one run as they are. */
public enum Starter {
    DRAWING(
            Discipline.FRAMES,
            "Draw a New Frame",
            "frame",
            "An empty sheet. The first member brings a material and a section, and the first load a fatigue analysis."),
    PORTAL(
            Discipline.FRAMES,
            "Portal Frame",
            "portal",
            "The life of a steel portal under a cyclic side load, by the damage at its hinges."),
    LEVELS(
            Discipline.STRESS_LIFE,
            "Stress Levels",
            "levels",
            "The life of a welded detail under one or more stress ranges, by Miner's sum on an S-N curve."),
    SPECTRUM(
            Discipline.STRESS_LIFE,
            "Stress Spectrum",
            "spectrum",
            "The life of a welded detail under a random stress that is given by its PSD."),
    GROWTH(
            Discipline.CRACKS,
            "Growing Crack",
            "crack",
            "The critical size of a crack in a steel plate, and the cycles that it takes to grow there."),
    DEFECT(
            Discipline.CRACKS,
            "Defect Assessment",
            "defect",
            "Whether a crack that was found is acceptable, and when to inspect it again."),
    INSPECTION(
            Discipline.CRACKS,
            "Inspection Plan",
            "inspection",
            "The probability that a crack of uncertain size fails the part, with inspections and repair."),
    PART(
            Discipline.FINITE_ELEMENTS,
            "Draw a Plane Part",
            "part",
            "The stresses in a loaded plate. Drag its corners, and add holes and fillets."),
    HOT_SPOTS(
            Discipline.FINITE_ELEMENTS,
            "Fatigue on a Mesh",
            "plate",
            "A map of the life over a plate with a hole under a cyclic force, and its hot spots."),
    NOTCH(
            Discipline.NOTCHES,
            "Notch Fatigue Limit",
            "notch",
            "Whether a notched plate survives a constant amplitude indefinitely, by critical distances."),
    NOTCH_LIFE(
            Discipline.NOTCHES,
            "Notch Life",
            "notch",
            "The cycles that a notched plate lasts above its fatigue limit, by critical distances."),
    SIGN(
            Discipline.WIND,
            "Space Frame in the Wind",
            "sign",
            "The damage a year of a post with a sign, over all the winds of a site. Add joints and beams to it."),
    BEAM(
            Discipline.FRACTURE,
            "Notched Concrete Beam",
            "beam",
            "The load curve, the peak load and the crack of a beam in three-point bending."),
    LIMIT_STATE(
            Discipline.RELIABILITY,
            "Limit State",
            "limit",
            "The probability that a formula of random parameters is zero or less. It starts as R - S.");

    private final Discipline discipline;
    private final String title;
    private final String fileName;
    private final String description;

    Starter(Discipline discipline, String title, String fileName, String description) {
        this.discipline = discipline;
        this.title = title;
        this.fileName = fileName;
        this.description = description;
    }

    public static List<Starter> of(Discipline discipline) {
        return Stream.of(values())
                .filter(starter -> starter.discipline == discipline)
                .toList();
    }

    public String title() {
        return title;
    }

    /** The name to propose, without its extension. */
    public String fileName() {
        return fileName;
    }

    public String description() {
        return description;
    }

    /** Fills an empty model, and returns the element whose values the user will want to see first. */
    public EObject fill(Model model) {
        return switch (this) {
            case DRAWING -> model;
            case PORTAL -> add(model, FramesPackage.Literals.FRAME_FATIGUE, "cycles", "500000");
            case LEVELS -> levels(model);
            case SPECTRUM -> spectrum(model);
            case GROWTH -> first(add(model, CracksPackage.Literals.CRACK_GROWTH, "cycles", "800000"), "crack");
            case DEFECT -> defect(model);
            case INSPECTION -> add(model, InspectionsPackage.Literals.INSPECTION_PLAN);
            case PART -> pulledPlate(model, "100 kN");
            case HOT_SPOTS -> hotSpots(model);
            case NOTCH -> notch(model);
            case NOTCH_LIFE -> first(add(model, NotchusesPackage.Literals.NOTCH_LIFE), "part");
            case SIGN -> sign(model);
            case BEAM -> first(first(add(model, CohesionPackage.Literals.COHESIVE_FRACTURE), "part"), "material");
            case LIMIT_STATE -> add(model, StudiesPackage.Literals.RELIABILITY);
        };
    }

    private static EObject levels(Model model) {
        EObject level = first(add(model, DamagePackage.Literals.BLOCK_FATIGUE), "levels");
        Field.named(level, "stressRange").set("160 MPa");
        return level;
    }

    private static EObject spectrum(Model model) {
        add(model, CurvesPackage.Literals.DETAIL_CATEGORY, "description", StartingParts.CURVE);
        EObject fatigue = add(model, SpectraPackage.Literals.SPECTRAL_FATIGUE);
        EObject band = first(add(fatigue, SpectraPackage.Literals.SPECTRUM_BANDS), "bands");
        Field.named(band, "density").set("25 MPa^2/Hz");
        return band;
    }

    private static EObject defect(Model model) {
        EObject assessment = add(model, AssessmentPackage.Literals.DEFECT_ASSESSMENT, "medium", "inert");
        Field.named(assessment, "cycles").set("600000");
        Field.named(model.getMaterials().get(0), "yieldStrength").set("355 MPa");
        return assessment;
    }

    private static EObject pulledPlate(Model model, String force) {
        EObject load = first(add(model, SolutionsPackage.Literals.STATIC_ANALYSIS), "loads");
        Field.named(load, "fx").set(force);
        return load;
    }

    private static EObject hotSpots(Model model) {
        EObject load = pulledPlate(model, "50 kN");
        add(model.getBodies().get(0), BodiesPackage.Literals.ROUND_HOLE);
        add(model, HotspotsPackage.Literals.MESH_FATIGUE);
        return load;
    }

    private static EObject notch(Model model) {
        EObject plate = first(add(model, NotchesPackage.Literals.NOTCH_FATIGUE), "part");
        Field.named(plate, "force").set("15 kN");
        return plate;
    }

    private static EObject sign(Model model) {
        EObject climate = add(model, ClimatesPackage.Literals.WIND_FATIGUE);
        ((SpaceFrame) model.getBodies().get(0)).getJoints().get(1).setZ("8 m");
        Field.named(model.getExposures().get(0), "drag").set("1.2");
        add(model.getExposures().get(0), WindPackage.Literals.WIND_AREA, "area", "12 m^2");
        return climate;
    }

    private static EObject first(EObject owner, String reference) {
        return Elements.targets(owner, (EReference) owner.eClass().getEStructuralFeature(reference))
                .get(0);
    }

    private static EObject add(EObject parent, EClass type) {
        return Addition.of(parent, type).add();
    }

    private static EObject add(EObject parent, EClass type, String field, String value) {
        EObject element = add(parent, type);
        Field.named(element, field).set(value);
        return element;
    }
}
