package org.fissura.tests.workbench;

import java.util.Arrays;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.fissura.model.edit.internal.Location;
import org.fissura.ui.diagram.internal.canvas.Diagram;

/** Works the active editor's diagram with the events of a mouse and a keyboard. Points are in metres. */
final class Hand {
    final Canvas canvas;
    private final Diagram diagram;

    Hand() {
        canvas = Screen.visible(Screen.tab("Diagram"), Canvas.class).stream()
                .filter(candidate -> candidate.getData() instanceof Diagram)
                .findFirst()
                .orElseThrow();
        diagram = (Diagram) canvas.getData();
        Screen.page().activate(Screen.page().getActiveEditor());
        Screen.settle();
    }

    Point pixel(double x, double y) {
        return diagram.camera().toPixel(new Location(x, y));
    }

    /** Clicks an entry of the palette. */
    Hand tool(String label) {
        Screen.settle();
        TableItem entry = Screen.visible(canvas.getParent(), Table.class).stream()
                .flatMap(column -> Arrays.stream(column.getItems()))
                .filter(item -> item.getText().equals(label))
                .findFirst()
                .orElseThrow();
        entry.getParent().setSelection(entry);
        send(entry.getParent(), SWT.Selection, new Event());
        return this;
    }

    /** Clicks a little off each point, as a hand would. */
    Hand click(double... coordinates) {
        for (int i = 0; i < coordinates.length; i += 2) {
            click(canvas, pixel(coordinates[i], coordinates[i + 1]).translate(2, -1), 1);
        }
        return this;
    }

    private static void click(Control control, Point at, int button) {
        mouse(control, SWT.MouseMove, at, 0, 0);
        mouse(control, SWT.MouseDown, at, button, 0);
        mouse(control, SWT.MouseUp, at, button, button == 1 ? SWT.BUTTON1 : SWT.BUTTON3);
    }

    Hand doubleClick(Point at) {
        click(canvas, at, 1);
        mouse(canvas, SWT.MouseDown, at, 1, 0);
        mouse(canvas, SWT.MouseDoubleClick, at, 1, 0);
        mouse(canvas, SWT.MouseUp, at, 1, SWT.BUTTON1);
        return this;
    }

    Hand hover(double x, double y) {
        mouse(canvas, SWT.MouseMove, pixel(x, y), 0, 0);
        return this;
    }

    Hand press(double x, double y) {
        hover(x, y);
        mouse(canvas, SWT.MouseDown, pixel(x, y), 1, 0);
        return this;
    }

    Hand pull(double x, double y) {
        mouse(canvas, SWT.MouseMove, pixel(x, y), 0, SWT.BUTTON1);
        return this;
    }

    Hand release(double x, double y) {
        mouse(canvas, SWT.MouseUp, pixel(x, y), 1, SWT.BUTTON1);
        return this;
    }

    Hand drag(double fromX, double fromY, double toX, double toY) {
        return press(fromX, fromY)
                .pull((fromX + toX) / 2, (fromY + toY) / 2)
                .pull(toX, toY)
                .release(toX, toY);
    }

    Hand wheel(Point at, int notches) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.count = notches;
        send(canvas, SWT.MouseVerticalWheel, event);
        return this;
    }

    /** Right-clicks a pixel, and picks from the menu. */
    Hand menu(Point at, String label) {
        click(canvas, at, 3);
        Event event = new Event();
        event.detail = SWT.MENU_MOUSE;
        send(canvas, SWT.MenuDetect, event);
        Screen.pick(canvas.getMenu(), label);
        return this;
    }

    Hand key(int code) {
        Event event = new Event();
        event.keyCode = code;
        event.character = code < 128 ? (char) code : 0;
        send(canvas, SWT.KeyDown, event);
        return this;
    }

    /** Types into the field that a load's tool has opened. */
    Hand answer(String text) {
        Text field = Screen.visible(canvas, Text.class).get(0);
        field.setText(text);
        send(field, SWT.DefaultSelection, new Event());
        return this;
    }

    private static void mouse(Control control, int type, Point at, int button, int held) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = button;
        event.stateMask = held;
        event.count = 1;
        send(control, type, event);
    }

    private static void send(Control control, int type, Event event) {
        control.notifyListeners(type, event);
        Screen.settle();
    }
}
