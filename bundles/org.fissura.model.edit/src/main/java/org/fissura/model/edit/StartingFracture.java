package org.fissura.model.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.bodies.Body;
import org.fissura.model.bodies.Gauge;
import org.fissura.model.bodies.HeldFreedoms;
import org.fissura.model.bodies.Pad;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.bodies.Slit;
import org.fissura.model.boundaries.BoundariesPackage;
import org.fissura.model.boundaries.BoundaryAnalysis;
import org.fissura.model.cohesion.CohesionPackage;
import org.fissura.model.cohesion.CrackPath;
import org.fissura.model.cohesion.PathPoint;
import org.fissura.model.cracks.Crack;
import org.fissura.model.edit.internal.Box;
import org.fissura.model.edit.internal.FractureDrawing;
import org.fissura.model.edit.internal.Handle;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.OutlineDrawing;
import org.fissura.model.edit.internal.OutlineGeometry;
import org.fissura.model.edit.internal.OutlineLoading;
import org.fissura.model.edit.internal.PlaceNames;
import org.fissura.model.edit.internal.Position;
import org.fissura.model.edit.internal.Side;
import org.fissura.model.geometries.DrawnCrack;
import org.fissura.model.geometries.GeometriesPackage;
import org.fissura.model.intensities.IntensitiesPackage;
import org.fissura.model.materials.Material;
import org.fissura.model.materials.MaterialsPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.solutions.Force;
import org.fissura.model.solutions.SolutionsPackage;

/** Lets a new analysis by boundary elements, and a new notch, pad, gauge or path, run as it starts. */
final class StartingFracture {
    private static final Unit MILLIMETRE = Unit.parse("mm");

    private StartingFracture() {}

    /** Within an edit. Returns whether the element is one of these. */
    static boolean give(EObject element) {
        if (element instanceof BoundaryAnalysis analysis) {
            start(analysis);
            return true;
        }
        if (element instanceof DrawnCrack drawn) {
            start(drawn);
            return true;
        }

        boolean piece = Stream.of(Slit.class, Pad.class, Gauge.class, CrackPath.class, PathPoint.class)
                .anyMatch(kind -> kind.isInstance(element));
        if (piece && PlaceNames.bodyOf(element).orElse(null) instanceof PlanePart part) {
            place(new OutlineGeometry(part), element);
        }
        return piece;
    }

    private static void start(BoundaryAnalysis analysis) {
        Model model = (Model) analysis.eContainer();
        boolean cohesive = CohesionPackage.Literals.COHESIVE_FRACTURE.isInstance(analysis);
        boolean table = IntensitiesPackage.Literals.INTENSITY_TABLE.isInstance(analysis);
        PlanePart part = analysis.getPart();
        if (part == null || (table && part.getSlits().isEmpty())) {
            part = beam(model, cohesive);
            analysis.setPart(part);
        }
        if (cohesive && hasUntouchedSteel(part) && !isSolvedByFiniteElements(part)) {
            part.setMaterial(concrete(model));
        }
        load(analysis);
        if (table) {
            suitFinalSize(analysis);
        }
    }

    /** A crack that still has its starting size takes that of the notch in a new table, which starts there. */
    private static void start(DrawnCrack drawn) {
        Model model = (Model) EcoreUtil.getRootContainer(drawn);
        if (drawn.getTable() != null) {
            return;
        }
        List<Body> known = List.copyOf(model.getBodies());
        BoundaryAnalysis table = (BoundaryAnalysis)
                Addition.of(model, IntensitiesPackage.Literals.INTENSITY_TABLE).add();
        drawn.eSet(GeometriesPackage.Literals.DRAWN_CRACK__TABLE, table);
        // The stress of the starting beam's bending, 6 M / (B W^2), so that the crack's load can stay a stress.
        if (!known.contains(table.getPart())) {
            Field.named(table, "referenceStress").set("0.6 MPa");
        }
        OutlineGeometry geometry = new OutlineGeometry(table.getPart());
        List<Location> ends = ends(geometry, table.getPart().getSlits().get(0));
        if (ends.size() == 2 && drawn.eContainer() instanceof Crack crack && "1 mm".equals(crack.getSize())) {
            crack.setSize(MILLIMETRE.format(size(geometry, ends), 6));
        }
    }

    /** The length of a notch from the boundary, or half that of one inside the part. */
    private static double size(OutlineGeometry geometry, List<Location> ends) {
        return ends.get(0).distance(ends.get(1)) / (geometry.isOnBoundary(ends.get(0)) ? 1 : 2);
    }

    /** A material that the user has made their own is never replaced. */
    private static boolean hasUntouchedSteel(PlanePart part) {
        return part.getMaterial() != null
                && StartingBody.STEEL.equals(part.getMaterial().getDescription())
                && "200 GPa".equals(part.getMaterial().getYoungsModulus())
                && !OutlineLoading.cracks(part.getMaterial());
    }

    private static boolean isSolvedByFiniteElements(PlanePart part) {
        return ((Model) part.eContainer())
                .getAnalyses().stream()
                        .anyMatch(other -> !(other instanceof BoundaryAnalysis)
                                && other.eCrossReferences().contains(part));
    }

    /** In three-point bending over a span of four depths, with a notch of 0.3 of its depth. */
    private static PlanePart beam(Model model, boolean cohesive) {
        List<Material> before = List.copyOf(model.getMaterials());
        PlanePart part = OutlineDrawing.part(model, OutlineDrawing.rectangle(at(0, 0), at(0.5, 0.1)));
        part.setName(Naming.free("beam", Naming.takenBeside(part)));
        part.setThickness("100 mm");
        if (cohesive) {
            model.getMaterials().retainAll(before);
            part.setMaterial(concrete(model));
        }
        FractureDrawing.notch(part, at(0.25, 0), at(0.25, 0.03));
        StartingBody.hold(part, pad(part, "left", at(0.05, 0)).getName()).setHeld(HeldFreedoms.XY);
        StartingBody.hold(part, pad(part, "right", at(0.45, 0)).getName()).setHeld(HeldFreedoms.Y);
        FractureDrawing.gaugeOn(part, pad(part, "top", at(0.25, 0.1)), "-90 deg")
                .setName("deflection");
        return part;
    }

    private static Pad pad(PlanePart part, String name, Position middle) {
        Pad pad = FractureDrawing.pad(part, middle, "10 mm", MILLIMETRE);
        pad.setName(name);
        return pad;
    }

    /** The newest material in which a cohesive crack can grow, or else a new one. */
    private static Material concrete(Model model) {
        return model.getMaterials().stream()
                .filter(OutlineLoading::cracks)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> {
                    Material made = (Material) Addition.of(model, MaterialsPackage.Literals.MATERIAL)
                            .add();
                    made.setName(Naming.free("concrete", Naming.takenBeside(made)));
                    made.setDescription("Starting values, for a concrete. Replace them with those of your own.");
                    made.setYoungsModulus("30 GPa");
                    made.setPoissonsRatio("0.2");
                    made.setDensity("2400 kg/m^3");
                    made.setCrackingStrength("3 MPa");
                    made.setFractureEnergy("100 N/m");
                    return made;
                });
    }

    /** The loads of the part's newest other analysis; else a force that pushes on a free pad, or one on a free place. */
    private static void load(BoundaryAnalysis analysis) {
        PlanePart part = analysis.getPart();
        OutlineLoading.analysesOf(part).stream()
                .map(OutlineLoading::loadsOf)
                .filter(loads -> !loads.isEmpty())
                .reduce((earlier, later) -> later)
                .ifPresent(loads -> analysis.getLoads().addAll(EcoreUtil.copyAll(loads)));
        if (!analysis.getLoads().isEmpty()) {
            return;
        }
        Force force = (Force) Addition.to(analysis, BoundariesPackage.Literals.BOUNDARY_ANALYSIS__LOADS).stream()
                .filter(addition -> addition.type().equals(SolutionsPackage.Literals.FORCE))
                .findFirst()
                .orElseThrow()
                .add();
        OutlineGeometry geometry = new OutlineGeometry(part);
        freePad(part).flatMap(geometry::sideOf).ifPresent(side -> {
            Location out = side.normal(0.5);
            boolean upright = Math.abs(out.y()) >= Math.abs(out.x());
            force.setOn(side.name().text());
            force.setFx(null);
            Field.named(force, upright ? "fy" : "fx").set((upright ? out.y() : out.x()) > 0 ? "-1 kN" : "1 kN");
        });
    }

    private static Optional<Pad> freePad(PlanePart part) {
        return part.getPads().stream()
                .filter(pad -> part.getRestraints().stream()
                        .noneMatch(restraint -> Objects.equals(restraint.getOn(), pad.getName())))
                .findFirst();
    }

    /** The first notch grows by a third of what lies ahead of it. */
    private static void suitFinalSize(BoundaryAnalysis table) {
        OutlineGeometry geometry = new OutlineGeometry(table.getPart());
        Slit slit = table.getPart().getSlits().get(0);
        Field.named(table, "slit").set(Elements.name(slit));
        List<Location> ends = ends(geometry, slit);
        if (ends.size() == 2) {

            double room = ahead(geometry, ends.get(0), ends.get(1)).distance(ends.get(1));
            Field.named(table, "finalSize").set(MILLIMETRE.format(size(geometry, ends) + room / 3, 2));
        }
    }

    private static List<Location> ends(OutlineGeometry geometry, EObject element) {
        return Handle.within(List.of(element)).stream()
                .flatMap(handle -> handle.location(geometry).stream())
                .toList();
    }

    /** Where the line through two points leaves the material beyond the second. */
    private static Location ahead(OutlineGeometry geometry, Location from, Location to) {
        Box box = Box.around(geometry.outline().path());
        double step = box.low().distance(box.high()) / 200 / from.distance(to);
        Location last = to;
        for (int i = 1; i <= 200 && geometry.isInMaterial(last); i++) {
            last = from.towards(to, 1 + i * step);
        }
        return geometry.nearest(last).map(OutlineGeometry.Spot::at).orElse(to);
    }

    /** A notch starts in the middle of the lowest edge, and a pad or a gauge in that of the highest. */
    private static void place(OutlineGeometry geometry, EObject element) {
        if (element instanceof CrackPath path) {
            continueNotch(geometry, path);
            return;
        }
        if (element instanceof PathPoint) {
            List<Location> points = ends(geometry, element.eContainer());
            if (points.size() > 2) {
                Handle.named(element, "")
                        .set(at(points.get(points.size() - 3).towards(points.get(points.size() - 2), 1.2)));
            }
            return;
        }
        double size = Box.around(geometry.outline().path()).breadth();
        Comparator<Side> rising =
                Comparator.comparingDouble(side -> side.at(0.5).y());
        geometry.outline().sides().stream()
                .max(element instanceof Slit ? rising.reversed() : rising)
                .ifPresent(side -> {
                    Handle.named(element, "").set(at(side.at(0.5)));
                    if (element instanceof Slit) {
                        Handle.named(element, "tip")
                                .set(at(side.at(0.5).minus(Location.ORIGIN.towards(side.normal(0.5), size / 5))));
                    } else if (element instanceof Gauge gauge) {
                        gauge.setDirection("-90 deg");
                    } else if (size > 0) {
                        Field.named(element, "width").set(MILLIMETRE.format(size / 10, 2));
                    }
                });
    }

    /** Straight on from the first notch to the boundary. */
    private static void continueNotch(OutlineGeometry geometry, CrackPath path) {
        geometry.part().getSlits().stream()
                .map(slit -> ends(geometry, slit))
                .filter(ends -> ends.size() == 2 && !ends.get(0).coincides(ends.get(1)))
                .findFirst()
                .ifPresent(ends -> {
                    FractureDrawing.append(path, at(ends.get(1)));
                    FractureDrawing.append(path, at(ahead(geometry, ends.get(0), ends.get(1))));
                });
    }

    private static Position at(double x, double y) {
        return at(new Location(x, y));
    }

    private static Position at(Location location) {
        return Position.of(location, MILLIMETRE);
    }
}
