package org.fissura.ui.internal.start;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.EditorPart;
import org.fissura.model.edit.Discipline;
import org.fissura.model.edit.Starter;
import org.fissura.ui.internal.Icons;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.NewModelPath;
import org.fissura.ui.internal.document.WorkspaceFiles;
import org.fissura.ui.internal.imports.ImportHandler;
import org.fissura.ui.internal.imports.MeshImportHandler;

/** The way in: for each discipline, its models to start from and its examples. */
public final class WelcomePage extends EditorPart {
    private static final String STEPS = "Start a model, change its values in the Properties view, and press Run. For a"
            + " failure probability, make a number random with the button beside it. Report writes one file to send.";

    private final Map<Discipline, Link> examples = new EnumMap<>(Discipline.class);
    private ScrolledComposite scroller;
    private Composite page;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        page = new Composite(scroller, SWT.NONE);
        scroller.setContent(page);
        scroller.addListener(SWT.Resize, event -> fit());
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(20, 12)
                .spacing(14, 8)
                .applyTo(page);
        paragraph("How long does it last, and how likely is it to fail first?").setFont(JFaceResources.getHeaderFont());
        paragraph(STEPS);
        Stream.of(Discipline.values()).forEach(this::row);
        Job.createSystem("Listing the examples", monitor -> {
                    try {
                        List<Sample> samples = Sample.examples();
                        Ui.later(() -> list(samples));
                    } catch (IOException e) {
                        Ui.log("The examples cannot be read.", e);
                    }
                })
                .schedule();
    }

    private void fit() {
        scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }

    private Label paragraph(String text) {
        Label label = new Label(page, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults().span(4, 1).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private void row(Discipline discipline) {
        new Label(page, SWT.NONE).setImage(JFaceResources.managerFor(page).get(Icons.of(discipline)));
        Label title = new Label(page, SWT.NONE);
        title.setText(discipline.title());
        title.setFont(JFaceResources.getBannerFont());
        examples.put(discipline, new Link(page, SWT.NONE));
        Composite ways = new Composite(page, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(6).applyTo(ways);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(ways);
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        if (discipline == Discipline.STRESS_LIFE) {
            button(
                    ways,
                    "Import Data...",
                    "A load record, a PSD or test results, from a text file or a workbook.",
                    () -> ImportHandler.open(window, StructuredSelection.EMPTY));
        } else if (discipline == Discipline.WIND) {
            button(
                    ways,
                    "Chimney or Mast...",
                    "Fatigue in the wind, from a few dimensions.",
                    () -> TowerWizard.open(window));
        }
        for (Starter starter : Starter.of(discipline)) {
            button(ways, starter.title(), starter.description(), () -> start(Offer.of(discipline, starter)));
        }
        if (discipline == Discipline.FINITE_ELEMENTS) {
            button(
                    ways,
                    "Import a Mesh...",
                    "A deck of CalculiX or Abaqus, a Gmsh mesh or CalculiX's results.",
                    () -> MeshImportHandler.open(window, StructuredSelection.EMPTY));
        }
    }

    private static void button(Composite parent, String text, String tip, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> work.run());
    }

    private void list(List<Sample> samples) {
        if (page.isDisposed()) {
            return;
        }
        examples.forEach((discipline, link) -> {
            Menu menu = new Menu(link);
            link.addDisposeListener(event -> menu.dispose());
            samples.stream().filter(sample -> sample.discipline() == discipline).forEach(sample -> entry(menu, sample));
            link.setText("<a>" + menu.getItemCount() + " examples</a>");
            link.addListener(SWT.Selection, event -> {
                menu.setLocation(link.toDisplay(0, link.getSize().y));
                menu.setVisible(true);
            });
        });
        page.layout(true);
        fit();
    }

    private static void entry(Menu menu, Sample sample) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(LegacyActionTools.escapeMnemonics(sample.title()));
        item.addListener(
                SWT.Selection,
                event -> inBackground(() -> {
                    IFile file = sample.inWorkspace();
                    Ui.later(() -> Startup.open(file));
                }));
    }

    private static void start(Offer offer) {
        inBackground(() -> {
            String project = NewModelPath.DEFAULT_PROJECT;
            WorkspaceFiles.project(project).refreshLocal(IResource.DEPTH_ONE, null);
            IFile file = new NewModelPath(project, NewModelPath.freeName(project, offer.fileName())).file();
            String first = offer.writer().write(file);
            Ui.later(() -> Startup.open(file, first));
        });
    }

    private static void inBackground(OfferWizard.Chore chore) {
        Job.createSystem("Opening a model", monitor -> {
                    try {
                        chore.run();
                    } catch (CoreException | IOException e) {
                        Ui.later(() -> Ui.refuse("Not Opened", "The model's file cannot be made: " + e.getMessage()));
                    }
                })
                .schedule();
    }

    @Override
    public void setFocus() {
        page.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // The page holds nothing to save.
    }

    @Override
    public void doSaveAs() {
        // The page holds nothing to save.
    }
}
