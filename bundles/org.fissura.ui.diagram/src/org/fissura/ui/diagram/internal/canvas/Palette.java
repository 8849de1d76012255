package org.fissura.ui.diagram.internal.canvas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.fissura.ui.internal.Ui;

/**
 * The list of tools: the diagram's own, and then the subject's. One that is too long for the page takes two columns. GEF
 * 3.2's palette would ignore the dark theme.
 */
final class Palette {
    private static final List<ToolKind> OWN = List.of(
            new ToolKind("Select", 'v', "select", "", SelectionTool::new),
            new ToolKind(
                    "Pan",
                    'h',
                    "pan",
                    "Drag to pan. With any tool, so does the middle button or Space.",
                    PanningDomain.Hand::new));

    private static final int ICON_ROOM = 26;

    private final Diagram diagram;
    private final StatusRow status;
    private final Composite holder;
    private final List<Table> columns;
    private final ResourceManager images;
    private List<ToolKind> kinds = OWN;
    private ToolKind chosen = OWN.get(0);

    Palette(Composite parent, Diagram diagram, StatusRow status) {
        this.diagram = diagram;
        this.status = status;

        holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(holder);
        images = JFaceResources.managerFor(holder);
        columns = List.of(column(), column());
        holder.addListener(SWT.Resize, event -> {
            if (firstColumn() != columns.get(0).getItemCount()) {
                arrange();
            }
        });
        fill();
        diagram.onNewSubject(this::fill);
    }

    private Table column() {
        Table list = new Table(holder, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 1).applyTo(list);
        list.addListener(
                SWT.Selection,
                event -> Stream.of(list.getSelection())
                        .findFirst()
                        .ifPresent(item -> choose((ToolKind) item.getData())));
        // Keys and typed coordinates go to the canvas.
        list.addListener(SWT.MouseUp, event -> diagram.canvas().setFocus());
        list.addListener(SWT.MouseMove, event -> {
            TableItem item = list.getItem(new Point(event.x, event.y));
            list.setToolTipText(
                    item == null ? null : "Key: " + Character.toUpperCase(((ToolKind) item.getData()).key()));
        });
        return list;
    }

    private void fill() {
        kinds = Stream.concat(OWN.stream(), diagram.subject().tools().stream()).toList();
        arrange();
        choose(kinds.get(0));
    }

    /** How many tools it holds. */
    private int firstColumn() {
        int height = holder.getSize().y;
        return height == 0 || kinds.size() * columns.get(0).getItemHeight() <= height
                ? kinds.size()
                : (kinds.size() + 1) / 2;
    }

    private void arrange() {
        int first = firstColumn();
        columns.forEach(Table::removeAll);
        for (ToolKind kind : kinds) {
            TableItem item = new TableItem(columns.get(kinds.indexOf(kind) < first ? 0 : 1), SWT.NONE);
            item.setData(kind);
            item.setText(kind.label());
            item.setImage(images.get(icon(kind.icon())));
        }
        columns.forEach(Palette::fit);
        Ui.show(columns.get(1), first < kinds.size());
        highlight();
    }

    /** GTK measures only the rows that it has shown. */
    private static void fit(Table list) {
        GC measure = new GC(list);
        ((GridData) list.getLayoutData()).widthHint = ICON_ROOM
                + Stream.of(list.getItems())
                        .mapToInt(item -> measure.stringExtent(item.getText()).x)
                        .max()
                        .orElse(0);
        measure.dispose();
        list.requestLayout();
    }

    private void highlight() {
        for (Table list : columns) {
            list.setSelection(Stream.of(list.getItems())
                    .filter(item -> chosen.equals(item.getData()))
                    .toArray(TableItem[]::new));
        }
    }

    static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Palette.class, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    Control control() {
        return holder;
    }

    void startSelecting() {
        if (!chosen.equals(kinds.get(0))) {
            choose(kinds.get(0));
        }
    }

    void startDrawing() {
        choose(kinds.get(OWN.size()));
    }

    /** Returns whether a tool has this key. */
    boolean choose(char key) {
        Optional<ToolKind> found =
                kinds.stream().filter(kind -> kind.key() == key).findFirst();
        found.ifPresent(this::choose);
        return found.isPresent();
    }

    private void choose(ToolKind kind) {
        chosen = kind;
        highlight();
        diagram.domain().setActiveTool(kind.maker().get());
        status.setHint(kind.hint());
    }
}
