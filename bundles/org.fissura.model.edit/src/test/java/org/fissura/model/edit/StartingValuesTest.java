package org.fissura.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.fissura.model.Model;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.cracks.Crack;
import org.fissura.model.cracks.CracksPackage;
import org.fissura.model.edit.internal.FrameDrawing;
import org.fissura.model.frames.FrameFatigue;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.LoadBlock;
import org.fissura.model.frames.Node;
import org.fissura.model.geometries.GeometriesPackage;
import org.fissura.model.io.DataFiles;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.StudiesPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartingValuesTest {
    private final Model model = Models.of("");

    private EObject add(EObject parent, EClass type) {
        return Addition.of(parent, type).add();
    }

    private static List<String> offered(Field field, String typed) {
        return new Advice(field, List.of())
                .completions(typed, typed.length(), true).stream()
                        .map(Advice.Completion::word)
                        .toList();
    }

    @Test
    void theSizeOfASpecimenGoesWithItUnlessItMayBeTheUsersOwn() {
        Crack crack = (Crack) add(model, CracksPackage.Literals.CRACK);
        add(crack, GeometriesPackage.Literals.COMPACT_TENSION);
        assertEquals("12.5 mm", crack.getSize());
        add(crack, GeometriesPackage.Literals.CENTRE_CRACK);
        assertEquals("1 mm", crack.getSize());
        crack.setSize("12.5 mm");
        add(crack, GeometriesPackage.Literals.CENTRE_CRACK);
        assertEquals("12.5 mm", crack.getSize());
    }

    @Test
    void aGaugeIsOfferedASecondPlace() {
        Starter.BEAM.fill(model);
        Field from =
                Field.named(((PlanePart) model.getBodies().get(0)).getGauges().get(0), "from");
        assertTrue(from.isTyped());
        assertEquals(List.of("right"), offered(from, "left, ri"));
    }

    @Test
    void theGroupsOfAMeshAreOffered(@TempDir Path folder) throws IOException {
        DataFiles.setFolder(model, folder);
        EObject mesh = add(model, BodiesPackage.Literals.MESH_PART);
        Field on = Field.named(add(mesh, BodiesPackage.Literals.RESTRAINT), "on");
        assertEquals(List.of(), offered(on, ""));
        Files.writeString(folder.resolve("mesh.msh"), """
                $MeshFormat
                4.1 0 8
                $EndMeshFormat
                $PhysicalNames
                2
                1 7 "held edge"
                2 8 "plate"
                $EndPhysicalNames
                """);
        assertTrue(on.isTyped());
        assertEquals(List.of("held edge", "plate"), offered(on, ""));
    }

    @Test
    void aFrameThatIsLoadedLaterJoinsTheAnalysisThatWaitedForIt() {
        Node node = (Node) add(model, FramesPackage.Literals.NODE);
        FrameFatigue fatigue = (FrameFatigue) add(model, FramesPackage.Literals.FRAME_FATIGUE);
        new FrameDrawing(model).load(Optional.empty(), node, FramesPackage.Literals.NODAL_LOAD__FX, "1 kN");
        assertEquals(
                List.of(model.getLoadCases().get(0)),
                fatigue.getBlocks().stream().map(LoadBlock::getLoadCase).toList());
    }

    @Test
    void aLimitStateWithNoServiceStartsFromTheNominalValue() {
        Starter.BEAM.fill(model);
        assertEquals(
                "fracture.peakLoad - 0.8 * nominal(fracture.peakLoad)",
                ((Reliability) add(model, StudiesPackage.Literals.RELIABILITY)).getLimitState());
    }
}
