package org.fissura.ui.diagram.internal.canvas;

import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Rectangle;

/** What a tool shows above the drawing while it works. */
public record Overlay(Rectangle bounds, Consumer<Pen> painter) {
    public static final Overlay NONE = new Overlay(new Rectangle(), pen -> {});
}
