package org.fissura.model.edit.internal;

import java.util.ArrayList;
import java.util.List;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.units.Unit;
import org.fissura.model.values.Parameters;

/** A point as a node would hold it: the text of its coordinates, and where that is at the nominal parameters. */
public record Position(String x, String y, Location location) {
    private static final String HOW =
            "Type two coordinates such as 0.5, 3 or span, 400 mm, with a point for decimals. Start with @ to measure from the last point.";

    public static Position of(Location location, Unit unit) {
        return new Position(Quantities.write(location.x(), unit), Quantities.write(location.y(), unit), location);
    }

    /** Reads "x, y", or "@dx, dy" from the last point. A bare number is in the unit. Throws {@link InputException}. */
    public static Position parse(String typed, Position last, Unit unit, Parameters parameters) {
        boolean relative = typed.strip().startsWith("@");
        List<String> parts = split(typed.strip().substring(relative ? 1 : 0));
        if (parts.size() != 2 || parts.stream().anyMatch(String::isBlank)) {
            throw new InputException(Place.in(""), HOW);
        }
        String x = Quantities.withUnit(parts.get(0), unit);
        String y = Quantities.withUnit(parts.get(1), unit);
        Location value = new Location(Quantities.value(x, unit, parameters), Quantities.value(y, unit, parameters));
        return relative
                ? new Position(
                        sum(last.x, x, value.x(), unit), sum(last.y, y, value.y(), unit), last.location.plus(value))
                : new Position(x, y, value);
    }

    private static String sum(String start, String step, double length, Unit unit) {
        if (Quantities.isLiteral(step)) {
            return Quantities.shifted(start, length, unit);
        }
        return start.matches("0( \\p{L}+)?")
                ? step
                : start + (step.startsWith("-") ? " - " + step.substring(1).strip() : " + " + step);
    }

    /** At semicolons if there are any, else at commas outside brackets, else between two bare numbers. */
    private static List<String> split(String text) {
        if (text.contains(";")) {
            return List.of(text.split(";", -1));
        }
        if (text.strip().matches("[-+.\\d]+\\s+[-+.\\d]+")) {
            return List.of(text.strip().split("\\s+", -1));
        }
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0 && text.charAt(i) == ',') {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }
}
