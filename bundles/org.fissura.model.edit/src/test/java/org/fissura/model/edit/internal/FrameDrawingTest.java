package org.fissura.model.edit.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.MakeRandom;
import org.fissura.model.edit.Pasting;
import org.fissura.model.frames.FrameFatigue;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.Member;
import org.fissura.model.frames.NodalLoad;
import org.fissura.model.frames.Node;
import org.fissura.model.frames.Release;
import org.fissura.model.frames.Support;
import org.fissura.model.frames.SupportKind;
import org.fissura.model.io.ModelFile;
import org.junit.jupiter.api.Test;

class FrameDrawingTest {
    private static final Unit METRE = Unit.parse("m");

    private final Model model = ModelFactory.eINSTANCE.createModel();

    private static Position at(double x, double y) {
        return Position.of(new Location(x, y), METRE);
    }

    private List<Member> draw(double fromX, double fromY, double toX, double toY) {
        return new FrameDrawing(model).members(at(fromX, fromY), at(toX, toY));
    }

    private Node node(double x, double y) {
        return new FrameGeometry(model).nodeAt(new Location(x, y)).orElseThrow();
    }

    private List<String> joints() {
        return model.getMembers().stream()
                .map(member -> member.getFrom().getName() + "-" + member.getTo().getName())
                .toList();
    }

    private List<String> move(Node node, double dx, double dy) {
        return FrameMove.by(model, Set.of(node), new Location(dx, dy), METRE);
    }

    private void generate(int bays, int storeys, String first) {
        new FrameGrid(bays, "6 m", storeys, first, "3 m", SupportKind.FIXED, "50 kN")
                .addTo(model, Optional.empty(), METRE);
    }

    @Test
    void aFirstDrawingHasAllThatARunNeeds() {
        draw(0, 0, 2, 0);
        FrameDrawing drawing = new FrameDrawing(model);
        drawing.support(node(0, 0), SupportKind.PINNED);
        drawing.support(node(0, 0), SupportKind.FIXED);
        drawing.load(Optional.empty(), node(2, 0), FramesPackage.Literals.NODAL_LOAD__FY, "1 kN");
        drawing.load(Optional.empty(), node(2, 0), FramesPackage.Literals.NODAL_LOAD__FX, "2 kN");
        assertEquals(List.of(), ModelCheck.of(model).problems());
        assertEquals(
                List.of(SupportKind.FIXED),
                model.getSupports().stream().map(Support::getKind).toList());
        assertEquals(1, model.getLoadCases().get(0).getLoads().size());
        assertEquals(
                model.getLoadCases().get(0),
                ((FrameFatigue) model.getAnalyses().get(0)).getBlocks().get(0).getLoadCase());
    }

    @Test
    void aMemberThatEndsOnAnotherSplitsItAndLeavesItsEndsAsTheyWere() {
        Member column = draw(0, 0, 1, 6).get(0);
        column.setRelease(Release.TO);
        column.setFromCrack("1 mm");
        draw(0.5, 3, 4, 3);
        assertEquals(List.of("n1-n3", "n3-n2", "n3-n4"), joints());
        Member upper = model.getMembers().get(1);
        assertEquals(List.of(Release.NONE, Release.TO), List.of(column.getRelease(), upper.getRelease()));
        assertEquals("1 mm", column.getFromCrack());
        assertNull(upper.getFromCrack());
    }

    @Test
    void whatWasMadeRandomBeforeTheFirstLoadIsStudiedToo() {
        MakeRandom.apply(Field.named(draw(0, 0, 2, 0).get(0).getSection(), "depth"));
        new FrameDrawing(model).load(Optional.empty(), node(2, 0), FramesPackage.Literals.NODAL_LOAD__FY, "1 kN");
        assertEquals(
                "fatigue.life - cycles",
                Field.named(model.getAnalyses().get(1), "limitState").text());
    }

    @Test
    void aMemberJoinsTheNodesOnItsWayAndIsNeverDoubled() {
        draw(0, 3, 4, 3);
        draw(0, 0, 0, 6);
        draw(4, 3, 0, 3);
        draw(0, 0, 0, 0);
        assertEquals(List.of("n1-n2", "n3-n1", "n1-n4"), joints());
    }

    @Test
    void aMovedExpressionKeepsItsParameterAndSaysSo() {
        generate(1, 1, "3 m");
        assertEquals(List.of("x of n4 is an expression, and is now bay + 0.5 m."), move(node(6, 3), 0.5, 0));
        assertEquals("storey", node(6.5, 3).getY());
    }

    @Test
    void aNodeDroppedOnAnotherIsJoinedWithAllThatItCarries() {
        draw(0, 0, 0, 3);
        draw(1, 3, 4, 3);
        NodalLoad load = new FrameDrawing(model)
                .load(Optional.empty(), node(1, 3), FramesPackage.Literals.NODAL_LOAD__FX, "1 kN");
        assertEquals(List.of("n3 is joined to n2."), move(node(1, 3), -1, 0));
        assertEquals(List.of("n1-n2", "n2-n4"), joints());
        assertEquals(node(0, 3), load.getNode());
    }

    @Test
    void aJoinThatWouldLoseSomethingIsNotMade() {
        draw(0, 0, 0, 3);
        assertEquals(List.of(), move(node(0, 3), 0, -3));
        draw(5, 0, 5, 3);
        draw(7, 0, 7, 3);
        new FrameDrawing(model).support(node(5, 0), SupportKind.FIXED);
        new FrameDrawing(model).support(node(7, 0), SupportKind.PINNED);
        assertEquals(List.of(), move(node(7, 0), -2, 0));
        node(7, 3).setY("6 m / 2");
        assertEquals(List.of(), move(node(7, 3), -2, 0));
        assertEquals(6, model.getNodes().size());
    }

    @Test
    void aPastedBaySharesItsColumnWithTheFirst() {
        generate(1, 1, "3 m");
        List<EObject> chosen = new ArrayList<>(model.getMembers());
        chosen.addAll(model.getSupports());
        FrameCopy.paste(
                model,
                ModelFile.paste(Pasting.copy(FrameCopy.withNodes(chosen))),
                Optional.empty(),
                was -> new Location(6, 0),
                METRE);
        assertEquals(
                List.of(6, 5, 3),
                List.of(
                        model.getNodes().size(),
                        model.getMembers().size(),
                        model.getSupports().size()));
        assertEquals("bay + 6 m", node(12, 3).getX());
        assertEquals(List.of(), ModelCheck.of(model).problems());
    }

    @Test
    void aGeneratedFrameFollowsItsParametersAndStandsBesideTheLast() {
        generate(2, 3, "4 m");
        assertEquals(
                List.of(12, 15, 3, 3),
                List.of(
                        model.getNodes().size(),
                        model.getMembers().size(),
                        model.getSupports().size(),
                        model.getLoadCases().get(0).getLoads().size()));
        assertEquals(
                List.of("2 * bay", "firstStorey + 2 * storey"),
                List.of(node(12, 10).getX(), node(12, 10).getY()));
        generate(1, 1, "3 m");
        assertEquals("bay2 + 18 m", node(24, 3).getX());
        assertEquals(List.of(), ModelCheck.of(model).problems());
    }

    @Test
    void anImpossibleGridIsRefused() {
        assertThrows(InputException.class, () -> generate(1000, 1000, "3 m"));
        assertThrows(InputException.class, () -> generate(1, 1, "-3 m"));
        assertEquals(List.of(), model.eContents());
    }
}
