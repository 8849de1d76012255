package org.fissura.ui.internal.start;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.fissura.model.edit.internal.Tower;
import org.fissura.model.edit.internal.TowerInput;
import org.fissura.model.wind.TerrainCategory;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.NewModelPath;

/** Asks for a chimney or a mast, and marks what is wrong as it is typed. */
final class TowerPage extends WizardPage {
    private static final int FIELD_WIDTH = 150;

    private final Map<TowerInput, Text> texts = new EnumMap<>(TowerInput.class);
    private final Map<TowerInput, ControlDecoration> marks = new EnumMap<>(TowerInput.class);
    private final String firstFolder;
    private Combo kind;
    private Combo elements;
    private Combo terrain;
    private Button vortices;
    private Text folder;
    private Text name;

    /** Whose starting values the fields were given. */
    private Tower started;

    TowerPage(String title, String folder) {
        super("tower", title, null);
        firstFolder = folder;
        setDescription(
                "A round tube, clamped at its base. Each number becomes a parameter; replace the starting values with your own.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(24, 12).applyTo(form);
        Composite structure = column(form, "Structure");
        kind = list(structure, "Kind", List.of("Chimney", "Inclined mast"));
        elements = list(structure, "Elements", List.of("Beams", "20-node bricks"));
        fields(structure, TowerInput.LENGTH, TowerInput.DAMPING);

        Composite wind = column(form, "Wind");
        terrain = list(
                wind,
                "Terrain",
                TerrainCategory.VALUES.stream().map(TowerPage::words).toList());
        terrain.select(TerrainCategory.VALUES.indexOf(TerrainCategory.OPEN));
        fields(wind, TowerInput.DRAG, TowerInput.YEARS);
        vortices = Ui.toggle(wind, SWT.CHECK);
        vortices.setText("Also analyse vortex shedding");
        vortices.setSelection(true);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(vortices);

        Composite fatigue = column(form, "Material and S-N curve");
        fields(fatigue, TowerInput.MODULUS, TowerInput.STRENGTH);

        Composite file = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(12, 4).applyTo(file);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(file);
        folder = text(file, "Project or f&older:");
        name = text(file, "File na&me:");
        folder.setText(firstFolder);
        start();
        kind.addListener(SWT.Selection, event -> start());
        Stream.concat(texts.values().stream(), Stream.of(folder, name))
                .forEach(text -> text.addListener(SWT.Modify, event -> validate()));
        setControl(form);
    }

    private static String words(TerrainCategory category) {
        return switch (category) {
            case WATER -> "I, open water";
            case OPEN -> "II, open country";
            case FARMS -> "III, farms";
            case TOWNS -> "IV, towns";
            case CITY_CENTRES -> "V, city centres";
        };
    }

    private static Composite column(Composite form, String heading) {
        Composite column = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(20, 4).applyTo(column);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        Label title = new Label(column, SWT.NONE);
        title.setText(heading);
        title.setFont(JFaceResources.getBannerFont());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(title);
        return column;
    }

    private static Combo list(Composite column, String label, List<String> items) {
        new Label(column, SWT.NONE).setText(label);
        Combo list = new Combo(column, SWT.READ_ONLY);
        list.setItems(items.toArray(String[]::new));
        list.select(0);
        GridDataFactory.fillDefaults().applyTo(list);
        return list;
    }

    private static Text text(Composite column, String label) {
        new Label(column, SWT.NONE).setText(label);
        Text text = new Text(column, SWT.BORDER);
        text.addListener(SWT.FocusIn, event -> text.selectAll());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    private void fields(Composite column, TowerInput first, TowerInput last) {
        for (TowerInput input : EnumSet.range(first, last)) {
            Text text = text(column, input.label());
            String unit = input.unit().symbol();
            text.setMessage(input.whenEmpty().orElse(""));
            text.setToolTipText(input.parameter() + ": " + input.description() + "."
                    + (unit.isEmpty() ? "" : " A bare number is in " + unit + "."));
            ControlDecoration mark = new ControlDecoration(text, SWT.LEFT | SWT.CENTER);
            mark.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
            texts.put(input, text);
            marks.put(input, mark);
        }
    }

    /** Gives the chosen kind's starting values to the fields that the user has not changed. */
    private void start() {
        Tower next = tower();
        texts.forEach((input, text) -> {
            if (started == null || !next.asks(input) || text.getText().equals(input.start(started.kind()))) {
                text.setText(input.start(next.kind()));
            }
            text.setEnabled(next.asks(input));
        });
        if (started == null || name.getText().equals(NewModelPath.freeName(folder.getText(), started.noun()))) {
            name.setText(NewModelPath.freeName(folder.getText(), next.noun()));
        }
        started = next;
        validate();
    }

    private void validate() {
        Tower tower = tower();
        Map<TowerInput, String> errors = tower.errors();
        marks.forEach((input, mark) -> {
            mark.setDescriptionText(errors.get(input));
            if (errors.containsKey(input)) {
                mark.show();
            } else {
                mark.hide();
            }
        });
        // The field that is being typed in speaks first.
        Optional<String> error = errors.keySet().stream()
                .min(Comparator.comparing(input -> !texts.get(input).isFocusControl()))
                .map(input -> input.label() + ": " + errors.get(input))
                .or(path()::complaint);
        setErrorMessage(error.orElse(null));
        setMessage(errors.isEmpty() ? tower.warning().orElse(null) : null, IMessageProvider.WARNING);
        setPageComplete(error.isEmpty());
    }

    Tower tower() {
        Map<TowerInput, String> typed = new EnumMap<>(TowerInput.class);
        texts.forEach((input, text) -> typed.put(input, text.getText()));
        return new Tower(
                kind.getSelectionIndex() == 0 ? Tower.Kind.CHIMNEY : Tower.Kind.MAST,
                elements.getSelectionIndex() == 1,
                TerrainCategory.VALUES.get(terrain.getSelectionIndex()),
                vortices.getSelection(),
                typed);
    }

    NewModelPath path() {
        return new NewModelPath(folder.getText(), name.getText());
    }
}
