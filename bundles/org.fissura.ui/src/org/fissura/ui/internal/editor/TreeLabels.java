package org.fissura.ui.internal.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.fissura.core.Problem;
import org.fissura.model.Model;
import org.fissura.model.edit.Labels;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.References;
import org.fissura.model.parameters.Parameter;
import org.fissura.ui.internal.Icons;
import org.fissura.ui.internal.document.ModelDocument;

/** Gives each row its name, its values in a fainter colour, and a mark if it or something within has a problem. */
final class TreeLabels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());
    private final ModelDocument document;
    private final TreeContent content;
    private final boolean detailed;
    /** For each marked row, whether its worst problem is an error. */
    private final Map<Object, Boolean> marks = new HashMap<>();

    TreeLabels(ModelDocument document, TreeContent content, boolean detailed) {
        this.document = document;
        this.detailed = detailed;
        this.content = content;
    }

    /** Returns the rows whose mark may have changed. */
    Object[] mark(Model model, List<Problem> problems) {
        Set<Object> touched = new HashSet<>(marks.keySet());
        marks.clear();
        for (Problem problem : problems) {
            for (Object row = Elements.find(model, problem.place().path()); row != null; row = content.getParent(row)) {
                marks.merge(row, problem.isError(), Boolean::logicalOr);
            }
        }
        touched.addAll(marks.keySet());
        return touched.toArray();
    }

    @Override
    public StyledString getStyledText(Object row) {
        if (row instanceof Folder folder) {
            int count =
                    document.model().map(model -> folder.siblings(model).size()).orElse(0);
            int before = folder.part() * Folder.SIZE;
            return folder.part() >= 0
                    ? new StyledString((before + 1) + " to " + Math.min(count, before + Folder.SIZE))
                    : new StyledString(Hints.label(folder.holder())).append("  " + count, StyledString.COUNTER_STYLER);
        }
        EObject element = (EObject) row;
        String details = detailed
                ? Labels.details(element)
                : Elements.name(element).isEmpty()
                        ? References.of(element.eClass()).stream()
                                .map(reference -> References.text(element, reference))
                                .collect(Collectors.joining(", "))
                        : "";
        return new StyledString(Labels.title(element)).append("   " + details, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object row) {
        ImageDescriptor icon = row instanceof EObject element
                ? Icons.of(
                        element instanceof Parameter parameter && parameter.getDistribution() != null
                                ? parameter.getDistribution().eClass()
                                : element.eClass())
                : Icons.of(((Folder) row).holder().getEReferenceType());
        if (marks.containsKey(row)) {
            String mark = marks.get(row) ? ISharedImages.IMG_DEC_FIELD_ERROR : ISharedImages.IMG_DEC_FIELD_WARNING;
            icon = new DecorationOverlayIcon(
                    icon,
                    PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(mark),
                    IDecoration.BOTTOM_LEFT);
        }
        return images.get(icon);
    }

    @Override
    public void dispose() {
        images.dispose();
        super.dispose();
    }
}
