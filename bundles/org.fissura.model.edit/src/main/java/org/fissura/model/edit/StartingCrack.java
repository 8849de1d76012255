package org.fissura.model.edit;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.model.Model;
import org.fissura.model.assessment.AssessmentPackage;
import org.fissura.model.base.Analysis;
import org.fissura.model.cracks.BlockLoad;
import org.fissura.model.cracks.ConstantAmplitude;
import org.fissura.model.cracks.Crack;
import org.fissura.model.cracks.CrackLoad;
import org.fissura.model.cracks.CracksPackage;
import org.fissura.model.cracks.LoadLevel;
import org.fissura.model.geometries.BuriedCrack;
import org.fissura.model.geometries.CompactTension;
import org.fissura.model.geometries.CrackGeometry;
import org.fissura.model.geometries.GeometriesFactory;
import org.fissura.model.geometries.GeometriesPackage;
import org.fissura.model.geometries.GeometryPoint;
import org.fissura.model.geometries.MiddleTension;
import org.fissura.model.geometries.SingleEdgeBend;
import org.fissura.model.geometries.SurfaceCrack;
import org.fissura.model.geometries.TabulatedGeometry;
import org.fissura.model.inspections.InspectionPlan;
import org.fissura.model.materials.Material;
import org.fissura.model.materials.MaterialsPackage;
import org.fissura.model.materials.Paris;
import org.fissura.model.meta.References;
import org.fissura.model.parameters.MomentDistribution;

/** Lets a new crack, and a new analysis of one, run as it starts. */
final class StartingCrack {
    private static final String STARTING =
            "Starting values, for a ferritic steel. Replace them with those of your own.";
    private static final List<String> STRESSES = List.of("0 MPa", "100 MPa");
    private static final List<String> FORCES = List.of("0 kN", "20 kN");

    private static final String SIZE = "1 mm";

    /** The least that the formula of a C(T) specimen allows is a fifth of its width. */
    private static final String COMPACT_SIZE = "12.5 mm";

    private StartingCrack() {}

    /** Within an edit. An element that has nothing to do with cracks stays as it is. */
    static void give(EObject element) {
        if (element instanceof Analysis && element.eContainer() instanceof Model model) {
            startAnalysis(model, element);
        } else if (element instanceof Crack crack && crack.eContainer() instanceof Model model) {
            crack.setMaterial(material(model));
            Addition.of(crack, GeometriesPackage.Literals.CENTRE_CRACK).add();
            Addition.of(crack, CracksPackage.Literals.CONSTANT_AMPLITUDE).add();
        } else if (element instanceof CrackGeometry geometry && element.eContainer() instanceof Crack crack) {
            suit(crack, geometry);
        } else if (element instanceof CrackLoad && element.eContainer() instanceof Crack crack) {
            suitLoad(crack, element);
        } else if (element instanceof LoadLevel && element.eContainer().eContainer() instanceof Crack crack) {
            suitLoad(crack, element);
        }
    }

    private static void startAnalysis(Model model, EObject analysis) {
        for (EReference reference : References.of(analysis.eClass())) {
            if (reference.getEReferenceType().equals(CracksPackage.Literals.CRACK)
                    && reference.isRequired()
                    && !reference.isMany()
                    && !analysis.eIsSet(reference)) {
                EObject crack = Addition.of(model, CracksPackage.Literals.CRACK).add();
                analysis.eSet(reference, crack);
                if (analysis instanceof InspectionPlan plan) {
                    scatter(plan);
                }
            }
        }
        if (AssessmentPackage.Literals.DEFECT_ASSESSMENT.isInstance(analysis)) {
            Field.named(analysis, "cycles").set("100000");
        }
    }

    /** A plan has a probability to find only if something of its crack is random. */
    private static void scatter(InspectionPlan plan) {
        Crack crack = plan.getCrack();
        ((MomentDistribution) MakeRandom.bind(Field.named(crack, "size")).getDistribution()).setCov("0.5");
        MakeRandom.bind(Field.named(crack.getLoad(), "max")).setDescription("Highest stress of a cycle");
        plan.setService("600000");
        plan.setInterval("200000");
    }

    /** The newest material in which a crack can grow and fail, or else a new one. */
    private static Material material(Model model) {
        return model.getMaterials().stream()
                .filter(known -> known.getGrowthLaw() != null
                        && !Field.named(known, "toughness").text().isBlank())
                .reduce((earlier, later) -> later)
                .orElseGet(() -> {
                    Material made = (Material) Addition.of(model, MaterialsPackage.Literals.MATERIAL)
                            .add();
                    made.setName(Naming.free("steel", Naming.takenBeside(made)));
                    made.setDescription(STARTING);
                    made.setToughness("60 MPa*m^0.5");
                    Paris law = (Paris)
                            Addition.of(made, MaterialsPackage.Literals.PARIS).add();
                    law.setCoefficient("6.9e-12");
                    law.setExponent("3");
                    return made;
                });
    }

    private static void suit(Crack crack, CrackGeometry geometry) {
        Field halfLength = Field.named(crack, "halfLength");
        if (!(geometry instanceof SurfaceCrack || geometry instanceof BuriedCrack)) {
            halfLength.set("");
        } else if (halfLength.text().isBlank()) {
            halfLength.set("2 mm");
        }
        if (geometry instanceof TabulatedGeometry table) {
            addPoint(table, "0 mm", "1.12");
            addPoint(table, "50 mm", "2.83");
        }
        if (geometry instanceof CompactTension && SIZE.equals(crack.getSize())) {
            crack.setSize(COMPACT_SIZE);
        } else if (!takesForces(geometry) && isStartingSpecimen(crack)) {
            crack.setSize(SIZE);
        }
        if (crack.getLoad() != null) {
            suitLoad(crack, crack.getLoad());
        }
    }

    private static boolean takesForces(CrackGeometry geometry) {
        return geometry instanceof CompactTension
                || geometry instanceof SingleEdgeBend
                || geometry instanceof MiddleTension;
    }

    /** The size alone might be the user's own, and that must never shrink. */
    private static boolean isStartingSpecimen(Crack crack) {
        return COMPACT_SIZE.equals(crack.getSize())
                && crack.getLoad() instanceof ConstantAmplitude load
                && FORCES.equals(Arrays.asList(load.getMin(), load.getMax()));
    }

    /** Only loads that still have their starting values follow the geometry. */
    private static void suitLoad(Crack crack, EObject load) {
        boolean force = takesForces(crack.getGeometry());
        if (load instanceof BlockLoad block) {
            block.getLevels().forEach(level -> suitLoad(crack, level));
        } else if (load instanceof ConstantAmplitude || load instanceof LoadLevel) {
            Field min = Field.named(load, "min");
            Field max = Field.named(load, "max");
            if (List.of(min.text(), max.text()).equals(force ? STRESSES : FORCES)) {
                min.set((force ? FORCES : STRESSES).get(0));
                max.set((force ? FORCES : STRESSES).get(1));
            }
        }
    }

    private static void addPoint(TabulatedGeometry table, String size, String factor) {
        GeometryPoint point = GeometriesFactory.eINSTANCE.createGeometryPoint();
        point.setSize(size);
        point.setFactor(factor);
        table.getPoints().add(point);
    }
}
