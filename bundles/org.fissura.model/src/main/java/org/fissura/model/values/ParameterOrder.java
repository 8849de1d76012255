package org.fissura.model.values;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fissura.core.Problem;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.Parameter;

/** Orders parameters so that each comes after those it uses (Kahn's algorithm), and reports cycles. */
final class ParameterOrder {
    private ParameterOrder() {}

    /** The slots in order, without those that are in a cycle or need one. */
    static List<Integer> of(List<Parameter> parameters, Map<String, Integer> slots, Consumer<Problem> problems) {
        List<Set<Integer>> needs = new ArrayList<>();
        Map<Integer, List<Integer>> users = new HashMap<>();
        List<Integer> order = new ArrayList<>();
        for (int slot = 0; slot < parameters.size(); slot++) {
            needs.add(Attributes.readableWithin(parameters.get(slot)).stream()
                    .flatMap(expression -> expression.names().stream())
                    .map(slots::get)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toCollection(TreeSet::new)));
            for (int needed : needs.get(slot)) {
                users.computeIfAbsent(needed, key -> new ArrayList<>()).add(slot);
            }
            if (needs.get(slot).isEmpty()) {
                order.add(slot);
            }
        }
        for (int i = 0; i < order.size(); i++) {
            for (int user : users.getOrDefault(order.get(i), List.of())) {
                needs.get(user).remove(order.get(i));
                if (needs.get(user).isEmpty()) {
                    order.add(user);
                }
            }
        }
        reportCycles(parameters, needs, problems);
        return order;
    }

    private static void reportCycles(List<Parameter> parameters, List<Set<Integer>> needs, Consumer<Problem> problems) {
        BitSet seen = new BitSet();
        for (int start = 0; start < parameters.size(); start++) {
            List<Integer> path = new ArrayList<>();
            int slot = start;
            while (!needs.get(slot).isEmpty() && !seen.get(slot)) {
                seen.set(slot);
                path.add(slot);
                slot = needs.get(slot).iterator().next();
            }
            if (path.contains(slot)) {
                String cycle = path.subList(path.indexOf(slot), path.size()).stream()
                        .map(i -> parameters.get(i).getName() + " -> ")
                        .collect(Collectors.joining());
                problems.accept(Problem.error(
                        Elements.place(parameters.get(slot)),
                        "These parameters define each other in a cycle: " + cycle
                                + parameters.get(slot).getName() + ". Give one of them a number."));
            }
        }
    }
}
