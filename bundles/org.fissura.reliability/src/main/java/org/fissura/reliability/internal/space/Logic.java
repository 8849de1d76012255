package org.fissura.reliability.internal.space;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** How components make a system: the least of its parts in series, and the greatest in parallel. */
public final class Logic {
    private static final int MOST_CUTS = 64;

    private final int component;
    private final boolean series;
    private final Logic[] parts;

    private Logic(int component, boolean series, List<Logic> parts) {
        this.component = component;
        this.series = series;
        this.parts = parts.toArray(Logic[]::new);
    }

    public static Logic leaf(int component) {
        return new Logic(component, true, List.of());
    }

    public static Logic system(boolean series, List<Logic> parts) {
        return new Logic(-1, series, parts);
    }

    public double value(double[] components) {
        if (component >= 0) {
            return components[component];
        }
        double value = parts[0].value(components);
        for (int i = 1; i < parts.length; i++) {
            double next = parts[i].value(components);
            value = series ? Math.min(value, next) : Math.max(value, next);
        }
        return value;
    }

    /** The system of negated components that fails where this one survives. */
    public Logic dual() {
        return new Logic(
                component, !series, Arrays.stream(parts).map(Logic::dual).toList());
    }

    /** The sets of components that fail the system if they fail together; none if there are too many to search. */
    public List<List<Integer>> cuts() {
        if (component >= 0) {
            return List.of(List.of(component));
        }
        List<List<Integer>> cuts = series ? List.of() : List.of(List.of());
        for (Logic part : parts) {
            List<List<Integer>> own = part.cuts();
            cuts = series
                    ? Stream.concat(cuts.stream(), own.stream()).toList()
                    : cuts.stream()
                            .flatMap(cut -> own.stream()
                                    .map(more -> Stream.concat(cut.stream(), more.stream())
                                            .toList()))
                            .toList();
            if (own.isEmpty() || cuts.size() > MOST_CUTS) {
                return List.of();
            }
        }
        return cuts;
    }

    /** The cut that decides the system's value at these values of the components. */
    public List<Integer> governingCut(double[] components) {
        if (component >= 0) {
            return List.of(component);
        }
        if (series) {
            return Collections.min(List.of(parts), Comparator.comparingDouble(part -> part.value(components)))
                    .governingCut(components);
        }
        return Arrays.stream(parts)
                .flatMap(part -> part.governingCut(components).stream())
                .toList();
    }
}
