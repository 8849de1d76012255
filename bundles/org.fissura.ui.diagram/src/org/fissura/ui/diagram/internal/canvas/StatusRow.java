package org.fissura.ui.diagram.internal.canvas;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.fissura.ui.internal.Ui;

/** The line below the canvas: what to do or what just happened, and where the pointer is. */
final class StatusRow {
    private final Composite row;
    private final CLabel words;
    private final Label pointer;
    private String hint = "";
    private String notice = "";

    StatusRow(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 0).applyTo(row);
        words = new CLabel(row, SWT.NONE) {
            @Override
            protected String shortenText(GC gc, String text, int width) {
                // The start of a hint says most, and the tooltip has the rest.
                int end = text.length();
                while (end > 0 && gc.textExtent(text.substring(0, end) + "...").x > width) {
                    end = Math.max(0, text.lastIndexOf(' ', end - 1));
                }
                return text.substring(0, end) + "...";
            }
        };
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(words);
        pointer = new Label(row, SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(pointer);
    }

    Control control() {
        return row;
    }

    void setHint(String text) {
        hint = text;
        say("", false);
    }

    /** Says what stands in place of the Select tool's hint, and drops what was said of an earlier state. */
    void setNotice(String text) {
        notice = text;
        say("", false);
    }

    void say(String text, boolean wrong) {

        words.setText(LegacyActionTools.escapeMnemonics(!text.isEmpty() ? text : hint.isEmpty() ? notice : hint));
        words.setForeground(wrong ? Ui.errorColour(row) : pointer.getForeground());
    }

    void point(String text) {
        pointer.setText(text);
    }
}
