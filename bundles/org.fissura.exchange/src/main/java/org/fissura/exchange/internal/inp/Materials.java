package org.fissura.exchange.internal.inp;

import java.util.HashMap;
import java.util.Map;
import org.fissura.fem.Elastic;

/** The materials of a deck. One that no section uses may be incomplete. */
final class Materials {
    private static final String CONSTANT = "Properties that vary with temperature are not supported: keep one line.";

    private final Outline outline;
    private final Map<String, Map<String, Card>> materials = new HashMap<>();

    Materials(Outline outline) {
        this.outline = outline;
        Map<String, Card> current = null;
        for (Card card : outline.cards("MATERIAL", "ELASTIC", "DENSITY")) {
            if (card.keyword().equals("MATERIAL")) {
                card.atMostLines(0, "Put the constants below *ELASTIC.");
                current = new HashMap<>();
                if (materials.put(card.required("NAME"), current) != null) {
                    throw card.error("The material " + card.value("NAME") + " is defined twice. Rename one.");
                }
            } else if (current == null) {
                throw card.error(card.title() + " belongs to no material. Put *MATERIAL before it.");
            }
            if (current.put(card.keyword(), card) != null) {
                throw card.error("This material has " + card.title() + " twice. Remove one.");
            }
        }
    }

    /** The material that a section names. */
    Elastic of(Card section) {
        String name = section.required("MATERIAL");
        Map<String, Card> cards = materials.get(name);
        if (cards == null) {
            throw section.error("The material " + name + " is not defined. Define it, or correct the name.");
        }
        Card elastic = cards.get("ELASTIC");
        if (elastic == null) {
            throw cards.get("MATERIAL").error("The material " + name + " has no *ELASTIC. Add it.");
        }
        elastic.atMostLines(1, CONSTANT);
        Line line = elastic.line(0, "Young's modulus and Poisson's ratio");
        line.atMost(3, "Young's modulus, Poisson's ratio and a temperature");
        outline.passOver(line, 2, "Poisson's ratio");
        double ratio = line.numberOr(1, "Poisson's ratio", 0);
        if (ratio <= -1 || ratio >= 0.5) {
            throw line.error("Poisson's ratio is " + line.field(1) + ". Give one above -1 and below 0.5.");
        }
        double density = cards.containsKey("DENSITY") ? density(cards.get("DENSITY")) : 0;
        return new Elastic(name, line.positive(0, "Young's modulus"), ratio, density);
    }

    private double density(Card card) {
        card.atMostLines(1, CONSTANT);
        Line line = card.line(0, "the density");
        line.atMost(2, "the density and a temperature");
        outline.passOver(line, 1, "the density");
        return density(line, line.field(0));
    }

    static double density(Line line, String field) {
        double density = line.number(field, "the density");
        if (density < 0) {
            throw line.error("The density is negative. Correct it.");
        }
        return density;
    }
}
