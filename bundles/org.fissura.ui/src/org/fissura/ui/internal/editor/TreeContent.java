package org.fissura.ui.internal.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.fissura.model.Model;
import org.fissura.model.ModelPackage;
import org.fissura.ui.internal.document.ModelDocument;

/** The tree of a document: the model's own row, then a folder for each kind of element that it has. */
final class TreeContent implements ITreeContentProvider {
    /** Every model needs these, whatever its discipline. */
    private static final List<EReference> ALWAYS =
            List.of(ModelPackage.Literals.MODEL__PARAMETERS, ModelPackage.Literals.MODEL__ANALYSES);

    private final ModelDocument document;

    TreeContent(ModelDocument document) {
        this.document = document;
    }

    @Override
    public Object[] getElements(Object input) {
        return document.model().stream()
                .flatMap(model -> Stream.concat(
                        Stream.of(model),
                        model.eClass().getEAllContainments().stream()
                                .filter(holder -> ALWAYS.contains(holder) || model.eIsSet(holder))
                                .map(Folder::new)))
                .toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (parent instanceof Folder folder) {
            return document.model().map(model -> folder.rows(model).toArray()).orElse(new Object[0]);
        }
        return parent instanceof Model
                ? new Object[0]
                : ((EObject) parent).eContents().toArray();
    }

    @Override
    public Object getParent(Object child) {
        if (child instanceof EObject element) {
            return element.eContainer() instanceof Model model ? Folder.of(element, model) : element.eContainer();
        }
        return child instanceof Folder folder && folder.part() >= 0 ? new Folder(folder.holder()) : null;
    }

    @Override
    public boolean hasChildren(Object parent) {
        return getChildren(parent).length > 0;
    }
}
