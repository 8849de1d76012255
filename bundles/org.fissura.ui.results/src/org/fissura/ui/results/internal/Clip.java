package org.fissura.ui.results.internal;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Puts results on the clipboard. */
final class Clip {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.]*(e-?\\d+)?");

    private Clip() {}

    /** Cells as a line that a spreadsheet takes, in which no words can become a formula. */
    static String line(Stream<String> cells) {
        return cells.map(cell -> cell.replaceAll("[\\t\\r\\n]", " ").strip())
                .map(cell -> !cell.isEmpty()
                                && "=+-@\"".indexOf(cell.charAt(0)) >= 0
                                && !NUMBER.matcher(cell).matches()
                        ? "'" + cell
                        : cell)
                .collect(Collectors.joining("\t"));
    }

    static void put(String text) {
        if (!text.isEmpty()) {
            put(text, TextTransfer.getInstance());
        }
    }

    static void put(Object content, Transfer type) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {content}, new Transfer[] {type});
        clipboard.dispose();
    }
}
