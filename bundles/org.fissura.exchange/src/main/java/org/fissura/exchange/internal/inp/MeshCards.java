package org.fissura.exchange.internal.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;

/**
 * Reads nodes, elements and sets. Indices are those of the mesh, in which the second halves of three-node beams follow
 * the deck's own elements.
 */
final class MeshCards {
    private final Outline outline;
    private final Labels nodes;
    private final Labels elements;
    private final FeMesh.Builder builder = FeMesh.builder();
    private final List<ElementName> names = new ArrayList<>();
    private final List<int[]> connections = new ArrayList<>();
    private final Map<Integer, Integer> secondHalves = new LinkedHashMap<>();
    private final boolean hasBeams;
    private final FeMesh mesh;

    MeshCards(Outline outline) {
        this.outline = outline;
        hasBeams = !outline.cards("BEAMSECTION", "BEAMGENERALSECTION").isEmpty();
        nodes = new Labels("node", outline);
        elements = new Labels("element", outline);
        outline.cards("NODE").forEach(this::readNodes);
        outline.cards("ELEMENT").forEach(this::readElements);
        if (elements.count() == 0) {
            throw outline.steps().get(0).get(0).error("No element is defined before this step. Add *ELEMENT.");
        }
        outline.cards("ELSET").forEach(elements::readSet);
        outline.cards("NSET").forEach(this::readNodeSet);
        addSecondHalves();
        nodes.sets().forEach((name, members) -> builder.nodeSet(name, distinct(members)));
        elements.sets().forEach((name, members) -> builder.elementSet(name, distinct(withHalves(members))));
        mesh = builder.build();
    }

    FeMesh mesh() {
        return mesh;
    }

    Labels nodes() {
        return nodes;
    }

    Labels elements() {
        return elements;
    }

    ElementName name(int element) {
        return names.get(element);
    }

    /** The deck's elements, followed by the second halves that they have. */
    List<Integer> withHalves(List<Integer> members) {
        List<Integer> all = new ArrayList<>(members);
        members.stream().filter(secondHalves::containsKey).forEach(member -> all.add(secondHalves.get(member)));
        return all;
    }

    /** For each element of the mesh. */
    List<Place> elementPlaces() {
        List<Place> places = new ArrayList<>(elements.places());
        secondHalves.keySet().forEach(element -> places.add(elements.place(element)));
        return places;
    }

    private void readNodes(Card card) {
        List<Integer> set = card.has("NSET") ? nodes.open(card, "NSET") : new ArrayList<>();

        for (Line line : card.lines()) {
            if (hasBeams) {
                // More entries are a normal, which turns the section of a beam and means nothing to other elements.
                line.atMost(4, "a node's number and three coordinates");
            }
            outline.passOver(line, 4, "a node's third coordinate");
            int node = nodes.define(line);
            builder.node(
                    nodes.number(node), line.numberOr(1, "x", 0), line.numberOr(2, "y", 0), line.numberOr(3, "z", 0));
            set.add(node);
        }
    }

    private void readElements(Card card) {
        String type = card.required("TYPE");
        ElementName name = ElementName.named(type)
                .orElseThrow(() -> card.error("The element type " + type + " is not supported. Use solid, plane, truss,"
                        + " beam or mass elements such as C3D20R, CPS8, T3D2 and B31, or import the deck's results."));
        warn(card.head(), name);
        List<Integer> set = card.has("ELSET") ? elements.open(card, "ELSET") : new ArrayList<>();
        Iterator<Line> lines = card.lines().iterator();
        while (lines.hasNext()) {
            Line first = lines.next();
            int element = elements.define(first);
            int[] joined = connection(first, lines, name);
            names.add(name);
            connections.add(joined);
            builder.element(
                    elements.number(element),
                    name.type(),
                    Arrays.copyOf(joined, name.type().nodes()));
            set.add(element);
        }
    }

    private int[] connection(Line first, Iterator<Line> lines, ElementName name) {
        int[] joined = new int[name.nodes()];
        int count = 0;
        Line line = first;
        for (int field = 1; count < joined.length; field = 0) {
            if (field == 0 && lines.hasNext()) {
                line = lines.next();
            } else if (field == 0) {
                throw miscount(first, name);
            }
            if (count + line.size() - field > joined.length) {
                throw miscount(first, name);
            }
            for (int at = field; at < line.size(); at++) {
                joined[count++] = nodes.index(line, line.field(at));
            }
        }
        return joined;
    }

    private static InputException miscount(Line line, ElementName name) {
        return line.error("The element " + line.field(0) + " does not have the " + name.nodes() + " nodes of a "
                + name.name() + ". Correct it, or check whether the file is cut short.");
    }

    private void warn(Line line, ElementName name) {
        ElementType type = name.type();
        if (type.dimension() == 1) {
            outline.warn(
                    line,
                    "Fissura solves beams and trusses by the theory of bars. CalculiX expands them into solids, so its"
                            + " answers differ, most of all on a coarse mesh.");
        } else if (type.dimension() == 2 && !outline.isAbaqus()) {
            outline.warn(
                    line,
                    "Fissura solves plane and axisymmetric elements in two dimensions. CalculiX expands them into"
                            + " solids, so its answers may differ, most of all for thick elements in plane stress.");
        }
        if (outline.isAbaqus() && List.of("C3D8", "CPE4", "CAX4").contains(name.name())) {
            outline.warn(
                    line,
                    "Fissura integrates " + name.name() + " fully. Abaqus takes its change of volume as constant, so"
                            + " the answers differ on a coarse mesh. Prefer quadratic elements.");
        }
        if (type == ElementType.WEDGE6 && !outline.isAbaqus()) {
            outline.warn(
                    line,
                    "Fissura carries the stress of a C3D6 further towards its nodes than CalculiX does, so nodal stresses differ. Prefer quadratic elements.");
        }
        if (name.isSplit()) {
            outline.warn(
                    line,
                    "Each beam of three nodes becomes two straight beams, of which the second gets a new number.");
        }
        if (type == ElementType.BRICK8_REDUCED || type == ElementType.QUAD4_REDUCED) {
            outline.warn(
                    line,
                    "Each program controls the hourglass modes of " + name.name()
                            + " in its own way, so the answers differ on a coarse mesh. Prefer quadratic elements.");
        }
    }

    private void readNodeSet(Card card) {
        if (card.has("ELSET")) {
            List<Integer> members = elements.set(card.head(), outline.member(card, card.required("ELSET")));
            outline.expansion.visit(
                    card.head(),
                    members.stream()
                            .mapToLong(element -> connections.get(element).length)
                            .sum());
            nodes.add(
                    card,
                    members.stream()
                            .flatMap(element ->
                                    Arrays.stream(connections.get(element)).boxed())
                            .distinct()
                            .toList());
        }
        nodes.readSet(card);
    }

    private void addSecondHalves() {
        int number =
                IntStream.range(0, elements.count()).map(elements::number).max().orElse(0);
        for (int element = 0; element < elements.count(); element++) {
            if (names.get(element).isSplit()) {
                if (number == Integer.MAX_VALUE) {
                    throw new InputException(
                            elements.place(element),
                            "No number is left for the second half of this beam. Give the elements lower numbers.");
                }
                int[] joined = connections.get(element);
                secondHalves.put(element, builder.element(++number, ElementType.BEAM, joined[1], joined[2]));
                names.add(names.get(element));
            }
        }
    }

    private static int[] distinct(List<Integer> members) {
        return members.stream().mapToInt(Integer::intValue).distinct().toArray();
    }
}
