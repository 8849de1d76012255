package org.fissura.model.edit.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fissura.core.InputException;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.frames.Member;
import org.fissura.model.frames.Node;
import org.fissura.model.values.Parameters;

/** Where a model's nodes are at the nominal parameters. A node whose coordinates have errors is nowhere. */
public final class FrameGeometry {
    private final Parameters parameters;
    private final Map<Node, Location> locations = new LinkedHashMap<>();

    /** A frame repeats a few coordinates many times. */
    private final Map<String, Double> lengths = new HashMap<>();

    public FrameGeometry(Model model) {
        parameters = Parameters.of(model, problem -> {});
        model.getNodes().forEach(this::update);
    }

    /** Takes in a node that is new or has moved. */
    void update(Node node) {
        Location location = new Location(length(node.getX()), length(node.getY()));
        if (Double.isNaN(location.x() + location.y())) {
            locations.remove(node);
        } else {
            locations.put(node, location);
        }
    }

    private double length(String text) {
        return lengths.computeIfAbsent(text, key -> value(key, Dimension.LENGTH));
    }

    /** NaN if the text is missing or wrong, which the model's checks report. */
    public double value(String text, Dimension dimension) {
        try {
            return text == null ? Double.NaN : Quantities.value(text, Unit.si(dimension), parameters);
        } catch (InputException reportedElsewhere) {
            return Double.NaN;
        }
    }

    public Parameters parameters() {
        return parameters;
    }

    /** In the order of the model. */
    public Map<Node, Location> locations() {
        return Collections.unmodifiableMap(locations);
    }

    public Optional<Node> nodeAt(Location location) {
        return locations.entrySet().stream()
                .filter(entry -> entry.getValue().coincides(location))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The node must be somewhere. */
    public Position position(Node node) {
        return new Position(node.getX(), node.getY(), locations.get(node));
    }

    boolean passesThrough(Member member, Location location) {
        Location from = locations.get(member.getFrom());
        Location to = locations.get(member.getTo());
        return from != null && to != null && location.isBetween(from, to);
    }
}
