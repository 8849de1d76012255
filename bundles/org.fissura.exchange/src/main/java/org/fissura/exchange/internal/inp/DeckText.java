package org.fissura.exchange.internal.inp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.exchange.Deck;
import org.fissura.fem.Elastic;
import org.fissura.fem.FeMesh;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;

/** The text of a deck, within the limits of CalculiX: 20 characters a number and 16 entries a line. */
public final class DeckText {
    private static final int NUMBER_WIDTH = 20;
    private static final int ENTRIES = 10;
    private static final int NAME_WIDTH = 60;

    private final StringBuilder text = new StringBuilder();
    private final FeMesh mesh;
    private final Set<String> nodeSets = new HashSet<>();
    private final Set<String> elementSets = new HashSet<>();
    private final Map<List<Integer>, String> weighed = new HashMap<>();
    private final Map<Integer, Integer> middles = new HashMap<>();
    private String allNodes = "";

    private DeckText(FeMesh mesh) {
        this.mesh = mesh;
    }

    public static String of(String title, Structure structure, List<Deck.Step> steps) {
        DeckText deck = new DeckText(structure.mesh());
        String heading = title.replaceAll("\\s+", " ").replaceFirst("^[* ]+", "");
        deck.line("*HEADING");
        deck.line(heading.isEmpty() ? "Fissura" : heading);
        deck.nodes(structure.sections());
        deck.elements(structure.sections());
        deck.sets();
        deck.sections(structure.sections());
        structure.equations().forEach(deck::equation);
        for (Deck.Step step : steps) {
            for (List<Integer> elements : gravities(step.loads()).values()) {
                deck.weighed.computeIfAbsent(elements, members -> deck.elementSet("WEIGHED", members));
            }
        }
        steps.forEach(deck::step);
        return deck.text.toString();
    }

    private void nodes(List<Section> sections) {
        line("*NODE");
        for (int node = 0; node < mesh.nodeCount(); node++) {
            line(mesh.nodeNumber(node), mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2));
        }
        // CalculiX has round sections only for beams of three nodes.
        int number =
                IntStream.range(0, mesh.nodeCount()).map(mesh::nodeNumber).max().orElse(0);
        for (int element = 0; element < sections.size(); element++) {
            if (sections.get(element) instanceof Section.Beam beam && beam.profile() instanceof Profile.Tube) {
                middles.put(element, ++number);
                line(number, middle(element, 0), middle(element, 1), middle(element, 2));
            }
        }
    }

    private double middle(int element, int axis) {
        return (mesh.coordinate(mesh.node(element, 0), axis) + mesh.coordinate(mesh.node(element, 1), axis)) / 2;
    }

    private void elements(List<Section> sections) {
        String current = "";
        for (int element = 0; element < mesh.elementCount(); element++) {
            String name = middles.containsKey(element)
                    ? "B32R"
                    : ElementName.of(mesh.type(element), sections.get(element)).name();
            if (!name.equals(current)) {
                line("*ELEMENT, TYPE=" + name);
                current = name;
            }
            List<Integer> entries = new ArrayList<>(List.of(mesh.elementNumber(element)));
            for (int place = 0; place < mesh.type(element).nodes(); place++) {
                entries.add(mesh.nodeNumber(mesh.node(element, place)));
            }
            if (middles.containsKey(element)) {
                entries.add(2, middles.get(element));
            }
            wrapped(entries, ",");
        }
    }

    private void sets() {
        for (String name : mesh.nodeSets()) {
            nodeSet(name, Arrays.stream(mesh.nodeSet(name).orElseThrow()));
        }
        allNodes = nodeSet("PRINTED", IntStream.range(0, mesh.nodeCount()));
        for (String name : mesh.elementSets()) {
            elementSet(
                    name,
                    Arrays.stream(mesh.elementSet(name).orElseThrow()).boxed().toList());
        }
    }

    private String nodeSet(String wanted, IntStream nodes) {
        String name = unique(wanted, nodeSets);
        line("*NSET, NSET=" + name);
        wrapped(nodes.mapToObj(mesh::nodeNumber).toList(), "");
        return name;
    }

    private String elementSet(String wanted, List<Integer> elements) {
        String name = unique(wanted, elementSets);
        line("*ELSET, ELSET=" + name);
        wrapped(elements.stream().map(mesh::elementNumber).toList(), "");
        return name;
    }

    private void sections(List<Section> sections) {
        Map<Section, List<Integer>> groups = new LinkedHashMap<>();
        for (int element = 0; element < sections.size(); element++) {
            groups.computeIfAbsent(sections.get(element), section -> new ArrayList<>())
                    .add(element);
        }
        Set<String> taken = new HashSet<>();
        Map<Elastic, String> materials = new HashMap<>();
        groups.forEach((section, elements) -> {
            String set = ", ELSET=" + elementSet("SECTION", elements);
            String material = section.elastic()
                    .map(elastic -> ", MATERIAL=" + materials.computeIfAbsent(elastic, key -> material(key, taken)))
                    .orElse("");
            section(section, set, material);
        });
    }

    private String material(Elastic material, Set<String> taken) {
        String name = unique(material.name(), taken);
        line("*MATERIAL, NAME=" + name);
        line("*ELASTIC");
        line(material.youngsModulus(), material.poissonsRatio());
        if (material.density() > 0) {
            line("*DENSITY");
            line(material.density());
        }
        return name;
    }

    private void section(Section section, String set, String material) {
        if (section instanceof Section.Beam beam) {
            beam(beam, set, material);
        } else if (section instanceof Section.Mass mass) {
            line("*MASS" + set);
            line(mass.mass());
        } else {
            line("*SOLID SECTION" + set + material);
            if (section instanceof Section.Truss truss) {
                line(truss.area());
            } else if (section instanceof Section.Sheet sheet && sheet.plane() != Section.Plane.AXISYMMETRIC) {
                line(sheet.thickness());
            }
        }
    }

    private void beam(Section.Beam beam, String set, String material) {
        Elastic elastic = beam.material();
        if (beam.profile() instanceof Profile.Rectangle rectangle) {
            line("*BEAM SECTION" + set + material + ", SECTION=RECT");
            line(rectangle.alongFirst(), rectangle.alongSecond());
        } else if (beam.profile() instanceof Profile.Tube bar && 2 * bar.wall() >= bar.diameter()) {
            line("*BEAM SECTION" + set + material + ", SECTION=CIRC");
            line(bar.diameter(), bar.diameter());
        } else if (beam.profile() instanceof Profile.Tube tube) {
            line("*BEAM SECTION" + set + material + ", SECTION=PIPE");
            line(tube.diameter() / 2, tube.wall());
        } else if (beam.profile() instanceof Profile.General general) {
            line("** Abaqus reads this section, and CalculiX does not.");
            line("*BEAM GENERAL SECTION" + set + ", SECTION=GENERAL, DENSITY=" + number(elastic.density()));
            line(general.area(), general.aboutFirst(), 0.0, general.aboutSecond(), general.torsion());
        }
        line(beam.firstAxis().x(), beam.firstAxis().y(), beam.firstAxis().z());
        if (beam.profile() instanceof Profile.General) {
            line(elastic.youngsModulus(), elastic.youngsModulus() / (2 * (1 + elastic.poissonsRatio())));
        }
    }

    private void equation(Structure.Equation equation) {
        line("*EQUATION");
        line(equation.terms().size());
        equation.terms().forEach(term -> line(mesh.nodeNumber(term.node()), term.freedom() + 1, term.coefficient()));
    }

    private void step(Deck.Step step) {
        line("*STEP");
        line(step.modes() == 0 ? "*STATIC" : "*FREQUENCY\n" + step.modes());
        line("*BOUNDARY, OP=NEW");
        for (LoadStep.AtNode held : step.loads().held()) {
            int freedom = held.freedom() + 1;
            line(mesh.nodeNumber(held.node()), freedom, freedom, step.modes() == 0 ? held.value() : 0.0);
        }
        if (step.modes() == 0) {
            loads(step.loads());
            line("*NODE PRINT, NSET=" + allNodes + "\nU");
        }
        line(step.modes() == 0 ? "*NODE FILE\nU, RF" : "*NODE FILE\nU");
        line("*EL FILE\nS\n*END STEP");
    }

    private void loads(LoadStep loads) {
        line("*CLOAD, OP=NEW");
        loads.forces().forEach(force -> line(mesh.nodeNumber(force.node()), force.freedom() + 1, force.value()));
        line("*DLOAD, OP=NEW");
        for (LoadStep.Pressure pressure : loads.pressures()) {
            line(mesh.elementNumber(pressure.element()), "P" + (pressure.face() + 1), pressure.value());
        }
        gravities(loads).forEach((g, elements) -> {
            double size = Math.sqrt(g.x() * g.x() + g.y() * g.y() + g.z() * g.z());
            if (size > 0) {
                line(weighed.get(elements), "GRAV", size, g.x() / size, g.y() / size, g.z() / size);
            }
        });
    }

    /** The elements under each acceleration, after those of one element are added up. */
    private static Map<Vector3, List<Integer>> gravities(LoadStep loads) {
        Map<Integer, Vector3> sums = new LinkedHashMap<>();
        for (LoadStep.Gravity gravity : loads.gravities()) {
            sums.merge(
                    gravity.element(),
                    gravity.acceleration(),
                    (a, b) -> new Vector3(a.x() + b.x(), a.y() + b.y(), a.z() + b.z()));
        }
        Map<Vector3, List<Integer>> groups = new LinkedHashMap<>();
        sums.forEach((element, sum) ->
                groups.computeIfAbsent(sum, key -> new ArrayList<>()).add(element));
        return groups;
    }

    /** A name that both solvers take, and that no other has in any letter case. */
    private static String unique(String wanted, Set<String> taken) {
        String base = wanted.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9_-]", "_");
        base = (base.matches("[A-Z].*") ? "" : "N") + base.substring(0, Math.min(base.length(), NAME_WIDTH));
        String name = base;
        for (int count = taken.size(); !taken.add(name); count++) {
            name = base + "_" + count;
        }
        return name;
    }

    private void wrapped(List<Integer> entries, String continuation) {
        for (int start = 0; start < entries.size(); start += ENTRIES) {
            int end = Math.min(start + ENTRIES, entries.size());
            line(joined(entries.subList(start, end)) + (end < entries.size() ? continuation : ""));
        }
    }

    private void line(Object... entries) {
        text.append(joined(Arrays.asList(entries))).append('\n');
    }

    private static String joined(List<?> entries) {
        return entries.stream()
                .map(entry -> entry instanceof Double value ? number(value) : entry.toString())
                .collect(Collectors.joining(", "));
    }

    /** With as many digits as fit, which are 13 at the least. */
    private static String number(double value) {
        String shown = Double.toString(value);
        for (int digits = 17; shown.length() > NUMBER_WIDTH; digits--) {
            shown = new BigDecimal(value).round(new MathContext(digits)).toString();
        }
        return shown;
    }
}
