package org.fissura.ui.internal.properties;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.fissura.model.edit.Advice.Completion;
import org.fissura.model.edit.Advice.Verdict;
import org.fissura.ui.internal.Ui;

/** The box below a text field. It is made of labels, because a click on a list would take the focus from the text. */
final class AdvicePopup {
    private static final int MOST_LINES = 8;
    private static final int WIDEST = 380;
    private static final int LONGEST_DETAIL = 28;

    private final Text text;
    private final IntConsumer picked;
    private final IntConsumer scrolled;
    private final Listener moved = event -> close();
    private Shell shell;
    private Verdict verdict;
    private List<Completion> completions;
    private int top;

    AdvicePopup(Text text, IntConsumer picked, IntConsumer scrolled) {
        this.text = text;
        this.picked = picked;
        this.scrolled = scrolled;
    }

    void show(Verdict newVerdict, List<Completion> newCompletions, int chosen) {
        verdict = newVerdict;
        completions = newCompletions;
        top = 0;
        if (verdict.words().isEmpty() && completions.isEmpty()) {
            close();
        } else {
            highlight(chosen);
        }
    }

    void highlight(int chosen) {
        if (shell == null) {
            open();
        }
        top = Math.max(Math.min(top, Math.max(chosen, 0)), chosen - MOST_LINES + 1);
        Arrays.stream(shell.getChildren()).forEach(Control::dispose);
        if (!verdict.words().isEmpty()) {
            Label words = label(line(false), verdict.words(), SWT.WRAP);
            words.setForeground(verdict.isError() ? Ui.errorColour(words) : text.getForeground());
            int width = Math.min(WIDEST, words.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
            GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(words);
        }
        int end = Math.min(completions.size(), top + MOST_LINES);
        IntStream.range(top, end).forEach(index -> offer(index, index == chosen));
        if (end < completions.size()) {
            label(line(false), (completions.size() - end) + " more", SWT.NONE)
                    .setForeground(Tints.faint(shell.getChildren()[0]));
        }
        place();
    }

    private void open() {
        Shell owner = text.getShell();
        shell = new Shell(owner, SWT.ON_TOP | SWT.NO_FOCUS | SWT.NO_TRIM | SWT.TOOL);
        colour(shell, Tints.faint(text), text.getForeground());
        GridLayoutFactory.fillDefaults().margins(1, 1).spacing(0, 0).applyTo(shell);
        owner.addListener(SWT.Move, moved);
        shell.addDisposeListener(event -> owner.removeListener(SWT.Move, moved));
    }

    private void offer(int index, boolean chosen) {
        Completion completion = completions.get(index);
        Composite line = line(chosen);
        label(line, completion.word(), SWT.NONE);
        String words = completion.detail();
        Label detail = label(
                line,
                words.length() > LONGEST_DETAIL ? words.substring(0, LONGEST_DETAIL) + "\u2026" : words,
                SWT.RIGHT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(detail);
        if (!chosen) {
            detail.setForeground(Tints.faint(line));
        }
        Stream.concat(Stream.of(line), Arrays.stream(line.getChildren())).forEach(control -> {
            control.addListener(SWT.MouseUp, event -> picked.accept(index));
            control.addListener(
                    SWT.MouseVerticalWheel, event -> Ui.later(() -> scrolled.accept(event.count > 0 ? -1 : 1)));
        });
    }

    private Composite line(boolean chosen) {
        Composite line = new Composite(shell, SWT.NO_FOCUS);
        if (chosen) {
            colour(line, Tints.SELECTION, new Color(255, 255, 255));
        } else {
            colour(line, text.getBackground(), text.getForeground());
        }
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 2)
                .spacing(16, 0)
                .applyTo(line);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        return line;
    }

    private static Label label(Composite line, String words, int style) {
        Label label = new Label(line, style);
        label.setText(LegacyActionTools.escapeMnemonics(words));
        colour(label, line.getBackground(), line.getForeground());
        return label;
    }

    private static void colour(Control control, Color background, Color foreground) {
        Ui.keepFromTheme(control);
        control.setBackground(background);
        control.setForeground(foreground);
    }

    /** Below the text, or above it where the screen ends. */
    private void place() {
        Point size = shell.computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        Rectangle anchor = text.getDisplay().map(text.getParent(), null, text.getBounds());
        Rectangle screen = text.getMonitor().getClientArea();
        int width = Math.max(size.x, Math.min(anchor.width, WIDEST));
        int below = anchor.y + anchor.height;
        shell.setBounds(
                Math.max(screen.x, Math.min(anchor.x, screen.x + screen.width - width)),
                below + size.y > screen.y + screen.height ? anchor.y - size.y : below,
                width,
                size.y);
        shell.layout(true, true);
        shell.setVisible(true);
    }

    void close() {
        if (shell != null) {
            shell.dispose();
            shell = null;
        }
    }
}
