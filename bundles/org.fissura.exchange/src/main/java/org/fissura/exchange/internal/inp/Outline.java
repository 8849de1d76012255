package org.fissura.exchange.internal.inp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;

/**
 * The cards of a deck, sorted into the model and the steps. The model's cards may come in any order, as in CalculiX. Names
 * inside a part get the prefix by which the assembly knows them.
 */
final class Outline {
    private static final Set<String> LOADS = Set.of("CLOAD", "DLOAD", "DSLOAD");
    private static final Set<String> PROCEDURES = Set.of("STATIC", "FREQUENCY");
    private static final Set<String> OF_ABAQUS = Set.of("PART", "ASSEMBLY", "PREPRINT");

    private static final int MOST_STEPS = 1000;

    /** Digits, a comma and more digits, as in 0,3 or 7,85e-9. */
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(?<![^,\\s])[+-]?\\d++,\\d++(?:[eEdD][+-]?\\d++)?(?![^,\\s])");

    final Expansion expansion;

    private final List<Card> model = new ArrayList<>();
    private final List<List<Card>> steps = new ArrayList<>();
    private final Set<Card> inPart = new HashSet<>();
    private final Map<String, Problem> warnings = new LinkedHashMap<>();
    private final boolean abaqus;
    private String instance = "";
    private boolean partOpen;
    private boolean stepOpen;

    Outline(List<Card> cards, Place end, Expansion expansion) {
        this.expansion = expansion;
        abaqus = cards.stream().anyMatch(card -> OF_ABAQUS.contains(card.keyword()));
        cards.stream().filter(card -> !Keywords.isIgnored(card)).forEach(this::sort);
        if (stepOpen || steps.isEmpty()) {
            throw new InputException(
                    end,
                    "The deck ends here, " + (stepOpen ? "before *END STEP" : "without a *STEP")
                            + ". Complete it, or check whether the file is cut short.");
        }
        checkAssembly();
    }

    /** Whether the deck has keywords that only Abaqus knows, so that its rules hold where CalculiX has others. */
    boolean isAbaqus() {
        return abaqus;
    }

    List<Card> cards(String... keywords) {
        List<String> wanted = List.of(keywords);
        return model.stream().filter(card -> wanted.contains(card.keyword())).toList();
    }

    /** Each starts with its *STEP card. */
    List<List<Card>> steps() {
        return steps;
    }

    /** The full name of a set or surface that a card defines or uses. */
    String scoped(Card card, String name) {
        return inPart.contains(card) ? instance + "." + name : name;
    }

    /** The full name of a set that a card's data line uses. */
    String member(Card card, String name) {
        return card.has("INSTANCE") ? card.value("INSTANCE") + "." + name : scoped(card, name);
    }

    /** Takes the instance's name off a node's or an element's number. */
    String unscoped(String name) {
        return !instance.isEmpty() && name.startsWith(instance + ".") ? name.substring(instance.length() + 1) : name;
    }

    /** Says each thing once, at its first line. */
    void warn(Line line, String message) {
        warnings.computeIfAbsent(message, text -> Problem.warning(line.place(), text));
    }

    /** Of a line whose entries after so many are not used, so that a decimal comma would pass unseen. */
    void passOver(Line line, int used, String what) {
        if (line.size() > used && DECIMAL_COMMA.matcher(line.text()).find()) {
            warn(
                    line,
                    "The entries after " + what
                            + " are passed over. If a comma in this line is a decimal comma, the line is misread: write a point.");
        }
    }

    List<Problem> warnings() {
        return List.copyOf(warnings.values());
    }

    private void sort(Card card) {
        String keyword = card.keyword();
        boolean ofStep = LOADS.contains(keyword) || PROCEDURES.contains(keyword) || keyword.equals("ENDSTEP");
        if (keyword.equals("STEP")) {
            if (stepOpen) {
                throw card.error("The step before this one is not closed. Add *END STEP.");
            }
            if (steps.size() == MOST_STEPS) {
                throw card.error("A deck may have " + MOST_STEPS + " steps. Share them among several decks.");
            }
            steps.add(new ArrayList<>(List.of(card)));
            stepOpen = true;
        } else if (stepOpen && (ofStep || keyword.equals("BOUNDARY"))) {
            steps.get(steps.size() - 1).add(card);
            stepOpen = !keyword.equals("ENDSTEP");
        } else if (ofStep) {
            throw card.error(card.title() + " stands outside a step. Put it after a *STEP.");
        } else if (!steps.isEmpty()) {
            throw card.error(card.title() + " is not supported at this place. Move it before the first *STEP.");
        } else {
            addToModel(card);
        }
    }

    private void addToModel(Card card) {
        model.add(card);
        switch (card.keyword()) {
            case "PART", "INSTANCE" -> partOpen = true;
            case "ENDPART", "ENDINSTANCE" -> partOpen = false;
            case "SYSTEM" -> card.atMostLines(0, "Local systems are not supported: give global coordinates.");
            default -> {
                if (partOpen) {
                    inPart.add(card);
                }
            }
        }
    }

    private void checkAssembly() {
        List<Card> parts = cards("PART");
        List<Card> instances = cards("INSTANCE");
        if (parts.isEmpty() && instances.isEmpty()) {
            return;
        }
        if (parts.size() != 1 || instances.size() != 1) {
            List<Card> both = cards("PART", "INSTANCE");
            throw notFlat(both.get(both.size() - 1).head(), "Only one part with one instance is supported.");
        }
        Card placed = instances.get(0);
        instance = placed.required("NAME");
        if (!placed.required("PART").equals(parts.get(0).required("NAME"))) {
            throw placed.error("There is no part " + placed.value("PART") + ". Correct the name.");
        }
        for (Line line : placed.lines()) {
            if (IntStream.range(0, line.size()).anyMatch(at -> line.numberOr(at, "a movement", 0) != 0)) {
                throw notFlat(line, "A moved or turned instance is not supported.");
            }
        }
        for (Card card : cards("NODE", "ELEMENT")) {
            if (!inPart.contains(card)) {
                throw notFlat(card.head(), "Nodes and elements outside the part are not supported.");
            }
        }
    }

    private static InputException notFlat(Line line, String cause) {
        return line.error(cause + " Write the deck without parts and assemblies.");
    }
}
