package org.fissura.model.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.model.Model;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.io.ModelFile;
import org.fissura.model.laws.LawsFactory;
import org.fissura.model.materials.Material;
import org.fissura.model.materials.MaterialsFactory;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.Parameter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditingTest {
    private ModelFile file;
    private Model model;
    private EditHistory history;
    private byte[] original;

    @BeforeEach
    void open() throws IOException {
        original = Files.readAllBytes(
                Path.of(System.getProperty("fissura.checkout"), "examples/frame/two-storey.fissura"));
        file = ModelFile.parse(original, "frame");
        model = file.model();
        history = new EditHistory(model, () -> {});
    }

    private String text() {
        return new String(file.toBytes(), StandardCharsets.UTF_8);
    }

    private void set(EObject element, String field, String text) {
        history.apply("Set", () -> Field.named(element, field).set(text));
    }

    private EObject add(EObject parent, String label) {
        Addition addition = Addition.to(parent).stream()
                .filter(kind -> kind.label().equals(label))
                .findFirst()
                .orElseThrow();
        return history.edit("Add", addition::add);
    }

    @Test
    void renamingReachesExpressionsAndReferences() {
        set(model.getParameters().get(5), "name", "demand");
        set(model.getAnalyses().get(0), "name", "frame");
        set(model.getNodes().get(0), "name", "foot");
        assertTrue(text().contains("limitState=\"frame.life - demand\""));
        assertTrue(text().contains("<support node=\"foot\""));
        assertEquals(List.of(), ModelCheck.of(model).problems());
    }

    @Test
    void renamingLeavesAUnitOfTheSameName() {
        set(model.getParameters().get(2), "name", "slope");
        assertTrue(text().contains("exponent=\"slope\""));
        assertTrue(text().contains("width=\"0.2 m\""));
    }

    @Test
    void aTakenNameIsRefusedAndLeavesNoStep() {
        assertThrows(InputException.class, () -> set(model.getNodes().get(0), "name", "n2"));
        set(model.getNodes().get(0), "x", "0 m");
        assertFalse(history.isDirty());
        assertEquals(Optional.empty(), history.undoLabel());
    }

    @Test
    void aNodeTakesItsMembersAndLoadsWithIt() {
        history.apply("Delete", () -> Deletion.delete(List.of(model.getNodes().get(2))));
        assertEquals(
                List.of("lowerLeft", "upperRight", "lowerRight", "floor"),
                model.getMembers().stream().map(Elements::name).toList());
        assertEquals(1, model.getLoadCases().get(0).getLoads().size());
        assertEquals(List.of(), ModelCheck.of(model).problems());
    }

    @Test
    void aDeletedMaterialIsMissedUntilAnotherTakesItsName() {
        history.apply(
                "Delete", () -> Deletion.delete(List.of(model.getMaterials().get(0))));
        assertEquals(6, ModelCheck.of(model).problems().size());
        set(add(model, "Material"), "name", "steel");
        assertSame(model.getMaterials().get(0), model.getMembers().get(3).getMaterial());
    }

    @Test
    void pastedElementsUseEachOtherUnderNewNames() {
        String copied =
                Pasting.copy(List.of(model.getNodes().get(2), model.getMembers().get(2)));
        history.edit("Paste", () -> Pasting.paste(copied, model));
        assertTrue(
                text().contains("<member name=\"roof2\" from=\"n7\" to=\"n4\" section=\"beam\" material=\"steel\"/>"));
        assertSame(model.getNodes().get(3), model.getMembers().get(6).getTo());
    }

    @Test
    void aPasteThatHasNoPlaceChangesNothing() {
        String copied = Pasting.copy(List.of(
                model.getNodes().get(0), model.getLoadCases().get(0).getLoads().get(0)));
        assertThrows(InputException.class, () -> history.edit("Paste", () -> Pasting.paste(copied, model)));
        assertArrayEquals(original, file.toBytes());
    }

    @Test
    void aDistributionTakesAndReturnsTheValue() {
        Parameter cycles = model.getParameters().get(5);
        EObject distribution = add(cycles, "Normal");
        assertEquals("Normal (mean = 100000, cov = 0.1)", Labels.details(cycles));
        history.apply("Delete", () -> Deletion.delete(List.of(distribution)));
        assertEquals("100000", Labels.details(cycles));
    }

    @Test
    void dirtyMeansOtherThanSaved() {
        set(model.getNodes().get(0), "x", "1 mm");
        history.markSaved();
        assertFalse(history.isDirty());
        history.undo();
        assertTrue(history.isDirty());
        set(model.getNodes().get(0), "x", "2 mm");
        assertTrue(history.isDirty());
    }

    @Test
    void aNewNameDoesNotJoinTheUnitBeforeIt() {
        set(model.getNodes().get(0), "x", "2 m*Dc");
        set(model.getParameters().get(4), "name", "s");
        assertEquals("2 m*(s)", model.getNodes().get(0).getX());
        assertEquals(List.of(), ModelCheck.of(model).problems());
    }

    @Test
    void unitsOfALawStayWithItsNumbers() {
        Material material = MaterialsFactory.eINSTANCE.createMaterial();
        material.setGrowthLaw(LawsFactory.eINSTANCE.createForman());
        material.setThreshold(LawsFactory.eINSTANCE.createConstantThreshold());
        List<String> names = Fields.of(List.of(material)).stream()
                .map(fields -> fields.feature().getName())
                .toList();
        int first = names.indexOf("coefficient");
        assertEquals(List.of("coefficient", "exponent", "rateUnit", "intensityUnit"), names.subList(first, first + 4));
    }

    @Test
    void severalElementsAreEditedAsOne() {
        List<EObject> members = List.copyOf(model.getMembers());
        Fields to = new Fields(members, Field.named(members.get(0), "to").feature());
        assertEquals("", to.text());
        history.apply("Set", () -> to.set("n4"));
        assertEquals("n4", to.text());
        assertEquals(List.of(model.getNodes().get(3)), to.targets());
        assertTrue(
                Fields.of(members).stream().noneMatch(fields -> fields.first().isName()));
        assertEquals(
                List.of(), Fields.of(List.of(members.get(0), model.getNodes().get(0))));
        history.undo();
        assertFalse(history.isDirty());
    }
}
