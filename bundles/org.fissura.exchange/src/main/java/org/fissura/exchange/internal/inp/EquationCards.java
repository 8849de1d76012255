package org.fissura.exchange.internal.inp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.fissura.core.Place;
import org.fissura.fem.Structure;

/** Reads linear constraints. A set in the first term gives one equation for each of its nodes. */
final class EquationCards {
    private static final int BYTES_PER_TERM = 60;

    private final Expansion expansion;
    private final Labels nodes;
    private final List<Structure.Equation> equations = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();

    EquationCards(Outline outline, Labels nodes) {
        this.nodes = nodes;
        expansion = outline.expansion;
        for (Card card : outline.cards("EQUATION")) {
            Iterator<Line> lines = card.lines().iterator();
            while (lines.hasNext()) {
                read(card, lines.next(), lines);
            }
        }
    }

    List<Structure.Equation> equations() {
        return equations;
    }

    List<Place> places() {
        return places;
    }

    private void read(Card card, Line first, Iterator<Line> lines) {
        first.atMost(1, "the number of terms");
        int count = first.whole(0, "the number of terms");
        List<Structure.Term> terms = new ArrayList<>();
        List<Integer> leading = List.of();
        while (terms.size() < count && lines.hasNext()) {
            Line line = lines.next();
            for (int field = 0; field < line.size(); field += 3) {
                List<Integer> members = nodes.some(card, line, field);
                if (terms.isEmpty()) {
                    leading = members;
                } else if (members.size() > 1) {
                    throw line.error(
                            "Only the first term may name a set of several nodes. Write an equation for each.");
                }
                terms.add(new Structure.Term(
                        members.get(0), line.freedom(field + 1), line.number(field + 2, "the coefficient")));
            }
        }
        if (terms.size() != count || count == 0) {
            throw first.error("This equation announces " + count + " terms, and has " + terms.size()
                    + ". Correct it, or check whether the file is cut short.");
        }
        expansion.keep(first, (long) leading.size() * count, BYTES_PER_TERM);
        for (int node : leading) {
            terms.set(
                    0,
                    new Structure.Term(
                            node, terms.get(0).freedom(), terms.get(0).coefficient()));
            equations.add(new Structure.Equation(terms));
            places.add(first.place());
        }
    }
}
