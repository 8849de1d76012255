package org.fissura.ui.diagram.internal.canvas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** GEF's palette, with the diagram's own tools above the subject's. */
final class Palette {
    private final PaletteViewer viewer = new PaletteViewer();
    private final Map<ToolEntry, ToolKind> kinds = new LinkedHashMap<>();
    private final ToolEntry firstOfSubject;

    Palette(Composite parent, Diagram diagram, StatusRow status) {
        PaletteRoot root = new PaletteRoot();
        add(
                root,
                List.of(
                        new ToolKind("Select", 'v', "select", "", SelectionTool::new),
                        new ToolKind(
                                "Pan",
                                'h',
                                "pan",
                                "Drag to pan. With any tool, so does the middle button or Space.",
                                PanningDomain.Hand::new)));
        root.setDefaultEntry(kinds.keySet().iterator().next());
        int own = kinds.size();
        diagram.subject().tools().forEach(group -> add(root, group));
        firstOfSubject = List.copyOf(kinds.keySet()).get(own);
        viewer.createControl(parent);
        viewer.enableVerticalScrollbar(true);
        diagram.domain().setPaletteViewer(viewer);
        diagram.domain().setPaletteRoot(root);
        viewer.addPaletteListener((palette, entry) -> {
            if (entry != null) {
                status.setHint(kinds.get(entry).hint());
            }
        });
        // Keys and typed coordinates go to the canvas.
        viewer.getControl().addListener(SWT.MouseUp, event -> diagram.canvas().setFocus());
    }

    private void add(PaletteRoot root, List<ToolKind> tools) {
        PaletteGroup group = new PaletteGroup("");
        for (ToolKind kind : tools) {
            String help = kind.hint().isEmpty() ? "Select, move and open elements." : kind.hint();
            ToolEntry entry =
                    new ToolEntry(
                            kind.label(),
                            help + " Key: " + Character.toUpperCase(kind.key()),
                            icon(kind.icon()),
                            icon(kind.icon())) {
                        @Override
                        public Tool createTool() {
                            return kind.maker().get();
                        }
                    };
            kinds.put(entry, kind);
            group.add(entry);
        }
        root.add(group);
    }

    static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Palette.class, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    Control control() {
        return viewer.getControl();
    }

    void startDrawing() {
        viewer.setActiveTool(firstOfSubject);
    }

    void choose(char key) {
        kinds.entrySet().stream()
                .filter(entry -> entry.getValue().key() == key)
                .findFirst()
                .ifPresent(entry -> viewer.setActiveTool(entry.getKey()));
    }
}
