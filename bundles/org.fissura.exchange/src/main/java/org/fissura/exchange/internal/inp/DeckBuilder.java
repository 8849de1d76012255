package org.fissura.exchange.internal.inp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.exchange.Deck;
import org.fissura.exchange.internal.Allowance;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;

/** Puts a deck together from its cards, and follows its steps. */
public final class DeckBuilder {
    /** In cycles per unit of time. Decks give a bound below it only to leave out the modes of a rigid body. */
    private static final double NEARLY_ZERO_FREQUENCY = 1;

    private static final int MOST_MODES = 1000;

    private final Outline outline;
    private final List<Section> sections;
    private final LoadCards loads;
    private final List<Deck.Step> steps = new ArrayList<>();

    private DeckBuilder(Outline outline, MeshCards mesh, List<Section> sections) {
        this.outline = outline;
        this.sections = sections;
        loads = new LoadCards(outline, mesh, sections);
        outline.cards("BOUNDARY").forEach(loads::read);
        outline.steps().forEach(this::step);
    }

    public static Deck read(Path file, Progress progress) {
        return read(file, new Allowance(), progress);
    }

    public static Deck read(Path file, Allowance allowance, Progress progress) {
        progress.report("Reading " + file.getFileName(), 0);
        CardReader cards = new CardReader(file, allowance, progress);
        Outline outline = new Outline(cards.cards(), cards.end(), new Expansion(allowance, progress));
        cards.unended()
                .forEach(
                        line -> outline.warn(
                                line,
                                "This included file stops without a line end. Check that it is not cut short, and end the line."));
        MeshCards mesh = new MeshCards(outline);
        progress.check();
        List<Section> sections = SectionCards.read(outline, mesh);
        EquationCards equations = new EquationCards(outline, mesh.nodes());
        List<Deck.Step> steps = new DeckBuilder(outline, mesh, sections).steps;
        String title = outline.cards("HEADING").stream()
                .flatMap(card -> card.lines().stream())
                .map(Line::text)
                .findFirst()
                .orElse("");
        return new Deck(
                title,
                new Structure(mesh.mesh(), sections, equations.equations()),
                steps,
                cards.files(),
                Stream.concat(
                                outline.warnings().stream(),
                                outline.isAbaqus()
                                        ? Stream.empty()
                                        : Distortion.warnings(mesh.mesh(), mesh.elementPlaces()).stream())
                        .toList(),
                lines(file, mesh.nodes().places(), mesh.elementPlaces(), equations.places()));
    }

    private static Deck.Lines lines(Path file, List<Place> nodes, List<Place> elements, List<Place> equations) {
        return (site, index) -> switch (site) {
            case NODE -> nodes.get(index);
            case ELEMENT -> elements.get(index);
            case EQUATION -> equations.get(index);
            case WHOLE -> Place.in(file.toString());
        };
    }

    private void step(List<Card> cards) {
        Card start = cards.get(0);
        List<Card> procedures = new ArrayList<>();
        loads.startStep();
        for (Card card : cards.subList(1, cards.size())) {
            if (card.keyword().equals("STATIC") || card.keyword().equals("FREQUENCY")) {
                card.atMostLines(1, "Put a keyword before it.");
                procedures.add(card);
            } else {
                loads.read(card);
            }
        }
        if (procedures.size() != 1) {
            throw start.error("This step has " + procedures.size() + " procedures. Give one *STATIC or *FREQUENCY.");
        }
        int modes = procedures.get(0).keyword().equals("STATIC") ? 0 : modes(procedures.get(0));
        if (start.has("PERTURBATION")) {
            if (steps.stream().anyMatch(step -> step.modes() == 0)) {
                throw Keywords.refusal(start, "PERTURBATION about the preload of a static step");
            }
            if (modes == 0 && outline.steps().size() > steps.size() + 1) {
                throw Keywords.refusal(start, "A static PERTURBATION that other steps follow");
            }
        }
        LoadStep inForce = loads.inForce(start.head());
        if (modes == 0) {
            checkStatic(procedures.get(0), inForce);
        }
        steps.add(new Deck.Step(inForce, modes));
    }

    /** Where *CLOAD is lost, its first line lands under *STATIC. */
    private void checkStatic(Card card, LoadStep step) {
        for (Line line : card.lines()) {
            IntStream.range(0, line.size()).forEach(field -> line.numberOr(field, "a time of *STATIC", 0));
        }
        if (step.forces().isEmpty()
                && step.pressures().isEmpty()
                && step.gravities().isEmpty()
                && step.held().stream().allMatch(at -> at.value() == 0)) {
            outline.warn(card.head(), "This static step has no load, so all its results are zero.");
        }
    }

    private int modes(Card card) {
        Line line = card.line(0, "the number of modes");
        int count = line.whole(0, "the number of modes");
        if (count == 0) {
            throw line.error("No mode is asked for. Give a number above zero.");
        }
        if (count > MOST_MODES) {
            throw line.error(count + " modes are too many. Ask for at most " + MOST_MODES + ".");
        }
        double lowest = line.numberOr(1, "the lowest frequency", 0);
        if (lowest >= NEARLY_ZERO_FREQUENCY) {
            throw Keywords.refusal(line, "A lower bound on the frequencies");
        }
        if (line.numberOr(3, "the shift", 0) > 0) {
            throw Keywords.refusal(line, "A shift of the frequencies");
        }
        if (lowest > 0 || line.numberOr(2, "the highest frequency", 0) > 0) {
            outline.warn(
                    line, "The lowest " + count + " modes are found, also those outside this range of frequencies.");
        }
        if (sections.stream().noneMatch(SectionCards::hasMass)) {
            throw card.error("Modes need mass, and no element has any. Add *DENSITY to the materials.");
        }
        loads.warnIfMassless(
                card.head(), IntStream.range(0, sections.size()).boxed().toList());
        return count;
    }
}
