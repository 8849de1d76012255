package org.fissura.ui.internal.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.model.Model;

/**
 * A heading of the tree, under which the model's elements of one kind stand.
 *
 * @param part which hundred of a long list it holds, or -1 for the whole
 */
record Folder(EReference holder, int part) {
    /** A tree makes a row for every child of an open folder, which is too slow for thousands. */
    static final int SIZE = 100;

    Folder(EReference holder) {
        this(holder, -1);
    }

    List<?> siblings(Model model) {
        return (List<?>) model.eGet(holder);
    }

    List<?> rows(Model model) {
        List<?> all = siblings(model);
        if (part >= 0) {
            return all.subList(Math.min(part * SIZE, all.size()), Math.min((part + 1) * SIZE, all.size()));
        }
        return isSplit(model)
                ? IntStream.range(0, (all.size() + SIZE - 1) / SIZE)
                        .mapToObj(index -> new Folder(holder, index))
                        .toList()
                : all;
    }

    static Folder of(EObject element, Model model) {
        Folder whole = new Folder(element.eContainmentFeature());
        return whole.isSplit(model)
                ? new Folder(whole.holder, whole.siblings(model).indexOf(element) / SIZE)
                : whole;
    }

    private boolean isSplit(Model model) {
        return siblings(model).size() > 2 * SIZE;
    }
}
