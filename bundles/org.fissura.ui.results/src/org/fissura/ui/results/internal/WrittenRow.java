package org.fissura.ui.results.internal;

import java.nio.file.Path;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.fissura.ui.internal.Ui;

/** Says where a report or an export went, with links that open it. */
final class WrittenRow {
    private static final String FILE = "file";
    private static final String FOLDER = "folder";

    private final Link link;
    private Path path;

    WrittenRow(Composite parent) {
        link = new Link(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(6, 4)
                .applyTo(link);
        link.addListener(SWT.Selection, event -> {
            switch (event.text) {
                case FILE -> open(path);
                case FOLDER -> open(path.getParent());
                default -> hide();
            }
        });
        hide();
    }

    void begin(Path target) {
        say("Writing " + plain(target) + "...");
    }

    void done(Path target) {
        path = target;
        say("Wrote " + plain(target) + "     <a href=\"" + FILE + "\">Open</a>     <a href=\"" + FOLDER
                + "\">Open its folder</a>     <a>Close</a>");
    }

    void hide() {
        if (!link.isDisposed()) {
            Ui.show(link, false);
        }
    }

    private void say(String text) {
        if (!link.isDisposed()) {
            link.setText(text);
            link.setLinkForeground(Ui.isDark(link) ? new Color(120, 190, 255) : new Color(0, 95, 170));
            Ui.show(link, true);
        }
    }

    /** A link's text has no way to quote an angle bracket. */
    private static String plain(Path target) {
        return LegacyActionTools.escapeMnemonics(target.toString()).replace('<', '\u2039');
    }

    private static void open(Path target) {
        if (target != null && !Program.launch(target.toString())) {
            Ui.refuse("Not Opened", "This computer names no program that opens " + target + ".");
        }
    }
}
