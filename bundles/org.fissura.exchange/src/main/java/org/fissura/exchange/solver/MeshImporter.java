package org.fissura.exchange.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fissura.analysis.Importer;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.exchange.GmshReader;
import org.fissura.fem.FeMesh;
import org.fissura.model.Model;
import org.fissura.model.bodies.BodiesFactory;
import org.fissura.model.bodies.MeshPart;
import org.fissura.model.bodies.TubeProfile;
import org.fissura.model.data.DataFile;
import org.fissura.model.decks.DeckUnits;
import org.fissura.model.materials.Material;
import org.fissura.model.materials.MaterialsFactory;
import org.fissura.model.solutions.ModalAnalysis;
import org.fissura.model.solutions.SolutionsFactory;
import org.osgi.service.component.annotations.Component;

/** The service that makes a model of a Gmsh mesh. Its one analysis is modal, since that needs neither supports nor loads. */
@Component(service = Importer.class)
public final class MeshImporter implements Importer {
    private static final int MOST_NAMES = 30;

    @Override
    public String extension() {
        return "msh";
    }

    @Override
    public List<Problem> addTo(
            Model model, Path file, String units, Function<Path, DataFile> files, Progress progress) {
        DeckUnits system = UnitSystems.named(units);
        FeMesh mesh = GmshReader.read(file, progress);
        Material steel = MaterialsFactory.eINSTANCE.createMaterial();
        steel.setName("steel");
        steel.setYoungsModulus("210 GPa");
        steel.setPoissonsRatio("0.3");
        steel.setDensity("7850 kg/m^3");
        model.getMaterials().add(steel);
        MeshPart part = BodiesFactory.eINSTANCE.createMeshPart();
        part.setName("part");
        part.setFile(files.apply(file));
        part.setMaterial(steel);
        part.setLengthUnit(
                switch (system) {
                    case MILLIMETRES -> "mm";
                    case INCHES -> "in";
                    case METRES, UNKNOWN -> "m";
                });
        model.getBodies().add(part);
        ModalAnalysis modes = SolutionsFactory.eINSTANCE.createModalAnalysis();
        modes.setName("modes");
        modes.setBody(part);
        // A free body spends six modes on moving rigidly.
        modes.setModes("10");
        model.getAnalyses().add(modes);

        List<String> tasks = new ArrayList<>();
        if (system == DeckUnits.UNKNOWN) {
            tasks.add(
                    "A mesh has no unit, and its coordinates are taken as metres. If they are not, change the part's length unit.");
        }
        tasks.add("A mesh has no material, so the part is of steel"
                + addSection(model, part, mesh.type(0).dimension()) + ". Change that to yours.");
        tasks.add("Nothing holds or loads the part yet. Add restraints to it, and a static analysis with loads. "
                + groups(mesh));
        model.setName(String.valueOf(file.getFileName()));
        model.setDescription("Imported from Gmsh. " + groups(mesh));
        return tasks.stream()
                .map(text -> Problem.warning(Place.in(file.toString()), text))
                .toList();
    }

    /** Returns the words for what it has assumed. */
    private static String addSection(Model model, MeshPart part, int dimension) {
        if (dimension == 2) {
            part.setThickness("10 mm");
            return ", in plane stress and 10 mm thick";
        }
        if (dimension == 1) {
            TubeProfile tube = BodiesFactory.eINSTANCE.createTubeProfile();
            tube.setName("tube");
            tube.setDiameter("100 mm");
            tube.setWall("5 mm");
            model.getProfiles().add(tube);
            part.setProfile(tube);
            return ", with tubes of 100 mm by 5 mm as its beams";
        }
        return "";
    }

    private static String groups(FeMesh mesh) {
        List<String> names = mesh.nodeSets();
        if (names.isEmpty()) {
            return "The mesh has no physical groups, by which restraints and loads name their places: define them in Gmsh.";
        }
        return "Restraints and loads may act on these groups: "
                + names.stream()
                        .limit(MOST_NAMES)
                        .collect(Collectors.joining(", "))
                        .replaceAll("\\p{C}", " ")
                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more." : ".");
    }
}
