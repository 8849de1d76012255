package org.fissura.model.edit.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fissura.model.base.NamedElement;
import org.fissura.model.meta.Elements;

/** Hands out names such as n1, n2 and n3 that no element of a list has. */
final class Numbering {
    private final String stem;
    private final Set<String> taken;
    private int next;

    Numbering(String stem, List<? extends NamedElement> elements) {
        this.stem = stem;
        taken = elements.stream().map(Elements::name).collect(Collectors.toSet());
        next = elements.size() + 1;
    }

    String next() {
        while (taken.contains(stem + next)) {
            next++;
        }
        return stem + next++;
    }

    /** The stem itself if that is free. */
    static String free(String stem, List<? extends NamedElement> elements) {
        Numbering numbering = new Numbering(stem, elements);
        numbering.next = 2;
        return numbering.taken.contains(stem) ? numbering.next() : stem;
    }
}
