package org.fissura.ui.internal.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.fissura.core.Problem;
import org.fissura.model.edit.Addition;
import org.fissura.model.edit.Deletion;
import org.fissura.model.edit.Field;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.ui.internal.document.ModelDocument;

/** Chooses the kind of a part that an element has at most one of, such as a parameter's distribution. */
final class PartRow extends Row {
    private static final String NONE = "None";

    private final Combo list;
    private final EReference holder;
    private final Map<String, Addition> kinds = new LinkedHashMap<>();

    PartRow(Composite form, ModelDocument document, Field field) {
        super(form, field, Row::list);
        list = (Combo) control();
        holder = (EReference) field.feature();
        Addition.to(field.owner(), holder).forEach(kind -> kinds.put(kind.label(), kind));
        list.addListener(SWT.Selection, event -> {
            String chosen = list.getText();
            if (!chosen.equals(current())) {
                document.history().apply("Set " + field.label(), () -> choose(chosen));
            }
        });
    }

    private void choose(String kind) {
        if (kinds.containsKey(kind)) {
            kinds.get(kind).add();
        } else {
            Deletion.delete(Elements.targets(field().owner(), holder));
        }
    }

    private String current() {
        return Elements.targets(field().owner(), holder).stream()
                .map(part -> Hints.label(part.eClass()))
                .findFirst()
                .orElse(NONE);
    }

    @Override
    void refresh(List<Problem> problems) {
        offer(list, Stream.concat(Stream.of(NONE), kinds.keySet().stream()).toList(), current());
        tell(problems);
    }
}
