package org.fissura.ui.results.internal;

import java.awt.Graphics2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.fissura.core.Cancellation;
import org.fissura.core.Exhaustion;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Problem;
import org.fissura.core.SafeFiles;
import org.fissura.core.results.Run;
import org.fissura.core.results.Table;
import org.fissura.report.HtmlReport;
import org.fissura.report.ResultFolder;
import org.fissura.report.TableCsv;
import org.fissura.report.internal.views.Pictures;
import org.fissura.report.internal.views.Scene;
import org.fissura.report.internal.views.Sheet;
import org.fissura.report.internal.views.Viewport;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.UnitPreference;
import org.fissura.ui.internal.document.AnalysisExport;
import org.fissura.ui.internal.document.ModelDocument;

/** Asks where results should go, writes them in a job, and says where they went. */
final class Exports {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 540;
    private static final int SHARPNESS = 2;

    private interface Writing {
        void to(Path path) throws IOException;
    }

    private final Supplier<ModelDocument> document;
    private final WrittenRow written;

    Exports(Supplier<ModelDocument> document, WrittenRow written) {
        this.document = document;
        this.written = written;
    }

    void report(Run run) {
        write(
                new PathDialog.Request(
                        "Write Report",
                        "The report is one HTML file with the inputs, a drawing, the methods and the results. It opens in any browser, which can also print it.",
                        caution(run),
                        "html"),
                "report",
                path -> text(path, HtmlReport.of(run, UnitPreference.current())));
    }

    void folder(Run run) {
        write(
                new PathDialog.Request(
                        "Export Results",
                        "The folder gets the report, the results as JSON, and every table as CSV.",
                        caution(run),
                        ""),
                "results",
                path -> ResultFolder.write(run, path, UnitPreference.current()));
    }

    /** As a deck, or else as its fields. */
    void analysis(AnalysisExport export, String name, boolean deck) {
        writeSlowly(
                deck
                        ? new PathDialog.Request(
                                "Export for CalculiX",
                                "The analysis " + name + " as an input deck, at the nominal parameters.",
                                "",
                                "inp")
                        : new PathDialog.Request(
                                "Export for ParaView",
                                "Solves the analysis " + name
                                        + " at the nominal parameters, and writes its mesh and fields.",
                                "",
                                "vtu"),
                name,
                cancellation -> path -> export.write(name, path, cancellation));
    }

    void png(String title, Scene scene, Viewport viewport) {
        write(
                new PathDialog.Request(
                        "Export Picture", "The picture as it is zoomed now, in pixels, on white.", "", "png"),
                title,
                path -> SafeFiles.write(path, Pictures.png(WIDTH, HEIGHT, SHARPNESS, onPaper(scene, viewport))));
    }

    void svg(String title, Scene scene, Viewport viewport) {
        write(
                new PathDialog.Request(
                        "Export Picture", "The picture as it is zoomed now, in lines and text, on white.", "", "svg"),
                title,
                path -> text(path, Pictures.svg(WIDTH, HEIGHT, onPaper(scene, viewport))));
    }

    void csv(String title, Supplier<Table> table) {
        write(
                new PathDialog.Request(
                        "Export Numbers",
                        "The numbers with every digit, in SI units (m, N, Pa, s) whichever are displayed.",
                        "",
                        "csv"),
                title,
                path -> text(path, TableCsv.of(table.get())));
    }

    static void copy(Scene scene, Viewport viewport) {
        Job.create("Copying a picture", (ICoreRunnable) monitor -> {
                    try {
                        ImageData data =
                                SceneCanvas.data(Pictures.pixels(WIDTH, HEIGHT, SHARPNESS, onPaper(scene, viewport)));
                        Ui.later(() -> Clip.put(data, ImageTransfer.getInstance()));
                    } catch (NoAnswerException e) {
                        Ui.later(() -> Ui.refuse("Not Copied", e.getMessage()));
                    }
                })
                .schedule();
    }

    private static Consumer<Graphics2D> onPaper(Scene scene, Viewport viewport) {
        Sheet sheet = new Sheet(WIDTH, HEIGHT, UnitPreference.current(), false, true);
        return graphics -> scene.draw(graphics, sheet, viewport);
    }

    private String caution(Run run) {
        if (document.get().outdates(run)) {
            return "The model has changed since this run. The report gives the model as it was then.";
        }
        if (document.get().run().isRunning()) {
            return "A run is still going on. This is the report of the one before.";
        }
        return run.isComplete()
                ? ""
                : "Not every analysis of this run came to an end with an answer. The report says so.";
    }

    private static void text(Path path, String text) throws IOException {
        SafeFiles.write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    private void write(PathDialog.Request request, String subject, Writing writing) {
        writeSlowly(request, subject, cancellation -> writing);
    }

    private void writeSlowly(PathDialog.Request request, String subject, Function<Cancellation, Writing> writing) {
        IFile model = document.get().file();
        Path folder = model.getLocation() == null
                ? Path.of(System.getProperty("user.home"))
                : model.getLocation().toPath().getParent();
        String name = model.getFullPath().removeFileExtension().lastSegment()
                + ("-" + subject).replaceAll("[^A-Za-z\\d]+", "-").replaceFirst("-$", "")
                + (request.extension().isEmpty() ? "" : "." + request.extension());
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        PathDialog.ask(shell, request, folder.resolve(name)).ifPresent(path -> {
            written.begin(path);
            Job.create("Writing " + path.getFileName(), (ICoreRunnable)
                            monitor -> finish(path, writing.apply(monitor::isCanceled)))
                    .schedule();
        });
    }

    private void finish(Path path, Writing writing) throws CoreException {
        try {
            writing.to(path);
        } catch (CancellationException e) {
            Ui.later(written::hide);
            return;
        } catch (IOException | NoAnswerException | InputException | OutOfMemoryError e) {
            String reason = e instanceof IOException failure
                    ? SafeFiles.explain(failure) + "."
                    : Exhaustion.of(e).map(Problem::message).orElse(e.getMessage());
            Ui.later(() -> {
                written.hide();
                Ui.refuse("Not Written", "Cannot write " + path + ": " + reason);
            });
            return;
        }
        for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
            if (known.getProject().isAccessible()) {
                known.getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
            }
        }
        Ui.later(() -> written.done(path));
    }
}
