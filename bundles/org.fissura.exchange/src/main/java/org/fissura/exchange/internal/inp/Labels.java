package org.fissura.exchange.internal.inp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.Place;

/** The nodes or the elements of a deck: their numbers, the lines that define them, and their sets. */
final class Labels {
    private static final int BYTES_PER_MEMBER = 16;

    private final String kind;
    private final Outline outline;
    private final Map<Integer, Integer> indices = new LinkedHashMap<>();
    private final List<Integer> numbers = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final Map<String, List<Integer>> sets = new LinkedHashMap<>();

    Labels(String kind, Outline outline) {
        this.kind = kind;
        this.outline = outline;
    }

    /** Takes the number at the start of the line, and returns the new index. */
    int define(Line line) {
        int number = line.whole(0, "the " + kind + "'s number");
        Integer earlier = indices.putIfAbsent(number, numbers.size());
        if (earlier != null) {
            throw line.error("The " + kind + " " + number + " is already defined at " + places.get(earlier)
                    + ". Remove or renumber one of them.");
        }
        numbers.add(number);
        places.add(line.place());
        return numbers.size() - 1;
    }

    int count() {
        return numbers.size();
    }

    int number(int index) {
        return numbers.get(index);
    }

    Place place(int index) {
        return places.get(index);
    }

    List<Place> places() {
        return places;
    }

    int index(Line line, String field) {
        int number = line.whole(field, "the number of the " + kind);
        Integer index = indices.get(number);
        if (index == null) {
            throw line.error("The " + kind + " " + number + " is not defined. Define it, or correct the number.");
        }
        return index;
    }

    Map<String, List<Integer>> sets() {
        return sets;
    }

    /** The set that a card's parameter names, to add to. */
    List<Integer> open(Card card, String parameter) {
        return sets.computeIfAbsent(outline.scoped(card, card.required(parameter)), name -> new ArrayList<>());
    }

    List<Integer> set(Line line, String name) {
        List<Integer> set = sets.get(name);
        if (set == null) {
            throw line.error("The " + kind + " set " + name + " is not defined. Define it, or correct the name.");
        }
        outline.expansion.visit(line, set.size());
        return set;
    }

    /** What a field names, by number or by set. A set may list a member more than once. */
    List<Integer> named(Card card, Line line, int field) {
        String name = line.name(field);
        if (name.isEmpty() || Line.isWhole(name.replace("-", ""))) {
            return List.of(index(line, line.field(field)));
        }
        String number = outline.unscoped(name);
        return Line.isWhole(number) ? List.of(index(line, number)) : set(line, outline.member(card, name));
    }

    /** What a field names, each once, and at least one. */
    List<Integer> some(Card card, Line line, int field) {
        List<Integer> members = named(card, line, field).stream().distinct().toList();
        if (members.isEmpty()) {
            throw line.error("The " + kind + " set " + line.name(field) + " is empty. Fill it, or remove this line.");
        }
        return members;
    }

    /** What the first field of a load's line names. */
    List<Integer> loaded(Card card, Line line) {
        List<Integer> members = some(card, line, 0);
        if (!outline.isAbaqus() && members.size() != named(card, line, 0).size()) {
            throw line.error("The " + kind + " set " + line.name(0) + " lists a member more than once. CalculiX would"
                    + " load it each time, and Abaqus once. List each " + kind + " once.");
        }
        return members;
    }

    /** Reads *NSET or *ELSET, whose keyword is also the parameter with the name. */
    void readSet(Card card) {
        List<Integer> members = new ArrayList<>();
        for (Line line : card.lines()) {
            if (card.has("GENERATE")) {
                join(members, generated(line));
                continue;
            }
            for (int field = 0; field < line.size(); field++) {
                if (line.has(field)) {
                    join(members, named(card, line, field));
                }
            }
        }
        add(card, members);
    }

    /** Adds to the set that *NSET or *ELSET defines. */
    void add(Card card, List<Integer> members) {
        List<Integer> set = open(card, card.keyword());
        int before = set.size();
        join(set, members);
        outline.expansion.keep(card.head(), Math.max(0, set.size() - before), BYTES_PER_MEMBER);
    }

    /** Sets that list each other would double with every line. One repeat is kept, which tells that there were some. */
    private void join(List<Integer> set, List<Integer> more) {
        set.addAll(more);
        if (set.size() > 2L * count()) {
            List<Integer> once = set.stream().distinct().toList();
            set.clear();
            set.addAll(once);
            set.add(once.get(0));
        }
    }

    private List<Integer> generated(Line line) {
        line.atMost(3, "the first number, the last and the increment");
        int first = line.whole(0, "the first number");
        int last = line.whole(1, "the last number");
        int step = line.has(2) ? line.whole(2, "the increment") : 1;
        if (step == 0 || last < first) {
            throw line.error("This range does not rise. Give the first number, the last, and an increment above zero.");
        }
        int steps = (last - first) / step;
        outline.expansion.visit(line, Math.min(steps, count()));
        Stream<Integer> candidates = steps > count()
                ? numbers.stream()
                        .filter(number -> number >= first && number <= last && (number - first) % step == 0)
                        .sorted()
                : IntStream.rangeClosed(0, steps).mapToObj(at -> first + at * step);
        return candidates.map(indices::get).filter(Objects::nonNull).toList();
    }
}
