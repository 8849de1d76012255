package org.fissura.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fissura.core.Progress;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeProblem;
import org.fissura.fem.ModalSolution;
import org.fissura.fem.StaticSolution;

/** What CalculiX prints in a .dat file, and how far Fissura's answers are from it. */
final class DatFile {

    /** The rows of each table, by its kind and then by its time: one time for each static step. */
    private final Map<String, Map<String, List<double[]>>> tables = new HashMap<>();

    DatFile(String text) {
        List<double[]> rows = new ArrayList<>();
        boolean modes = false;
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.startsWith("E I G E N V A L U E   O U T P U T")) {
                rows = table("frequencies", "");
                modes = true;
            } else if (line.contains(" for set ") && !modes) {
                rows = table(line.substring(0, line.indexOf(' ')), line.substring(line.lastIndexOf(' ')));
            } else if (line.matches("[0-9]+ .*")) {
                rows.add(Arrays.stream(line.split(" +"))
                        .filter(word -> word.matches("[-0-9.E+]+"))
                        .mapToDouble(word -> Double.parseDouble(word.replaceAll("(?<=[0-9])-", "E-")))
                        .toArray());
            } else if (!line.isEmpty() && !rows.isEmpty()) {
                rows = new ArrayList<>();
            }
        }
    }

    /** Runs CalculiX on a deck, in its folder. */
    static DatFile solve(Path deck) throws IOException, InterruptedException {
        String job = deck.getFileName().toString().replace(".inp", "");
        MeshChecks.run(deck.getParent(), "ccx", job);
        return new DatFile(Files.readString(deck.resolveSibling(job + ".dat")));
    }

    boolean hasMovements() {
        return tables.containsKey("displacements") || tables.containsKey("frequencies");
    }

    /** For each kind of table, the largest difference as a share of its largest value; each frequency by itself. */
    Map<String, Double> gaps(Deck deck) {
        Map<String, Double> gaps = new TreeMap<>();
        FeMesh mesh = deck.structure().mesh();
        int statics = 0;
        for (Deck.Step step : deck.steps()) {
            FeProblem problem = FeProblem.of(deck.structure(), step.loads(), 1, Progress.NONE);
            if (step.modes() > 0) {
                ModalSolution modes = problem.modes(step.modes(), Progress.NONE);
                for (double[] row : rows("frequencies", 0)) {
                    gaps.merge("frequencies", Math.abs(modes.frequency((int) row[0] - 1) / row[3] - 1), Math::max);
                }
            } else {
                StaticSolution solution = problem.statics(Progress.NONE);
                movementGap(mesh, solution, rows("displacements", statics))
                        .ifPresent(gap -> gaps.merge("displacements", gap, Math::max));
                stressGap(mesh, solution, rows("stresses", statics++))
                        .ifPresent(gap -> gaps.merge("stresses", gap, Math::max));
            }
        }
        return gaps;
    }

    private static Optional<Double> movementGap(FeMesh mesh, StaticSolution solution, List<double[]> rows) {
        Map<Integer, Integer> nodes = new HashMap<>();
        IntStream.range(0, mesh.nodeCount()).forEach(node -> nodes.put(mesh.nodeNumber(node), node));
        Gap gap = new Gap();
        for (double[] row : rows) {
            Integer node = nodes.get((int) row[0]);
            for (int axis = 0; node != null && axis < 3; axis++) {
                double value = solution.displacements().value(node, axis);
                // CalculiX prints zero for a node that no element uses.
                gap.add(row[1 + axis], Double.isNaN(value) ? 0 : value);
            }
        }
        return gap.share();
    }

    /** Only of solids: the points of other elements are those of the solids that CalculiX makes of them. */
    private static Optional<Double> stressGap(FeMesh mesh, StaticSolution solution, List<double[]> rows) {
        Map<Integer, Integer> elements = new HashMap<>();
        IntStream.range(0, mesh.elementCount()).forEach(element -> elements.put(mesh.elementNumber(element), element));
        int[] columns = {2, 3, 4, 5, 7, 6};
        Gap gap = new Gap();
        for (double[] row : rows) {
            int element = elements.get((int) row[0]);
            if (mesh.type(element).dimension() == 3) {
                double[] stress = solution.pointStress(element, (int) row[1] - 1);
                IntStream.range(0, 6).forEach(part -> gap.add(row[columns[part]], stress[part]));
            }
        }
        return gap.share();
    }

    private List<double[]> table(String kind, String time) {
        return tables.computeIfAbsent(kind, key -> new LinkedHashMap<>())
                .computeIfAbsent(time, key -> new ArrayList<>());
    }

    private List<double[]> rows(String kind, int step) {
        return tables.containsKey(kind) ? List.copyOf(tables.get(kind).values()).get(step) : List.of();
    }

    private static final class Gap {
        private double largest;
        private double difference;

        void add(double expected, double actual) {
            largest = Math.max(largest, Math.abs(expected));
            difference = Math.max(difference, Math.abs(expected - actual));
        }

        Optional<Double> share() {
            return largest == 0 && difference == 0 ? Optional.empty() : Optional.of(difference / largest);
        }
    }
}
