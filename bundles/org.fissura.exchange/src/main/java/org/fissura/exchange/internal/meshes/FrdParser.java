package org.fissura.exchange.internal.meshes;

import static org.fissura.exchange.internal.meshes.FrdRecords.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fissura.exchange.FrdResults;
import org.fissura.exchange.internal.NumberedLines;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.NodalField;

/** Reads the blocks of a .frd file (Wittig, CalculiX GraphiX user's manual, Result format). */
public final class FrdParser {
    /** By their numbers in the file, from 1. */
    private static final List<ElementType> TYPES = List.of(
            ElementType.BRICK8,
            ElementType.WEDGE6,
            ElementType.TETRAHEDRON4,
            ElementType.BRICK20,
            ElementType.WEDGE15,
            ElementType.TETRAHEDRON10,
            ElementType.TRIANGLE3,
            ElementType.TRIANGLE6,
            ElementType.QUAD4,
            ElementType.QUAD8,
            ElementType.BEAM);

    private static final Map<String, List<String>> COMPONENTS =
            Map.of("DISP", List.of("D1", "D2", "D3"), "STRESS", List.of("SXX", "SYY", "SZZ", "SXY", "SYZ", "SZX"));
    private static final Set<String> COMPLEX = Set.of("DISPI", "STRESSI", "PDISP", "PSTRESS");

    /** Beside those of its nodes. */
    private static final int BYTES_PER_ELEMENT = 40;

    private static final int BYTES_PER_BLOCK = 400;

    private final NumberedLines lines;
    private final NumberedNodes nodes;
    private final Map<String, String> materials = new HashMap<>();
    private final List<FrdResults.Frame> frames = new ArrayList<>();
    private final Set<String> otherFields = new LinkedHashSet<>();
    private Optional<FeMesh> mesh = Optional.empty();
    private int step;
    private int mode;

    /** What the blocks of the last frame have in common. */
    private String frameKey = "";

    private FrdParser(NumberedLines lines) {
        this.lines = lines;
        nodes = new NumberedNodes(lines);
    }

    public static FrdResults parse(NumberedLines lines) {
        if (!lines.next().orElse("").startsWith("    1C")) {
            throw lines.fault(
                    "This is not a result file of CalculiX, which begins with 1C. Choose the .frd file of a run that has finished.");
        }
        FrdParser parser = new FrdParser(lines);
        for (String line = lines.within("the run"); !line.strip().equals("9999"); line = lines.within("the run")) {
            parser.block(line);
        }
        lines.next().ifPresent(more -> {
            throw lines.unexpected("nothing after the closing 9999", more);
        });
        return new FrdResults(parser.mesh(), parser.frames, List.copyOf(parser.otherFields));
    }

    private FeMesh mesh() {
        return mesh.orElseThrow(() ->
                lines.fault("The file has no mesh. Add *NODE FILE and *EL FILE to the step, and solve it again."));
    }

    private void block(String line) {
        lines.keep(BYTES_PER_BLOCK);
        switch (columns(line, 0, 6)) {
            case "1U", "1P" -> parameter(line);
            case "2C" -> readNodes(meshRecords(line, "the nodes"));
            case "3C" -> readElements(meshRecords(line, "the elements"));
            case "100C" -> readField(line);
            default -> throw lines.unexpected("the heading of a block", line);
        }
    }

    private FrdRecords meshRecords(String heading, String part) {
        if (mesh.isPresent()) {
            throw lines.fault("The file has a second mesh. Write the results of each mesh to a file of their own.");
        }
        return new FrdRecords(lines, heading, part);
    }

    private void parameter(String line) {
        if (line.startsWith("    1UMAT ")) {
            materials.put(columns(line, 9, 14), columns(line, 14, line.length()));
        } else if (line.startsWith("    1PSTEP ")) {
            step = lines.integer(columns(line, 48, 60));
            mode = 0;
        } else if (line.startsWith("    1PMODE ")) {
            mode = lines.integer(columns(line, 24, 36));
        }
    }

    private void readNodes(FrdRecords records) {
        while (records.next()) {
            double[] position = records.reals(3);
            nodes.add(records.number(), position[0], position[1], position[2]);
        }
    }

    private void readElements(FrdRecords records) {
        FeMesh.Builder builder = nodes.mesh();
        Map<String, Members> sets = new LinkedHashMap<>();
        while (records.next()) {
            int number = records.number();
            int code = lines.integer(records.property(0));
            if (code < 1 || code > TYPES.size()) {
                throw lines.fault(
                        "Element " + number + " has the type " + code
                                + ", which is not supported. Fluid networks cannot be read; for beams, ask for the results with OUTPUT=3D.");
            }
            ElementType type = TYPES.get(code - 1);
            // Older releases write the name of the material here, and newer ones its number.
            String material = materials.getOrDefault(records.property(2), records.property(2));
            lines.keep(BYTES_PER_ELEMENT
                    + 12L * type.nodes()
                    + (sets.containsKey(material) || material.isEmpty() ? 0 : BYTES_PER_BLOCK));
            int element = builder.element(number, type, inDeckOrder(type, records.connections(type.nodes(), nodes)));
            if (!material.isEmpty()) {
                sets.computeIfAbsent(material, name -> new Members()).add(element);
            }
        }
        sets.forEach((name, set) -> builder.elementSet(name, set.toArray()));
        mesh = Optional.of(builder.build()).filter(built -> built.elementCount() > 0);
    }

    /** The file lists the nodes between the two ends of a brick or a wedge before those of its top, and a deck after. */
    private static int[] inDeckOrder(ElementType type, int[] joined) {
        int[] ordered = joined.clone();
        if (type == ElementType.BRICK20 || type == ElementType.WEDGE15) {
            int ring = type.corners() / 2;
            System.arraycopy(joined, 4 * ring, ordered, 3 * ring, ring);
            System.arraycopy(joined, 3 * ring, ordered, 4 * ring, ring);
        }
        return ordered;
    }

    private void readField(String heading) {
        int nodeCount = mesh().nodeCount();
        FrdRecords records = new FrdRecords(lines, heading, "the results");
        double value = lines.real(columns(heading, 12, 24));
        FrdResults.Kind kind = kind(lines.integer(columns(heading, 56, 58)));
        String title = records.expect(" -4");
        String name = columns(title, 5, 13);
        if (COMPLEX.contains(name)) {
            throw lines.fault(
                    "The results " + name
                            + " are complex, and their real part alone would mislead. Solve the deck without its steady-state or cyclic step.");
        }
        if (!COMPONENTS.containsKey(name)) {
            otherFields.add(name);
            skipBlock();
            return;
        }
        checkComponents(records, lines.integer(columns(title, 13, 18)), COMPONENTS.get(name));
        int width = COMPONENTS.get(name).size();
        lines.keep((long) Double.BYTES * nodeCount * width);
        double[] values = new double[nodeCount * width];
        Arrays.fill(values, Double.NaN);
        while (records.next()) {
            System.arraycopy(records.reals(width), 0, values, width * nodes.index(records.number()), width);
        }
        Optional<NodalField> none = Optional.empty();
        FrdResults.Frame frame = name.equals("DISP")
                ? new FrdResults.Frame(
                        step,
                        mode,
                        kind,
                        value,
                        Optional.of(new NodalField("displacement", NodalField.MOVEMENT, values)),
                        none)
                : new FrdResults.Frame(
                        step,
                        mode,
                        kind,
                        value,
                        none,
                        Optional.of(new NodalField("stress", NodalField.STRESS, values)));
        add(frame, step + " " + mode + " " + columns(heading, 6, 24) + " " + columns(heading, 56, 63));
    }

    private static FrdResults.Kind kind(int code) {
        return switch (code) {
            case 0 -> FrdResults.Kind.STATIC;
            case 1 -> FrdResults.Kind.TRANSIENT;
            case 2 -> FrdResults.Kind.MODE;
            default -> FrdResults.Kind.OTHER;
        };
    }

    private void checkComponents(FrdRecords records, int count, List<String> expected) {
        List<String> found = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            found.add(columns(records.expect(" -5"), 5, 13));
        }
        // The length of a vector is announced, but left to the viewer.
        found.remove("ALL");
        if (!found.equals(expected)) {
            throw lines.unexpected("the components " + expected, found.toString());
        }
    }

    private void skipBlock() {
        String line;
        do {
            line = lines.within("the results");
            // Where its end is lost, the block would swallow the next.
            if (!line.startsWith(" -")) {
                throw lines.unexpected("a record of results, or -3", line);
            }
        } while (!line.equals(" -3"));
    }

    /** Joins a field to the last frame if it belongs there, and that frame has none of its kind. */
    private void add(FrdResults.Frame frame, String key) {
        int last = frames.size() - 1;
        FrdResults.Frame before = key.equals(frameKey) ? frames.get(last) : frame;
        if (frame.stresses().isPresent()
                ? before.stresses().isEmpty()
                : before.displacements().isEmpty()) {
            frames.set(
                    last,
                    new FrdResults.Frame(
                            step,
                            mode,
                            frame.kind(),
                            frame.value(),
                            before.displacements().or(frame::displacements),
                            before.stresses().or(frame::stresses)));
        } else {
            frames.add(frame);
        }
        frameKey = key;
    }
}
