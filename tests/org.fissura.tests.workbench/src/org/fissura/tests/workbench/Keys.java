package org.fissura.tests.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Sends the events of typing to the control that has the focus, in the order that SWT does. */
final class Keys {
    private static final Map<Integer, Integer> TRAVERSALS = Map.of(
            (int) SWT.CR,
            SWT.TRAVERSE_RETURN,
            (int) SWT.TAB,
            SWT.TRAVERSE_TAB_NEXT,
            (int) SWT.ESC,
            SWT.TRAVERSE_ESCAPE);

    private Keys() {}

    static Control focus() {
        Screen.await("a focus", () -> Display.getCurrent().getFocusControl() != null);
        return Display.getCurrent().getFocusControl();
    }

    static void type(String text) {
        text.chars().forEach(Keys::press);
    }

    static void press(int key) {
        Control control = focus();
        boolean passes = true;
        if (TRAVERSALS.containsKey(key)) {
            Event traversal = event(key);
            traversal.detail = TRAVERSALS.get(key);
            traversal.doit = false;
            control.notifyListeners(SWT.Traverse, traversal);
            passes = !traversal.doit;
        }
        if (passes) {
            Event down = event(key);
            control.notifyListeners(SWT.KeyDown, down);
            if (down.doit && control instanceof Text text) {
                if (key == SWT.CR) {
                    text.notifyListeners(SWT.DefaultSelection, new Event());
                } else if (down.character >= ' ') {
                    int start = text.getSelection().x;
                    text.insert(String.valueOf(down.character));
                    text.setSelection(start + 1);
                }
            }
        }
        Screen.settle();
    }

    private static Event event(int key) {
        Event event = new Event();
        event.keyCode = key;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
        return event;
    }

    /** The words of the box below a text field. */
    static List<String> advice() {
        return Arrays.stream(Screen.shell().getShells())
                .flatMap(popup -> Screen.visible(popup, Label.class).stream())
                .map(Label::getText)
                .toList();
    }
}
