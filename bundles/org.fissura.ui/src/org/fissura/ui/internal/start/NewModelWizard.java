package org.fissura.ui.internal.start;

import java.util.List;
import java.util.stream.Stream;
import org.fissura.model.edit.Discipline;
import org.fissura.model.edit.Starter;

/** Makes a starting model of any discipline. */
public final class NewModelWizard extends OfferWizard {
    public NewModelWizard() {
        super("New Fissura Model");
    }

    @Override
    List<Offer> offers() {
        return Stream.of(Discipline.values())
                .flatMap(discipline -> Starter.of(discipline).stream().map(starter -> Offer.of(discipline, starter)))
                .toList();
    }
}
