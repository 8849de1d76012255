package org.fissura.exchange.solver;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.fissura.analysis.Importer;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.exchange.Deck;
import org.fissura.exchange.InpReader;
import org.fissura.model.Model;
import org.fissura.model.data.DataFile;
import org.fissura.model.decks.DeckStep;
import org.fissura.model.decks.DeckUnits;
import org.fissura.model.decks.DecksFactory;
import org.fissura.model.decks.InputDeck;
import org.osgi.service.component.annotations.Component;

/** The service that makes a model of an input deck. */
@Component(service = Importer.class)
public final class DeckImporter implements Importer {
    @Override
    public String extension() {
        return "inp";
    }

    @Override
    public List<Problem> addTo(
            Model model, Path file, String units, Function<Path, DataFile> files, Progress progress) {
        DeckUnits system = UnitSystems.named(units);
        Deck deck = InpReader.read(file, progress);
        InputDeck element = DecksFactory.eINSTANCE.createInputDeck();
        element.setName("deck");
        element.setFile(files.apply(file));
        deck.files().stream().skip(1).map(files).distinct().forEach(element.getIncludes()::add);
        if (system != DeckUnits.UNKNOWN) {
            element.setUnits(system);
        }
        model.getDecks().add(element);
        model.setName(String.valueOf(file.getFileName()));
        model.setDescription(
                deck.title().isBlank()
                        ? null
                        : deck.title().replaceAll("[\\p{C}\\s]+", " ").strip());
        for (int number = 1; number <= deck.steps().size(); number++) {
            DeckStep step = DecksFactory.eINSTANCE.createDeckStep();
            step.setName("step" + number);
            step.setDeck(element);
            step.setStep(Integer.toString(number));
            model.getAnalyses().add(step);
        }
        return deck.warnings();
    }
}
