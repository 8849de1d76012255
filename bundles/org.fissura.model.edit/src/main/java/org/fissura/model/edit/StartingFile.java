package org.fissura.model.edit;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.model.Model;
import org.fissura.model.bodies.MeshPart;
import org.fissura.model.data.DataFile;
import org.fissura.model.data.DataPackage;
import org.fissura.model.decks.DecksPackage;
import org.fissura.model.decks.ImportedResult;
import org.fissura.model.decks.InputDeck;

/** Gives a new element that stands for a file of another program a file to name. */
final class StartingFile {
    private StartingFile() {}

    /** Within an edit. Any other element stays as it is. */
    static void give(EObject element) {
        if (!(EcoreUtil.getRootContainer(element) instanceof Model model)) {
            return;
        }
        if (element instanceof ImportedResult result) {
            result.setFile(file(model, "result.frd"));
        } else if (element instanceof InputDeck deck) {
            deck.setFile(file(model, "deck.inp"));
        } else if (DecksPackage.Literals.DECK_STEP.isInstance(element)
                && model.getDecks().isEmpty()) {
            element.eSet(
                    DecksPackage.Literals.DECK_STEP__DECK,
                    Addition.of(model, DecksPackage.Literals.INPUT_DECK).add());
        } else if (element instanceof MeshPart part) {
            part.setFile(file(model, "mesh.msh"));
        }
    }

    /** The newest file with the extension of this name, or else a new one of this name, for the user to replace. */
    static DataFile file(Model model, String name) {
        String extension = name.substring(name.indexOf('.'));
        return model.getDataFiles().stream()
                .filter(known -> Field.named(known, "path")
                        .text()
                        .toLowerCase(Locale.ROOT)
                        .endsWith(extension))
                .reduce((earlier, later) -> later)
                .orElseGet(() -> {
                    DataFile made = (DataFile)
                            Addition.of(model, DataPackage.Literals.DATA_FILE).add();
                    made.setPath(name);
                    return made;
                });
    }
}
