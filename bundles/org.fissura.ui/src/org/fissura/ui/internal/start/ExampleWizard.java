package org.fissura.ui.internal.start;

import java.io.IOException;
import java.util.List;

/** Copies a worked example into the workspace. */
public final class ExampleWizard extends OfferWizard {
    public ExampleWizard() {
        super("New Fissura Example");
    }

    @Override
    List<Offer> offers() throws IOException {
        return Sample.examples().stream().map(Offer::of).toList();
    }
}
