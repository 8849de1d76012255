package org.fissura.ui.results.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.fissura.report.internal.views.ChartScene;
import org.fissura.report.internal.views.Scene;
import org.fissura.report.internal.views.Viewport;

/** The buttons and the menu that act on the picture or table that shows. */
final class DetailTools {
    private final Exports exports;
    private final ToolBarManager bar = new ToolBarManager(SWT.FLAT);
    private final Action logX = Actions.toggle("Logarithmic &X Axis", "log-x", this::rescale);
    private final Action logY = Actions.toggle("Logarithmic &Y Axis", "log-y", this::rescale);
    private final Action whole =
            Actions.push("Show the &Whole Picture", "whole-picture", () -> this.picture.zoomTo(Viewport.WHOLE));
    private final Action export = Actions.push("Copy or Export", "export", this::dropMenu);
    private final Menu dropped;
    private Exhibit exhibit;
    private SceneCanvas picture;
    private TablePane table;

    DetailTools(Composite parent, Exports exports) {
        this.exports = exports;
        whole.setToolTipText(
                "Show the whole picture (double-click)\nTo zoom, drag a box or turn the wheel. To pan, drag with Shift or the middle button.");
        List.of(logX, logY, whole, export).forEach(bar::add);
        dropped = menu(bar.createControl(parent), false);
    }

    /** Either the picture or the table shows the exhibit, and the other is null. All are null if nothing shows. */
    void serve(Exhibit next, SceneCanvas itsPicture, TablePane itsTable) {
        exhibit = next;
        picture = itsPicture;
        table = itsTable;
        refresh();
    }

    void refresh() {
        Optional<ChartScene> chart = chart();
        boolean sideways = chart.filter(ChartScene::isSideways).isPresent();
        Action forX = sideways ? logY : logX;
        Action forY = sideways ? logX : logY;
        forX.setEnabled(chart.filter(ChartScene::allowsLogX).isPresent());
        forY.setEnabled(chart.filter(ChartScene::allowsLogY).isPresent());
        forX.setChecked(chart.filter(scene -> scene.chart().x().logarithmic()).isPresent());
        forY.setChecked(chart.filter(scene -> scene.chart().y().logarithmic()).isPresent());
        whole.setEnabled(picture != null && !picture.viewport().equals(Viewport.WHOLE));
        export.setEnabled(isReady());
    }

    void addMenu(Control control) {
        control.setMenu(menu(control, true));
    }

    void copy() {
        if (table != null) {
            table.copy();
        } else if (isReady()) {
            Exports.copy(picture.scene(), picture.viewport());
        }
    }

    private boolean isReady() {
        return table != null || (picture != null && picture.scene() != null);
    }

    private Optional<ChartScene> chart() {
        return picture != null && picture.scene() instanceof ChartScene chart ? Optional.of(chart) : Optional.empty();
    }

    private void rescale() {
        chart().ifPresent(chart -> picture.show(
                chart.isSideways()
                        ? chart.scaled(false, logX.isChecked())
                        : chart.scaled(logX.isChecked(), logY.isChecked())));
    }

    private Menu menu(Control owner, boolean withView) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> fill(shown, withView));
        return menu.createContextMenu(owner);
    }

    private void fill(IMenuManager menu, boolean withView) {
        if (exhibit instanceof Exhibit.Tabled tabled) {
            menu.add(Actions.push("&Copy", "", this::copy));
            menu.add(Actions.push("Export as CS&V...", "", () -> exports.csv(tabled.title(), tabled::table)));
        } else if (isReady()) {
            Scene scene = picture.scene();
            Viewport viewport = picture.viewport();
            String title = exhibit.title();
            menu.add(Actions.push("&Copy Picture", "", this::copy));
            menu.add(Actions.push("Export as &PNG...", "", () -> exports.png(title, scene, viewport)));
            menu.add(Actions.push("Export as &SVG...", "", () -> exports.svg(title, scene, viewport)));
            menu.add(Actions.push("Export as CS&V...", "", () -> exports.csv(title, scene::data)));
            if (withView) {
                menu.add(new Separator());
                chart().ifPresent(chart -> List.of(logX, logY).forEach(menu::add));
                menu.add(whole);
            }
        }
    }

    private void dropMenu() {
        ToolBar control = bar.getControl();
        Rectangle button = control.getItem(control.getItemCount() - 1).getBounds();
        dropped.setLocation(control.toDisplay(button.x, button.y + button.height));
        dropped.setVisible(true);
    }
}
