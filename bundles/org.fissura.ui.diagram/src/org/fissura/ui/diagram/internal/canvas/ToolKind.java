package org.fissura.ui.diagram.internal.canvas;

import java.util.function.Supplier;
import org.eclipse.gef.Tool;

/**
 * An entry of the palette.
 *
 * @param key chooses it while the canvas has the focus
 * @param icon the name of its file among this plug-in's icons
 * @param hint how to use it
 */
public record ToolKind(String label, char key, String icon, String hint, Supplier<Tool> maker) {}
