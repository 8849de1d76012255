package org.fissura.ui.diagram.internal.frame;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.units.Unit;
import org.fissura.model.edit.internal.FrameGrid;
import org.fissura.model.edit.internal.Quantities;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.SupportKind;
import org.fissura.model.values.Parameters;
import org.fissura.ui.internal.Ui;

/** Asks for the bays and storeys of a regular frame. */
final class GeneratorDialog extends Dialog {
    private static final List<SupportKind> FEET = List.of(SupportKind.FIXED, SupportKind.PINNED);

    private final Parameters parameters;
    private final Unit length;
    private final Unit force = LoadEntry.unitOf(FramesPackage.Literals.NODAL_LOAD__FX);
    private Text bays;
    private Text bay;
    private Text storeys;
    private Text firstStorey;
    private Text storey;
    private Combo feet;
    private Text sideLoad;
    private Label verdict;
    private Optional<FrameGrid> grid = Optional.empty();

    GeneratorDialog(Shell parent, Parameters parameters, Unit length) {
        super(parent);
        this.parameters = parameters;
        this.length = length;
    }

    Optional<FrameGrid> ask() {
        return open() == OK ? grid : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Generate Frame");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite form = (Composite) super.createDialogArea(parent);
        ((GridLayout) form.getLayout()).numColumns = 2;
        boolean customary = length.symbol().equals("ft");
        bays = field(form, "&Bays", "1");
        bay = field(form, "Bay &width", Quantities.write(customary ? 20 * length.factor() : 6, length));
        storeys = field(form, "&Storeys", "2");
        storey = field(form, "Storey &height", Quantities.write(customary ? 10 * length.factor() : 3, length));
        firstStorey = field(form, "&First storey", "");
        firstStorey.setMessage("as high as the others");
        new Label(form, SWT.NONE).setText("F&eet");
        feet = new Combo(form, SWT.READ_ONLY);
        feet.setItems("Fixed", "Pinned");
        feet.select(0);
        feet.addListener(SWT.Selection, event -> check());
        GridDataFactory.fillDefaults().applyTo(feet);
        sideLoad = field(form, "Side &load range", "");
        sideLoad.setMessage("at each floor, in " + force.symbol() + "; optional");
        verdict = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(380, convertHeightInCharsToPixels(3))
                .applyTo(verdict);
        return form;
    }

    private Text field(Composite form, String label, String initial) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setText(initial);
        text.addListener(SWT.FocusIn, event -> text.selectAll());
        text.addListener(SWT.Modify, event -> check());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        return text;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Generate");
        check();
    }

    private void check() {
        try {
            String height = size(storey, "storey height");
            FrameGrid wanted = new FrameGrid(
                    count(bays, "bays"),
                    size(bay, "bay width"),
                    count(storeys, "storeys"),
                    firstStorey.getText().isBlank() ? height : size(firstStorey, "first storey"),
                    height,
                    FEET.get(feet.getSelectionIndex()),
                    Quantities.withUnit(sideLoad.getText(), force));
            wanted.check(parameters);
            grid = Optional.of(wanted);
            verdict.setText(wanted.members()
                    + " members. The sizes become parameters, which you can change or make random later.");
        } catch (InputException e) {
            grid = Optional.empty();
            verdict.setText(
                    LegacyActionTools.escapeMnemonics(e.problems().get(0).message()));
        }
        verdict.setForeground(grid.isPresent() ? verdict.getParent().getForeground() : Ui.errorColour(verdict));
        getButton(OK).setEnabled(grid.isPresent());
    }

    private String size(Text field, String name) {
        if (field.getText().isBlank()) {
            throw new InputException(Place.in(""), "Give the " + name + ".");
        }
        return Quantities.withUnit(field.getText(), length);
    }

    private static int count(Text field, String name) {
        if (!field.getText().strip().matches("[0-9]{1,9}")) {
            throw new InputException(Place.in(""), "Give the " + name + " as a whole number.");
        }
        return Integer.parseInt(field.getText().strip());
    }
}
