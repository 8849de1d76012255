package org.fissura.exchange.internal.inp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fissura.core.InputException;
import org.fissura.fem.Elastic;
import org.fissura.fem.ElementType;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.Vector3;

/** Gives each element its section. */
final class SectionCards {
    private final Outline outline;
    private final MeshCards mesh;
    private final Materials materials;
    private final Section[] sections;

    private SectionCards(Outline outline, MeshCards mesh) {
        this.outline = outline;
        this.mesh = mesh;
        materials = new Materials(outline);
        sections = new Section[mesh.mesh().elementCount()];
    }

    static List<Section> read(Outline outline, MeshCards mesh) {
        SectionCards reader = new SectionCards(outline, mesh);
        outline.cards("SOLIDSECTION", "BEAMSECTION", "BEAMGENERALSECTION", "MASS")
                .forEach(reader::assign);
        Labels elements = mesh.elements();
        for (int element = 0; element < elements.count(); element++) {
            if (reader.sections[element] == null) {
                throw new InputException(
                        elements.place(element),
                        "The element " + elements.number(element) + ", a "
                                + mesh.name(element).name()
                                + ", has no section. Add it to the set of a section, or remove it.");
            }
        }
        return List.of(reader.sections);
    }

    /** Whether a section gives its element any weight. */
    static boolean hasMass(Section section) {
        return section.elastic().map(material -> material.density() > 0).orElse(true);
    }

    private void assign(Card card) {
        for (String offset : List.of("OFFSET", "OFFSET1", "OFFSET2")) {
            if (card.has(offset) && card.head().number(card.value(offset), "the offset") != 0) {
                throw Keywords.refusal(card, "A section's " + offset);
            }
        }
        if (card.has("ORIENTATION")) {
            outline.warn(
                    card.head(),
                    "An orientation does not change an isotropic material, and is passed over. Stresses are given along"
                            + " the global axes.");
        }
        List<Integer> members = mesh.elements().set(card.head(), outline.scoped(card, card.required("ELSET")));
        Map<ElementName, Section> made = new HashMap<>();
        for (int element : mesh.withHalves(members)) {
            Section section = made.computeIfAbsent(mesh.name(element), name -> section(card, name));
            if (sections[element] != null && !sections[element].equals(section)) {
                outline.warn(card.head(), "Some elements are given a second section. The later one holds.");
            }
            sections[element] = section;
        }
    }

    private Section section(Card card, ElementName name) {
        boolean beam = name.type() == ElementType.BEAM;
        boolean mass = name.type() == ElementType.MASS;
        if (beam != card.keyword().startsWith("BEAM") || mass != card.keyword().equals("MASS")) {
            throw card.error(card.title() + " does not suit the " + name.name() + " elements of the set "
                    + card.value("ELSET") + ". Give them a section of their own.");
        }
        if (beam) {
            return beam(card);
        }
        card.atMostLines(1, "Remove it.");
        card.lines().forEach(line -> outline.passOver(line, 1, "a section's thickness, area or mass"));
        if (mass) {
            return new Section.Mass(card.line(0, "the mass").positive(0, "the mass"));
        }
        Elastic material = materials.of(card);
        if (name.type() == ElementType.TRUSS) {
            return new Section.Truss(material, card.line(0, "the area").positive(0, "the area"));
        }
        return name.plane()
                .<Section>map(plane -> new Section.Sheet(material, plane, thickness(card, plane)))
                .orElseGet(() -> new Section.Solid(material));
    }

    private static double thickness(Card card, Section.Plane plane) {
        return plane == Section.Plane.AXISYMMETRIC || card.lines().isEmpty()
                ? 1
                : card.lines().get(0).positive(0, "the thickness");
    }

    private Section beam(Card card) {
        // Abaqus gives the moduli of a general section on a third line; CalculiX names a material.
        boolean ownModuli = card.keyword().equals("BEAMGENERALSECTION") && !card.has("MATERIAL");
        if (!ownModuli && card.has("DENSITY")) {
            throw Keywords.refusal(card, "DENSITY beside MATERIAL");
        }
        card.atMostLines(ownModuli ? 3 : 2, "Remove it.");
        Profile profile = profile(card, card.line(0, "the section's dimensions"));
        Vector3 axis = new Vector3(0, 0, -1);
        if (card.allLines().size() > 1 && card.allLines().get(1).size() > 0) {
            Line line = card.allLines().get(1);
            line.atMost(3, "the direction of the section's first axis");
            axis = new Vector3(line.numberOr(0, "x", 0), line.numberOr(1, "y", 0), line.numberOr(2, "z", 0));
        }
        return new Section.Beam(ownModuli ? moduli(card) : materials.of(card), profile, axis);
    }

    private Elastic moduli(Card card) {
        Line line = card.line(2, "Young's modulus and the shear modulus");
        outline.passOver(line, 2, "the shear modulus");
        double modulus = line.positive(0, "Young's modulus");
        double ratio = modulus / (2 * line.positive(1, "the shear modulus")) - 1;
        if (ratio >= 0.5) {
            throw line.error("No isotropic material has these moduli. Give a shear modulus above a third of Young's.");
        }
        double density = card.has("DENSITY") ? Materials.density(card.head(), card.value("DENSITY")) : 0;
        return new Elastic(card.value("ELSET"), modulus, ratio, density);
    }

    private Profile profile(Card card, Line line) {
        String shape = card.keyword().equals("BEAMSECTION") ? card.required("SECTION") : card.value("SECTION");
        return switch (shape) {
            case "RECT" -> {
                line.atMost(2, "the two sides");
                yield new Profile.Rectangle(line.positive(0, "the first side"), line.positive(1, "the second side"));
            }
            case "PIPE" -> pipe(line);
            case "CIRC" -> circle(card, line);
            case "GENERAL", "" -> general(card, line);
            default ->
                throw card.error(
                        "The beam section " + shape
                                + " is not supported. Use RECT, PIPE or CIRC, or give its constants in a *BEAM GENERAL SECTION.");
        };
    }

    private static Profile pipe(Line line) {
        line.atMost(2, "the outer radius and the wall");
        double radius = line.positive(0, "the outer radius");
        double wall = line.positive(1, "the wall");
        if (wall > radius) {
            throw line.error("The wall is thicker than the outer radius. Give the radius first.");
        }
        return new Profile.Tube(2 * radius, wall);
    }

    /** Abaqus takes the radius, and CalculiX the two axes of an ellipse. */
    private Profile circle(Card card, Line line) {
        line.atMost(2, "the size of the circle");
        double size = line.positive(0, "the size of the circle");
        if (line.size() == 2) {
            if (line.number(1, "the second diameter") != size) {
                throw Keywords.refusal(line, "An elliptical section");
            }
            return new Profile.Tube(size, size / 2);
        }
        if (!outline.isAbaqus() && card.has("MATERIAL")) {
            throw line.error("Abaqus takes this number as the radius, and CalculiX as a diameter. Write the diameter"
                    + " twice, with a comma between.");
        }
        return new Profile.Tube(2 * size, size);
    }

    private static Profile general(Card card, Line line) {
        if (card.keyword().equals("BEAMSECTION")) {
            throw Keywords.refusal(card, "SECTION=GENERAL on *BEAM SECTION");
        }
        for (int field = 2; field < line.size(); field++) {
            if (field != 3 && field != 4 && line.numberOr(field, "a section constant", 0) != 0) {
                throw Keywords.refusal(line, field == 2 ? "A product of inertia I12" : "A warping constant");
            }
        }
        return new Profile.General(
                line.positive(0, "the area"),
                line.positive(1, "I11"),
                line.positive(3, "I22"),
                line.positive(4, "the torsion constant"));
    }
}
