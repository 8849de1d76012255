package org.fissura.ui.internal.parameters;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.fissura.model.Model;
import org.fissura.model.ModelPackage;
import org.fissura.model.edit.Addition;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.MakeRandom;
import org.fissura.model.edit.ParameterColumn;
import org.fissura.model.edit.ParameterValues;
import org.fissura.model.edit.Pasting;
import org.fissura.model.edit.Spreadsheet;
import org.fissura.model.parameters.Correlation;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersPackage;
import org.fissura.ui.internal.Icons;
import org.fissura.ui.internal.sheet.Cells;
import org.fissura.ui.internal.sheet.SheetPage;

/** The editor's page of parameters: their table or their correlations, beside the density of the selected one. */
public final class ParametersPage extends SheetPage {
    private static final int SHORT_TEXT = 12;
    private static final int LONG_TEXT = 300;

    private DensityPlot plot;
    private ToolItem delete;
    private ToolItem random;
    private ToolItem correlations;
    private ParameterValues values;
    private ParameterRows cells;

    /** The parameters that keep their columns in the matrix. */
    private List<? extends EObject> favoured = List.of();

    @Override
    public String title() {
        return "Parameters";
    }

    @Override
    protected Cells cells() {
        return cells;
    }

    @Override
    protected void createButtons(ToolBar bar) {
        button(bar, SWT.PUSH, "Add", Icons.named("plus"), this::add).setToolTipText("Add a parameter");
        delete = button(bar, SWT.PUSH, "Delete", Icons.named("minus"), this::deleteRows);
        random = button(bar, SWT.PUSH, "Make Random", Icons.named("Distribution"), this::makeRandom);
        new ToolItem(bar, SWT.SEPARATOR);
        correlations = button(
                bar, SWT.CHECK, "Correlations", Icons.named("Correlation"), () -> turn(correlations.getSelection()));
        correlations.setToolTipText("Show the matrix of correlations in place of the table");
    }

    @Override
    protected void createPicture(SashForm panes) {
        plot = new DensityPlot(panes);
        panes.setWeights(77, 23);
    }

    @Override
    protected void forget() {
        values = null;
    }

    @Override
    protected void refresh() {
        if (document().model().isPresent()) {
            fill();
            follow();
        }
    }

    @Override
    protected void fill() {
        Model model = document().model().orElseThrow();
        if (values == null) {
            values = new ParameterValues(model);
        }
        if (correlations.getSelection()) {
            CorrelationCells matrix =
                    new CorrelationCells(model, favoured, document().problems());
            favoured = matrix.columns();
            cells = matrix;
        } else {
            cells = new ParameterCells(model, values, document().problems());
        }
        sheet().show(cells);
    }

    /** Shows the editor's selection, in whichever of the table and the matrix holds it. */
    @Override
    protected void follow() {
        if (values == null) {
            return;
        }
        List<EObject> selected = context().selection().elements();
        EObject first = selected.isEmpty() ? null : selected.get(0);
        if (cells instanceof CorrelationCells ? first instanceof Parameter : first instanceof Correlation) {
            correlations.setSelection(first instanceof Correlation);
            favoured = first.eCrossReferences();
            fill();
        }
        if (cells instanceof ParameterCells table) {
            sheet().select(table.rowsOf(selected), sheet().column());
        } else if (cells instanceof CorrelationCells matrix
                && first instanceof Correlation correlation
                && !atCursor().contains(first)) {
            int[] place = matrix.placeOf(correlation);
            sheet().select(place[0] < 0 ? new int[0] : new int[] {place[0]}, place[1]);
        }
        describe();
    }

    @Override
    protected List<? extends EObject> atCursor() {
        return sheet().hasCursor()
                ? cells.elements(sheet().control().getSelectionIndices(), sheet().row(), sheet().column())
                : List.of();
    }

    private void turn(boolean toMatrix) {
        Optional<Parameter> current = current();
        favoured = context().selection().elements();
        correlations.setSelection(toMatrix);
        fill();
        int row = IntStream.range(0, cells.rows())
                .filter(each -> current.equals(Optional.of(cells.parameter(each))))
                .findFirst()
                .orElse(0);
        sheet().moveTo(row, toMatrix ? Math.min(cells.rows(), row == 0 ? 2 : 1) : 0);
        chosen();
    }

    private Optional<Parameter> current() {
        return sheet().hasCursor() ? Optional.of(cells.parameter(sheet().row())) : Optional.empty();
    }

    /** Brings the plot, the buttons and the line of words in step with the cursor. */
    @Override
    protected void describe() {
        if (values == null) {
            return;
        }
        current().ifPresentOrElse(parameter -> plot.show(parameter, values), plot::clear);
        delete.setEnabled(!atCursor().isEmpty());
        random.setEnabled(atCursor().size() == 1
                && atCursor().get(0) instanceof Parameter one
                && MakeRandom.appliesTo(value(one)));
        say(
                problemIn(IntStream.concat(
                        IntStream.of(sheet().column()),
                        IntStream.range(0, cells.headings().size()))),
                hint());
    }

    /** A text that may be too long for its cell is given in full. */
    private String hint() {
        String text = sheet().hasCursor()
                ? cells.cell(sheet().row(), sheet().column()).text()
                : "";
        return text.length() > SHORT_TEXT && text.length() < LONG_TEXT ? text : cells.hint();
    }

    private static Field value(Parameter parameter) {
        return new Field(parameter, ParametersPackage.Literals.PARAMETER__VALUE);
    }

    private void add() {
        Addition addition = new Addition(
                document().model().orElseThrow(),
                ModelPackage.Literals.MODEL__PARAMETERS,
                ParametersPackage.Literals.PARAMETER);
        context().selection().select(List.of(document().history().edit("Add Parameter", addition::add)));
        sheet().moveTo(sheet().row(), ParameterColumn.NAME.ordinal());
        sheet().edit(null);
    }

    private void makeRandom() {
        current().filter(parameter -> MakeRandom.appliesTo(value(parameter))).ifPresent(parameter -> {
            document().history().apply("Make Random", () -> MakeRandom.apply(value(parameter)));
            boolean byDeviation = ParameterColumn.COV.text(parameter).isEmpty();
            sheet().moveTo(sheet().row(), (byDeviation ? ParameterColumn.SD : ParameterColumn.COV).ordinal());
            sheet().edit(null);
        });
    }

    @Override
    public String copiedText(List<EObject> selected) {
        return selected.stream().allMatch(Parameter.class::isInstance)
                ? Spreadsheet.copy(selected.stream().map(Parameter.class::cast).toList())
                : Pasting.copy(selected);
    }

    /** One cell of a spreadsheet goes into the cursor's cell. */
    @Override
    public List<EObject> paste(String text, EObject target) {
        if (text.stripLeading().startsWith("<")) {
            return Pasting.paste(text, target);
        }
        Optional<Cells.Entry> entry = sheet().entry().filter(any -> sheet().hasCursor());
        if (entry.isPresent() && text.strip().lines().count() == 1 && !text.contains("\t")) {
            entry.get().setter().accept(text.strip());
            return List.copyOf(atCursor());
        }
        return List.copyOf(Spreadsheet.paste(text, document().model().orElseThrow()));
    }

    @Override
    public List<?> everything() {
        return document()
                .model()
                .<List<?>>map(model ->
                        List.copyOf(correlations.getSelection() ? model.getCorrelations() : model.getParameters()))
                .orElse(List.of());
    }
}
