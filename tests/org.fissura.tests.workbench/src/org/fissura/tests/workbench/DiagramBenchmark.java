package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.fissura.core.Numbers;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.edit.internal.FrameGrid;
import org.fissura.model.frames.SupportKind;
import org.fissura.model.io.ModelFile;
import org.fissura.ui.internal.document.WorkspaceFiles;
import org.junit.jupiter.api.Test;

/** Times the diagram of 5,000 members beside that of 500. It is no test: releng/benchmark runs it and prints its rows. */
class DiagramBenchmark extends WorkbenchCase {
    private static final int ROUNDS = 7;
    private static final int MOVES = 10;
    private static final double MOST = 15;

    private final Map<String, Map<Integer, List<Double>>> seconds = new LinkedHashMap<>();
    private long paintStart;
    private long painting;
    private int paints;

    @Test
    void measure() throws Exception {
        IFile small = frame(12, 20);
        IFile large = frame(62, 40);
        for (int round = 0; round <= ROUNDS; round++) {
            // The first round warms the compiler.
            if (round == 1) {
                seconds.clear();
            }
            time(small, 500);
            time(large, 5000);
        }
        seconds.forEach((label, bySize) -> {
            double few = median(bySize.get(500));
            double many = median(bySize.get(5000));
            System.out.println(String.join(
                    " | ",
                    "| diagram",
                    label + ", 5,000 members over 500",
                    Numbers.format(many / few, 3),
                    "\u2264 15",
                    many / few <= MOST ? "yes" : "NO",
                    Numbers.format(1e3 * many, 3) + " ms against " + Numbers.format(1e3 * few, 3) + " ms |"));
        });
    }

    private IFile frame(int bays, int storeys) throws Exception {
        Model model = ModelFactory.eINSTANCE.createModel();
        model.setName("Grid");
        new FrameGrid(bays, "6 m", storeys, "4 m", "4 m", SupportKind.FIXED, "100 kN")
                .addTo(model, Optional.empty(), Unit.parse("m"));
        IFile file = project.getFile(model.getMembers().size() + ".fissura");
        WorkspaceFiles.create(file, ModelFile.of(model).toBytes());
        return file;
    }

    private void time(IFile file, int members) throws Exception {
        long start = System.nanoTime();
        IDE.openEditor(Screen.page(), file);
        awaitLoaded();
        Hand hand = new Hand();
        watch(hand.canvas);
        repaint(hand.canvas);
        record("Opening, to the first picture", members, System.nanoTime() - start);
        assertEquals(members, document().model().orElseThrow().getMembers().size());
        awaitCheck();

        painting = 0;
        repaint(hand.canvas);
        record("Repainting all", members, painting);

        hand.press(30, 20).pull(40, 40);
        pull(hand, "A step of dragging a node", members);
        start = System.nanoTime();
        hand.release(57, 57);
        repaint(hand.canvas);
        record("Dropping it", members, System.nanoTime() - start);
        assertTrue(editor().isDirty());
        awaitCheck();

        Screen.command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
        hand.press(0, 20).pull(20, 40);
        pull(hand, "A step of dragging everything", members);
        hand.key(SWT.ESC).release(0, 20);
        Screen.page().closeAllEditors(false);
        Screen.settle();
    }

    /** The check of a model runs in the background, and would take a core from what is timed next. */
    private static void awaitCheck() {
        long start = System.nanoTime();
        Screen.await(
                "the check",
                () -> System.nanoTime() - start > 500_000_000
                        && Arrays.stream(Job.getJobManager().find(null))
                                .noneMatch(job -> job.getName().startsWith("Checking")));
    }

    /** Counts the work of each move and of its painting, but not the wait for the screen's next frame. */
    private void pull(Hand hand, String label, int members) {
        long total = 0;
        for (int move = 0; move < MOVES; move++) {
            int before = paints;
            painting = 0;
            long start = System.nanoTime();
            hand.pull(40 + 4 * move, 44 + 2 * move);
            total += System.nanoTime() - start - painting;
            Screen.await("a paint", () -> paints > before);
            total += painting;
        }
        record(label, members, total / MOVES);
    }

    private void watch(Canvas canvas) {
        Listener first = event -> paintStart = System.nanoTime();
        canvas.getDisplay().addFilter(SWT.Paint, first);
        canvas.addDisposeListener(event -> canvas.getDisplay().removeFilter(SWT.Paint, first));
        canvas.addListener(SWT.Paint, event -> {
            // A question to the X server waits until it has drawn.
            canvas.getDisplay().getCursorLocation();
            painting += System.nanoTime() - paintStart;
            paints++;
        });
    }

    private void repaint(Canvas canvas) {
        int before = paints;
        canvas.redraw();
        Screen.await("a paint", () -> paints > before);
    }

    private void record(String label, int members, long nanoseconds) {
        seconds.computeIfAbsent(label, key -> new HashMap<>())
                .computeIfAbsent(members, key -> new ArrayList<>())
                .add(nanoseconds / 1e9);
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
