package org.fissura.exchange.internal.meshes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fissura.exchange.internal.NumberedLines;
import org.fissura.fem.FeMesh;

/** Reads the sections of a .msh file (Geuzaine and Remacle, Gmsh reference manual, MSH file format). */
public final class GmshParser {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern NAME = Pattern.compile("\\s*([0-3])\\s+(\\d+)\\s+\"(.*)\"");

    private static final int BYTES_PER_ENTITY = 150;
    private static final int BYTES_PER_NUMBER = 24;

    private final NumberedLines lines;
    private final NumberedNodes nodes;
    private final GmshMesh mesh;

    /** The physical groups of each entity of the geometry. */
    private final Map<GmshMesh.Tag, List<Integer>> groups = new HashMap<>();

    private String section = "$MeshFormat";
    private boolean inBlocks;

    private GmshParser(NumberedLines lines) {
        this.lines = lines;
        nodes = new NumberedNodes(lines);
        mesh = new GmshMesh(lines, nodes);
    }

    public static FeMesh parse(NumberedLines lines) {
        GmshParser parser = new GmshParser(lines);
        parser.format();
        for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
            parser.section(line.get().strip());
        }
        return parser.mesh.build();
    }

    private void format() {
        if (!lines.next().orElse("").endsWith(section)) {
            throw lines.fault("This is not a mesh of Gmsh, which begins with $MeshFormat. Save it with -format msh41.");
        }
        String[] words = words(3);
        inBlocks = words[0].equals("4.1");
        if (!inBlocks && !words[0].equals("2.2")) {
            throw lines.fault(
                    "Version " + words[0] + " of the format is not supported. Save it with -format msh41 or msh22.");
        }
        if (!words[1].equals("0")) {
            throw lines.fault("The mesh is binary. Save it as text, with Mesh.Binary = 0 and without -bin.");
        }
        close();
    }

    private void section(String name) {
        if (!name.startsWith("$")) {
            throw lines.unexpected("the start of a section", name);
        }
        section = name;
        switch (name) {
            case "$PhysicalNames" -> repeat(this::physicalName);
            case "$Entities" -> entities();
            case "$Nodes" -> listed(this::node, this::nodeBlock);
            case "$Elements" -> listed(this::element, this::elementBlock);
            case "$PartitionedEntities" -> throw lines.fault("The mesh is partitioned. Save it in one piece.");
            default -> skip();
        }
    }

    /** Reads a section that starts with the number of its parts. */
    private void repeat(Runnable part) {
        for (int left = lines.integer(words(1)[0]); left > 0; left--) {
            part.run();
        }
        close();
    }

    /** Reads the nodes or the elements. A block returns how many it holds, and the heading gives their sum. */
    private void listed(Runnable single, IntSupplier block) {
        if (!inBlocks) {
            repeat(single);
            return;
        }
        String[] counts = words(2);
        int heading = lines.number();
        int announced = lines.integer(counts[1]);
        long found = 0;
        for (int left = lines.integer(counts[0]); left > 0; left--) {
            found += block.getAsInt();
        }
        close();
        if (found != announced) {
            throw lines.fault(
                    heading,
                    section + " announces " + announced + " entries, and has " + found
                            + ". The file is damaged: write it again.");
        }
    }

    private void skip() {
        String line;
        do {
            line = lines.within(section);
        } while (!closes(line));
    }

    private void close() {
        String line = lines.within(section);
        if (!closes(line)) {
            throw lines.unexpected("the end of " + section, line);
        }
    }

    private boolean closes(String line) {
        return line.strip().equals("$End" + section.substring(1));
    }

    private void physicalName() {
        String line = lines.within(section);
        Matcher match = NAME.matcher(line);
        if (!match.matches()) {
            throw lines.unexpected("a dimension, a number and a name in quotes", line);
        }
        mesh.name(new GmshMesh.Tag(lines.integer(match.group(1)), lines.integer(match.group(2))), match.group(3));
    }

    private void entities() {
        String[] counts = words(4);
        for (int dimension = 0; dimension <= 3; dimension++) {
            // A point has its position before its groups, and the others have a bounding box.
            int place = dimension == 0 ? 4 : 7;
            for (int left = lines.integer(counts[dimension]); left > 0; left--) {
                String[] words = words(place + 1);
                List<Integer> tags = new ArrayList<>();
                for (int i = 1; i <= lines.integer(words[place]); i++) {
                    tags.add(Math.abs(integer(words, place + i)));
                }
                lines.keep(BYTES_PER_ENTITY + (long) BYTES_PER_NUMBER * tags.size());
                groups.put(new GmshMesh.Tag(dimension, lines.integer(words[0])), tags);
            }
        }
        close();
    }

    private void node() {
        String[] words = words(4);
        nodes.add(lines.integer(words[0]), lines.real(words[1]), lines.real(words[2]), lines.real(words[3]));
    }

    private int nodeBlock() {
        List<Integer> numbers = new ArrayList<>();
        for (int left = lines.integer(words(4)[3]); left > 0; left--) {
            lines.keep(BYTES_PER_NUMBER);
            numbers.add(lines.integer(words(1)[0]));
        }
        for (int number : numbers) {
            String[] words = words(3);
            nodes.add(number, lines.real(words[0]), lines.real(words[1]), lines.real(words[2]));
        }
        return numbers.size();
    }

    private void element() {
        String[] words = words(4);
        GmshShape shape = GmshShape.of(lines.integer(words[1]), lines);
        int tags = Math.max(0, Math.min(words.length, lines.integer(words[2])));
        int group = tags > 0 ? Math.abs(integer(words, 3)) : 0;
        add(words, 3 + tags, shape, tags > 1 ? integer(words, 4) : 0, group == 0 ? List.of() : List.of(group));
    }

    private int elementBlock() {
        String[] head = words(4);
        GmshShape shape = GmshShape.of(lines.integer(head[2]), lines);
        int entity = lines.integer(head[1]);
        List<Integer> tags = groups.getOrDefault(new GmshMesh.Tag(shape.dimension(), entity), List.of());
        int count = lines.integer(head[3]);
        for (int left = count; left > 0; left--) {
            add(words(2), 1, shape, entity, tags);
        }
        return count;
    }

    private void add(String[] words, int first, GmshShape shape, int entity, List<Integer> tags) {
        if (words.length != first + shape.order().size()) {
            throw lines.unexpected("an element of " + shape.order().size() + " nodes", String.join(" ", words));
        }
        int[] joined = shape.order().stream()
                .mapToInt(place -> nodes.index(lines.integer(words[first + place])))
                .toArray();
        mesh.add(lines.integer(words[0]), shape, joined, entity, tags);
    }

    private int integer(String[] words, int place) {
        return lines.integer(place < words.length ? words[place] : "");
    }

    private String[] words(int least) {
        String line = lines.within(section);
        String[] words = SPACE.split(line.strip(), -1);
        if (words.length < least) {
            throw lines.unexpected(least + " numbers with spaces between", line);
        }
        return words;
    }
}
