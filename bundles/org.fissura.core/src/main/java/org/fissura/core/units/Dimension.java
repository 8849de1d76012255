package org.fissura.core.units;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fissura.core.Internal;
import org.fissura.core.Numbers;

/** Powers of length, mass and time. They may be fractions, as in a stress intensity. */
public final class Dimension {
    public static final Dimension NONE = new Dimension(0, 0, 0);
    public static final Dimension LENGTH = new Dimension(1, 0, 0);
    public static final Dimension MASS = new Dimension(0, 1, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1);
    public static final Dimension FORCE = new Dimension(1, 1, -2);
    public static final Dimension STRESS = new Dimension(-1, 1, -2);

    /** Powers are rounded to this many parts, so that three cube roots make one again. */
    private static final double PARTS = 720_720;

    private static final double HIGHEST_POWER = 1000;

    private record Known(String symbol, String noun) {}

    private static final Map<Dimension, Known> KNOWN = Map.ofEntries(
            Map.entry(NONE, new Known("", "a plain number")),
            Map.entry(LENGTH, new Known("m", "a length")),
            Map.entry(LENGTH.power(2), new Known("m^2", "an area")),
            Map.entry(LENGTH.power(4), new Known("m^4", "a second moment of area")),
            Map.entry(MASS, new Known("kg", "a mass")),
            Map.entry(TIME, new Known("s", "a time")),
            Map.entry(TIME.power(-1), new Known("Hz", "a frequency")),
            Map.entry(LENGTH.over(TIME), new Known("m/s", "a speed")),
            Map.entry(FORCE, new Known("N", "a force")),
            Map.entry(FORCE.times(LENGTH), new Known("N*m", "a moment")),
            Map.entry(FORCE.over(LENGTH), new Known("N/m", "a force per length")),
            Map.entry(STRESS, new Known("Pa", "a stress")),
            Map.entry(STRESS.times(LENGTH.power(0.5)), new Known("Pa*m^0.5", "a stress intensity")));

    private final double length;
    private final double mass;
    private final double time;

    private Dimension(double length, double mass, double time) {
        this.length = round(length);
        this.mass = round(mass);
        this.time = round(time);
    }

    private static double round(double power) {
        // Adding zero turns a negative zero into zero.
        return Math.rint(power * PARTS) / PARTS + 0.0;
    }

    public Dimension times(Dimension other) {
        return new Dimension(length + other.length, mass + other.mass, time + other.time);
    }

    public Dimension over(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(double exponent) {
        return new Dimension(length * exponent, mass * exponent, time * exponent);
    }

    /** Whether its powers are small enough to stay exact, as all that mean anything are. */
    @Internal
    public boolean isUsable() {
        return Math.max(Math.abs(length), Math.max(Math.abs(mass), Math.abs(time))) <= HIGHEST_POWER;
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** The SI unit as {@link Unit#parse} reads it; empty for a plain number. */
    public String symbol() {
        Known known = KNOWN.get(this);
        if (known != null) {
            return known.symbol();
        }
        return Stream.of(factor("kg", mass), factor("m", length), factor("s", time))
                .filter(factor -> !factor.isEmpty())
                .collect(Collectors.joining("*"));
    }

    private static String factor(String unit, double power) {
        return power == 0 ? "" : power == 1 ? unit : unit + "^" + plain(power);
    }

    /** A unit's power has no exponent. */
    private static String plain(double power) {
        String digits = Numbers.format(power, 9);
        return Double.isFinite(power) ? new BigDecimal(digits).toPlainString() : digits;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Dimension that && length == that.length && mass == that.mass && time == that.time;
    }

    @Override
    public int hashCode() {
        return Objects.hash(length, mass, time);
    }

    /** Words for a message, such as "a length (m)". */
    @Override
    public String toString() {
        Known known = KNOWN.get(this);
        if (known == null) {
            return "a quantity in " + symbol();
        }
        return isNone() ? known.noun() : known.noun() + " (" + known.symbol() + ")";
    }
}
