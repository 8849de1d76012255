package org.fissura.ui.diagram.internal;

import java.util.List;
import java.util.stream.Stream;
import org.fissura.model.Model;
import org.fissura.model.bodies.PlanePart;
import org.fissura.ui.diagram.internal.canvas.CanvasPage;
import org.fissura.ui.diagram.internal.canvas.Diagram;
import org.fissura.ui.diagram.internal.canvas.Subject;
import org.fissura.ui.diagram.internal.frame.FrameSubject;
import org.fissura.ui.diagram.internal.outline.OutlineSubject;

/** The Diagram page, which draws a plane frame or a plane part. */
public final class DiagramPage extends CanvasPage {
    @Override
    public String title() {
        return "Diagram";
    }

    @Override
    public boolean suits(Model model) {
        return !model.getNodes().isEmpty()
                || model.getBodies().stream().anyMatch(PlanePart.class::isInstance)
                || Stream.of(
                                model.getParameters(),
                                model.getAnalyses(),
                                model.getDataFiles(),
                                model.getSnCurves(),
                                model.getBodies(),
                                model.getDecks())
                        .allMatch(List::isEmpty);
    }

    @Override
    protected List<Subject> subjectsOf(Diagram canvas) {
        return List.of(new FrameSubject(canvas), new OutlineSubject(canvas));
    }
}
