package org.fissura.exchange.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fissura.analysis.Scope;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.Spelling;
import org.fissura.exchange.Deck;
import org.fissura.exchange.InpReader;
import org.fissura.fem.Elastic;
import org.fissura.fem.FeUnits;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.model.data.DataFile;
import org.fissura.model.decks.DecksPackage;
import org.fissura.model.decks.InputDeck;
import org.fissura.model.decks.Substitute;
import org.fissura.model.io.DataFiles;
import org.fissura.model.materials.Material;
import org.fissura.model.materials.MaterialsPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;

/** An input deck of a model, with its structure as a function of the parameters. */
final class DeckInputs {
    private static final MaterialsPackage MATERIALS = MaterialsPackage.eINSTANCE;

    private record Replacement(Input modulus, Optional<Input> poissonsRatio, Optional<Input> density) {}

    private static final Latest<Deck> LATEST = new Latest<>();

    final Deck deck;
    final FeUnits units;

    /** By the deck's name of a material, in capitals. */
    private final Map<String, Replacement> replacements = new HashMap<>();

    DeckInputs(InputDeck element, Scope scope, Progress progress) {
        deck = read(element, scope, progress);
        deck.warnings()
                .forEach(warning -> scope.warn(Elements.place(element), warning.place() + ": " + warning.message()));
        units = UnitSystems.of(element.getUnits());
        element.getSubstitutes().forEach(substitute -> add(substitute, scope));
    }

    private static Deck read(InputDeck element, Scope scope, Progress progress) {
        List<DataFile> named = Stream.concat(Stream.of(element.getFile()), element.getIncludes().stream())
                .toList();
        Deck deck = LATEST.of(
                named,
                () -> InpReader.read(DataFiles.path(element.getFile()), progress),
                read -> unnamed(read, named).isEmpty());
        List<Path> unnamed = unnamed(deck, named);
        unnamed.forEach(scope::restsOn);
        if (!unnamed.isEmpty()) {
            scope.warn(
                    Elements.place(element, DecksPackage.Literals.INPUT_DECK__INCLUDES),
                    "The deck includes " + unnamed.get(0)
                            + ", which is not named here. A change to it will not mark results as out of date.");
        }
        return deck;
    }

    private static List<Path> unnamed(Deck deck, List<DataFile> named) {
        Set<Path> known = named.stream().map(file -> real(DataFiles.path(file))).collect(Collectors.toSet());
        return deck.files().stream().filter(path -> !known.contains(real(path))).toList();
    }

    /** The same for all names that lead to one file. */
    static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file;
        }
    }

    private void add(Substitute substitute, Scope scope) {
        Place place = Elements.place(substitute, DecksPackage.Literals.SUBSTITUTE__REPLACES);
        if (!units.known()) {
            throw new InputException(
                    place, "A material of the model has units, so the deck's must be known. Give them.");
        }
        String name = key(substitute.getReplaces());
        List<String> names = deck.structure().sections().stream()
                .distinct()
                .flatMap(section -> section.elastic().stream())
                .map(material -> key(material.name()))
                .distinct()
                .toList();
        if (!names.contains(name)) {
            throw new InputException(
                    place,
                    "No element of the deck is of a material '" + substitute.getReplaces() + "'."
                            + Spelling.hint(name, names));
        }
        Material material = substitute.getMaterial();
        Replacement replacement = new Replacement(
                scope.input(material, MATERIALS.getMaterial_YoungsModulus()),
                scope.optionalInput(material, MATERIALS.getMaterial_PoissonsRatio()),
                scope.optionalInput(material, MATERIALS.getMaterial_Density()));
        if (replacements.put(name, replacement) != null) {
            throw new InputException(place, "This material already has a substitute. Remove one of the two.");
        }
    }

    private static String key(String name) {
        return name.strip().toUpperCase(Locale.ROOT);
    }

    /** Whether the structure differs between samples. */
    boolean varies() {
        return replacements.values().stream()
                .flatMap(given -> Stream.of(Optional.of(given.modulus()), given.poissonsRatio(), given.density()))
                .flatMap(Optional::stream)
                .anyMatch(Input::varies);
    }

    Structure at(double[] parameters) {
        Structure own = deck.structure();
        if (replacements.isEmpty()) {
            return own;
        }
        Map<Section, Section> changed = new HashMap<>();
        return new Structure(
                own.mesh(),
                own.sections().stream()
                        .map(section -> changed.computeIfAbsent(
                                section, old -> old.withMaterial(material -> replaced(material, parameters))))
                        .toList(),
                own.equations());
    }

    private Elastic replaced(Elastic own, double[] parameters) {
        Replacement given = replacements.get(key(own.name()));
        return given == null
                ? own
                : new Elastic(
                        own.name(),
                        given.modulus().value(parameters) / units.stress(),
                        given.poissonsRatio()
                                .map(ratio -> ratio.value(parameters))
                                .orElse(own.poissonsRatio()),
                        given.density()
                                .map(density -> density.value(parameters) / units.density())
                                .orElse(own.density()));
    }
}
