package org.fissura.exchange.internal.inp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Section;
import org.fissura.fem.Vector3;

/** The supports and loads in force, as the cards of one step after another change them. */
final class LoadCards {
    /** The freedoms that each named support holds. */
    private static final Map<String, String> SUPPORTS = Map.of(
            "ENCASTRE",
            "123456",
            "PINNED",
            "123",
            "XSYMM",
            "156",
            "YSYMM",
            "246",
            "ZSYMM",
            "345",
            "XASYMM",
            "234",
            "YASYMM",
            "135",
            "ZASYMM",
            "126");

    /** Of a support or load in one step, and of one that is carried from step to step. */
    private static final int BYTES_IN_A_STEP = 32;

    private static final int BYTES_CARRIED = 150;
    private static final int MOST_FACES = 6;

    private record Freedom(int node, int freedom) {}

    private record Face(int element, int face) {}

    /** CalculiX tells one gravity from another by the name of its set, and by its direction. */
    private record Weight(String target, Vector3 direction) {}

    private final Outline outline;
    private final MeshCards mesh;
    private final List<Section> sections;
    private final Carried<Freedom> held = new Carried<>();
    private final Carried<Freedom> forces = new Carried<>();
    private final Carried<Face> pressures = new Carried<>();
    private final Carried<Face> surfacePressures;
    private final Carried<Weight> weights = new Carried<>();
    private final Map<String, List<Integer>> weighed = new HashMap<>();
    private final Map<String, List<Card>> surfaces;
    private int mostCarried;

    LoadCards(Outline outline, MeshCards mesh, List<Section> sections) {
        this.outline = outline;
        this.mesh = mesh;
        this.sections = sections;
        surfaces = outline.cards("SURFACE").stream()
                .filter(card -> !card.value("TYPE").equals("NODE"))
                .collect(Collectors.groupingBy(card -> outline.scoped(card, card.required("NAME"))));
        // To CalculiX, *DSLOAD is another spelling of *DLOAD.
        surfacePressures = outline.isAbaqus() ? new Carried<>() : pressures;
    }

    void startStep() {
        List.of(held, forces, pressures, surfacePressures, weights).forEach(Carried::startStep);
    }

    void read(Card card) {
        switch (card.keyword()) {
            case "BOUNDARY" -> {
                held.startCard(card, outline);
                card.lines().forEach(line -> boundary(card, line));
            }
            case "CLOAD" -> {
                forces.startCard(card, outline);
                card.lines().forEach(line -> force(card, line));
            }
            case "DLOAD" -> {
                pressures.startCard(card, outline);
                weights.startCard(card, outline);
                card.lines().forEach(line -> distributed(card, line));
            }
            case "DSLOAD" -> {
                surfacePressures.startCard(card, outline);
                if (!outline.isAbaqus()) {
                    weights.startCard(card, outline);
                }
                card.lines().forEach(this::onSurface);
            }
            default -> card.atMostLines(0, "Put a keyword before it.");
        }
    }

    private int carried() {
        return held.values().size()
                + forces.values().size()
                + pressures.values().size()
                + (outline.isAbaqus() ? surfacePressures.values().size() : 0);
    }

    /** After a line has given so many supports or loads, beside those that the naming of its set has counted. */
    private void count(Line line, int given) {
        int more = Math.max(0, carried() - mostCarried);
        mostCarried += more;
        outline.expansion.keep(line, more, BYTES_CARRIED);
        outline.expansion.visit(line, given);
    }

    /** What is in force at the end of the step that starts at the line. */
    LoadStep inForce(Line step) {
        outline.expansion.keep(step, carried(), BYTES_IN_A_STEP);
        List<LoadStep.Pressure> onFaces = new ArrayList<>();
        for (Carried<Face> kind : outline.isAbaqus() ? List.of(pressures, surfacePressures) : List.of(pressures)) {
            kind.values().forEach((at, value) -> onFaces.add(new LoadStep.Pressure(at.element(), at.face(), value)));
        }
        return new LoadStep(atNodes(held), atNodes(forces), onFaces, gravities(step));
    }

    private static List<LoadStep.AtNode> atNodes(Carried<Freedom> kind) {
        List<LoadStep.AtNode> all = new ArrayList<>();
        kind.values().forEach((at, value) -> all.add(new LoadStep.AtNode(at.node(), at.freedom(), value)));
        return all;
    }

    private List<LoadStep.Gravity> gravities(Line step) {
        List<LoadStep.Gravity> all = new ArrayList<>();
        Set<Integer> old = new HashSet<>();
        Set<Integer> fresh = new HashSet<>();
        weights.values().forEach((weight, size) -> {
            Vector3 along = weight.direction();
            Vector3 acceleration = new Vector3(size * along.x(), size * along.y(), size * along.z());
            List<Integer> elements = weighed.get(weight.target());
            outline.expansion.keep(step, elements.size(), BYTES_IN_A_STEP);
            elements.forEach(element -> all.add(new LoadStep.Gravity(element, acceleration)));
            (weights.isOld(weight) ? old : fresh).addAll(elements);
        });
        if (!Collections.disjoint(old, fresh)) {
            if (outline.isAbaqus()) {
                throw step.error("This step gives gravity to elements that keep another from an earlier step. Write"
                        + " *DLOAD, OP=NEW and list all that acts.");
            }
            outline.warn(
                    step,
                    "Gravity on another set or in another direction adds to that of earlier steps, as in CalculiX."
                            + " Write *DLOAD, OP=NEW to replace it.");
        }
        return all;
    }

    private void boundary(Card card, Line line) {
        List<Integer> nodes = mesh.nodes().some(card, line, 0);
        String support = SUPPORTS.get(line.name(1));
        if (support != null) {
            line.atMost(2, "the nodes and the kind of support");
            support.chars().forEach(digit -> hold(line, nodes, digit - '1', 0));
            return;
        }
        line.atMost(4, "the nodes, the first and last degree of freedom and a value");
        int first = line.freedom(1);
        int last = line.has(2) && !line.field(2).equals("0") ? line.freedom(2) : first;
        if (last < first) {
            throw line.error("The last degree of freedom is below the first. Swap them.");
        }
        for (int freedom = first; freedom <= last; freedom++) {
            hold(line, nodes, freedom, line.numberOr(3, "the movement", 0));
        }
    }

    private void hold(Line line, List<Integer> nodes, int freedom, double value) {
        nodes.forEach(node -> held.replace(new Freedom(node, freedom), value));
        count(line, nodes.size());
    }

    private void force(Card card, Line line) {
        line.atMost(3, "the nodes, a degree of freedom and a value");
        int freedom = line.freedom(1);
        double value = line.number(2, "the load");
        mesh.nodes().loaded(card, line).forEach(node -> forces.add(new Freedom(node, freedom), value));
        count(line, 1);
    }

    private void distributed(Card card, Line line) {
        String label = line.name(1);
        if (label.equals("GRAV")) {
            gravity(card, line);
        } else if (label.matches("P[1-6]")) {
            line.atMost(3, "the elements, a face and a pressure");
            double value = line.number(2, "the pressure");
            mesh.elements().loaded(card, line).forEach(element -> pressures.add(face(line, element), value));
            count(line, 1);
        } else {
            throw Keywords.refusal(line, "The load type '" + label + "'");
        }
    }

    private void gravity(Card card, Line line) {
        line.atMost(6, "the elements, GRAV, the acceleration and its direction");
        double size = line.number(2, "the acceleration");
        double x = line.numberOr(3, "x", 0);
        double y = line.numberOr(4, "y", 0);
        double z = line.numberOr(5, "z", 0);
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length == 0) {
            throw line.error("Gravity has no direction. Give its x, y and z after the acceleration.");
        }
        List<Integer> elements = line.has(0)
                ? mesh.withHalves(mesh.elements().loaded(card, line))
                : IntStream.range(0, sections.size()).boxed().toList();
        if (elements.stream().noneMatch(element -> SectionCards.hasMass(sections.get(element)))) {
            throw line.error("Gravity acts on elements without density. Add *DENSITY to their material.");
        }
        outline.expansion.visit(line, elements.size());
        warnIfMassless(line, elements);
        weighed.put(line.name(0), elements);
        // Adding zero makes -0 equal to 0.
        weights.add(new Weight(line.name(0), new Vector3(x / length + 0.0, y / length + 0.0, z / length + 0.0)), size);
    }

    void warnIfMassless(Line line, List<Integer> elements) {
        elements.stream()
                .map(sections::get)
                .filter(section -> !SectionCards.hasMass(section))
                .flatMap(section -> section.elastic().stream())
                .distinct()
                .forEach(material -> outline.warn(
                        line, "The material " + material.name() + " has no density, so its elements have no mass."));
    }

    private void onSurface(Line line) {
        if (!line.name(1).equals("P")) {
            throw Keywords.refusal(line, "The load type '" + line.name(1) + "'");
        }
        line.atMost(3, "a surface, P and a pressure");
        double value = line.number(2, "the pressure");
        List<Face> faces = new ArrayList<>();
        for (Card card : surfaces.getOrDefault(line.name(0), List.of())) {
            card.lines().forEach(part -> addFaces(card, part, faces));
        }
        if (faces.isEmpty()) {
            throw line.error(
                    "No surface of element faces is named " + line.name(0) + ". Define it, or correct the name.");
        }
        List<Face> distinct = faces.stream().distinct().toList();
        if (!outline.isAbaqus() && distinct.size() != faces.size()) {
            throw line.error("The surface " + line.name(0) + " lists a face more than once. List each face once.");
        }
        distinct.forEach(face -> surfacePressures.add(face, value));
        count(line, faces.size());
    }

    private void addFaces(Card card, Line line, List<Face> faces) {
        if (!line.name(1).matches("S[1-6]")) {
            throw line.error("A loaded surface needs the face of its elements. Give one of S1 to S6.");
        }
        mesh.elements().named(card, line, 0).forEach(element -> faces.add(face(line, element)));
        if (faces.size() > 2L * MOST_FACES * mesh.elements().count()) {
            throw line.error("This surface lists its faces over and over. List each face once.");
        }
    }

    /** The line's second field is a letter and the face's number. */
    private Face face(Line line, int element) {
        int face = line.name(1).charAt(1) - '1';
        ElementName name = mesh.name(element);
        if (face >= name.type().faceCount()) {
            throw line.error(line.name(1) + " is not supported on the element "
                    + mesh.elements().number(element) + ": a " + name.name() + " has "
                    + name.type().faceCount() + " faces. Correct the face, or load the nodes.");
        }
        return new Face(element, face);
    }
}
