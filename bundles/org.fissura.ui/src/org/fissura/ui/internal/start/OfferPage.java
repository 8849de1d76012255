package org.fissura.ui.internal.start;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.fissura.model.edit.Discipline;
import org.fissura.ui.internal.Icons;
import org.fissura.ui.internal.document.NewModelPath;

/** Asks which model to start from, and where its copy is to go. */
final class OfferPage extends WizardPage {
    private final List<Offer> offers;
    private final String firstFolder;
    private Tree list;
    private Label description;
    private Text folder;
    private Text name;

    OfferPage(String title, List<Offer> offers, String folder) {
        super("offer", title, null);
        this.offers = offers;
        firstFolder = folder;
        setDescription("Choose what to start from, and name its file.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
        list = new Tree(form, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(480, 480)
                .applyTo(list);
        Stream.of(Discipline.values()).forEach(this::group);
        description = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults().span(2, 1).hint(480, 90).applyTo(description);
        folder = field(form, "Project or f&older:");
        name = field(form, "File na&me:");
        list.addListener(SWT.Selection, event -> chosen());
        name.addListener(SWT.Modify, event -> name.setData(name.isFocusControl() ? Boolean.TRUE : name.getData()));
        folder.setText(firstFolder);
        list.setSelection(list.getItem(0).getItem(0));
        chosen();
        setControl(form);
    }

    private void group(Discipline discipline) {
        TreeItem group = new TreeItem(list, SWT.NONE);
        group.setText(discipline.title());
        group.setImage(JFaceResources.managerFor(list).get(Icons.of(discipline)));
        offers.stream().filter(offer -> offer.discipline() == discipline).forEach(offer -> {
            TreeItem row = new TreeItem(group, SWT.NONE);
            row.setText(offer.title());
            row.setData(offer);
        });
        group.setExpanded(true);
    }

    private void chosen() {
        description.setText(LegacyActionTools.escapeMnemonics(
                offer().map(Offer::description).orElse("")));
        if (name.getData() == null) {
            offer().ifPresent(offer -> name.setText(NewModelPath.freeName(folder.getText(), offer.fileName())));
        }
        validate();
    }

    private Text field(Composite form, String label) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        text.addListener(SWT.Modify, event -> validate());
        return text;
    }

    private NewModelPath path() {
        return new NewModelPath(folder.getText(), name.getText());
    }

    private void validate() {
        Optional<String> complaint = path().complaint();
        setErrorMessage(complaint.orElse(null));
        setPageComplete(complaint.isEmpty() && offer().isPresent());
    }

    /** Nothing while a heading is selected. */
    Optional<Offer> offer() {
        return Stream.of(list.getSelection()).findFirst().map(row -> (Offer) row.getData());
    }

    IFile file() {
        return path().file();
    }
}
