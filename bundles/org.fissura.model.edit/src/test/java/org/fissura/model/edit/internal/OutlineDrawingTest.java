package org.fissura.model.edit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.units.DisplayUnits;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.base.Analysis;
import org.fissura.model.bodies.Corner;
import org.fissura.model.bodies.HeldFreedoms;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.bodies.RoundHole;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.edit.EditHistory;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.Labels;
import org.fissura.model.edit.Pasting;
import org.fissura.model.edit.internal.OutlineGeometry.Spot;
import org.fissura.model.io.ModelFile;
import org.fissura.model.solutions.BodyLoad;
import org.fissura.model.solutions.SolutionsPackage;
import org.fissura.model.values.Assignments;
import org.fissura.model.values.Parameters;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OutlineDrawingTest {
    private static final Unit MM = Unit.parse("mm");

    private final Model model = ModelFactory.eINSTANCE.createModel();
    private final EditHistory history = new EditHistory(model, () -> {});
    private PlanePart part;

    @BeforeEach
    void drawAPlate() {
        Assignments.declare(model, List.of("W=200 mm"), "--var");
        part = OutlineDrawing.part(model, OutlineDrawing.rectangle(at("0, 0"), at("W, 100")));
    }

    private Position at(String typed) {
        return Position.parse(typed, Position.of(Location.ORIGIN, MM), MM, Parameters.of(model, problem -> {}));
    }

    private Spot spot(String typed) {
        return new OutlineGeometry(part).spotNear(at(typed).location(), 0.002).orElseThrow();
    }

    private List<String> corners() {
        return part.getCorners().stream()
                .map(corner -> corner.getX() + ", " + corner.getY())
                .toList();
    }

    private void resize(int corner, String attribute, String text) {
        OutlineDrawing.resize(part, List.of(Field.named(part.getCorners().get(corner), attribute)), text);
    }

    private void assertRefused(String words, Runnable edit) {
        String message = assertThrows(InputException.class, () -> history.apply("Edit", edit))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aDrawnPlateIsHeldAndLoadedAtPlacesThatGetNames() {
        OutlineDrawing.roundHole(part, at("W / 2, 50"), "10 mm");
        OutlineLoading.restrain(part, spot("1, 40"), HeldFreedoms.ALL);
        OutlineLoading.restrain(part, spot("1, 60"), HeldFreedoms.X);
        OutlineLoading.restrain(part, spot("1, 1"), HeldFreedoms.Y);
        OutlineLoading.load(part, Optional.empty(), spot("199, 50"), SolutionsPackage.Literals.FORCE__FY, "1 kN");
        Optional<Analysis> analysis = OutlineLoading.analysesOf(part).stream().findFirst();
        BodyLoad force =
                OutlineLoading.load(part, analysis, spot("199, 20"), SolutionsPackage.Literals.FORCE__FX, "2 kN");
        OutlineLoading.load(part, analysis, spot("111, 50"), SolutionsPackage.Literals.PRESSURE__PRESSURE, "3 MPa");

        assertEquals(List.of(), ModelCheck.of(model).problems());
        assertEquals(
                List.of("left x", "corner y"),
                part.getRestraints().stream()
                        .map(held -> held.getOn() + " " + held.getHeld())
                        .toList());
        assertEquals(
                List.of("Force on right", "Pressure on hole"),
                OutlineLoading.loadsOf(analysis.orElseThrow()).stream()
                        .map(Labels::title)
                        .toList());
        assertEquals("fx = 2 kN, fy = 1 kN", Labels.details(force));
    }

    @Test
    void normalsLeadOutOfTheMaterialWhicheverWayALoopRuns() {
        OutlineDrawing.outline(part, OutlineDrawing.rectangle(at("0, 100"), at("W, 0")));
        OutlineDrawing.shapedHole(part, OutlineDrawing.rectangle(at("20, 20"), at("40, 40")));
        OutlineDrawing.shapedHole(part, OutlineDrawing.rectangle(at("60, 40"), at("80, 20")));
        OutlineDrawing.roundHole(part, at("150, 50"), "10 mm");
        OutlineGeometry geometry = new OutlineGeometry(part);
        assertEquals(13, geometry.sides().size());
        for (Side side : geometry.sides()) {
            Location step = Location.ORIGIN.towards(side.normal(0.3), 0.001);
            assertFalse(geometry.isInMaterial(side.at(0.3).plus(step)));
            assertTrue(geometry.isInMaterial(side.at(0.3).minus(step)));
        }
    }

    @Test
    void anInsertedCornerKeepsTheEdgesExpressionAndName() {
        OutlineDrawing.nameOf(part, spot("200, 50"));
        Corner corner = OutlineDrawing.insertCorner(part, part.getCorners().get(1), at("200, 30"));
        assertEquals(List.of("0 mm, 0 mm", "W, 0 mm", "W, 30 mm", "W, 100 mm", "0 mm, 100 mm"), corners());
        assertEquals("right", corner.getEdge());
    }

    @Test
    void aDimensionShowsItsValueAndMovesAllThatShareIt() {
        List<Measure> ordinates = Measure.ordinates(new OutlineGeometry(part), "x");
        assertEquals(
                List.of("0 mm", "W = 200 mm"),
                ordinates.stream()
                        .map(measure -> measure.label(DisplayUnits.SI))
                        .toList());
        OutlineDrawing.resize(part, ordinates.get(1).fields(), "2 * W");
        assertEquals(List.of("0 mm, 0 mm", "2 * W, 0 mm", "2 * W, 100 mm", "0 mm, 100 mm"), corners());
    }

    @Test
    void aMoveKeepsExpressions() {
        List<Field> corner = OutlineMove.coordinatesOf(List.of(part.getCorners().get(2)));
        assertEquals(
                List.of("x of corner 3 is an expression, and is now W - 20 mm."),
                OutlineMove.by(part, corner, new Location(-0.02, 0.01), MM));
        assertEquals("W - 20 mm, 110 mm", corners().get(2));
        OutlineMove.by(part, corner, new Location(0.02, -0.01), MM);
        assertEquals("W, 100 mm", corners().get(2));
    }

    @Test
    void aPastedHoleKeepsItsExpressionsAndNotItsName() {
        RoundHole hole = OutlineDrawing.roundHole(part, at("W / 4, 50"), "W / 20");
        hole.setEdge("bore");
        List<EObject> pasted = OutlineMove.paste(
                part, ModelFile.paste(Pasting.copy(List.of(hole))), was -> new Location(0.15, 0.05), MM);
        assertEquals("x = W / 4 + 100 mm, y = 50 mm, radius = W / 20", Labels.details(pasted.get(0)));
    }

    @Test
    void whatCannotBeDrawnIsRefusedAndChangesNothing() {
        assertRefused("does not fit", () -> resize(1, "fillet", "101 mm"));
        assertRefused("at least 50 mm", () -> resize(1, "radius", "49 mm"));
        assertRefused("within the part", () -> OutlineDrawing.roundHole(part, at("300, 50"), "5 mm"));
        assertRefused("-5 mm", () -> OutlineDrawing.roundHole(part, at("30, 50"), "-5 mm"));
        assertRefused("three corners", () -> OutlineDrawing.part(model, List.of(at("0, 0"), at("9, 9"))));
        assertRefused("a width and a height", () -> OutlineDrawing.rectangle(at("0, 0"), at("9, 0")));
        assertEquals(List.of(part), model.getBodies());
        assertEquals(List.of(), part.getHoles());
        assertEquals("x = W, y = 0 mm", Labels.details(part.getCorners().get(1)));
    }

    @Test
    void aFaultyLoopIsStillDrawnAndNamesItsCorner() {
        part.getCorners().get(2).setFillet("150 mm");
        OutlineGeometry geometry = new OutlineGeometry(part);
        assertEquals(part.getCorners().get(2), geometry.faults().get(0).corner());
        assertEquals(4, geometry.sides().size());
    }
}
