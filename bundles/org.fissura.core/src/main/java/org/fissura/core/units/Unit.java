package org.fissura.core.units;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fissura.core.Internal;
import org.fissura.core.Numbers;
import org.fissura.core.Spelling;

/**
 * A unit of measure: names joined by {@code *} and {@code /}, each with an optional power, and no space.
 *
 * @param factor the size of the unit in SI
 */
public record Unit(String symbol, double factor, Dimension dimension) {
    public static final Unit ONE = new Unit("", 1, Dimension.NONE);

    private static final String POWER = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)";
    private static final Pattern TERM = Pattern.compile("(%|\u00b0|\\p{L}[\\p{L}\\d_]*+)(?![.(])" + "(?:\\^(" + POWER
            + ")|\\^\\((" + POWER + ")(?:/([1-9]\\d*))?\\)|([\u00b2\u00b3\u2074]))?");

    /** The SI unit of a dimension. */
    public static Unit si(Dimension dimension) {
        return new Unit(dimension.symbol(), 1, dimension);
    }

    /** Reads a whole unit, or throws {@link IllegalArgumentException} with words for the user. */
    public static Unit parse(String text) {
        String symbol = text.strip();
        if (symbol.isEmpty() || symbol.equals("1")) {
            return ONE;
        }
        Unit whole = scan(symbol, 0)
                .filter(unit -> unit.symbol().equals(symbol))
                .orElseThrow(() -> new IllegalArgumentException("'" + symbol
                        + "' is not a unit. A unit holds no space, as in MPa*m^0.5." + Spelling.hint(symbol, names())));
        if (!whole.isUsable()) {
            throw new IllegalArgumentException(
                    "The powers in the unit '" + symbol + "' are too large to compute with.");
        }
        return whole;
    }

    /** False where huge powers have made its size zero or infinite. */
    @Internal
    public boolean isUsable() {
        return factor >= Double.MIN_NORMAL && Double.isFinite(factor) && dimension.isUsable();
    }

    /** The longest unit that starts at this position of the text. */
    @Internal
    public static Optional<Unit> scan(String text, int start) {
        double factor = 1;
        Dimension dimension = Dimension.NONE;
        int end = start;
        Matcher term = TERM.matcher(text);
        int next = start;
        int sign = 1;
        while (term.region(next, text.length()).lookingAt()) {
            Unit named = NamedUnits.ALL.get(term.group(1));
            if (named == null) {
                break;
            }
            double power = sign * power(term);
            factor *= StrictMath.pow(named.factor, power);
            dimension = dimension.times(named.dimension.power(power));
            end = term.end();
            if (end == text.length() || "*/\u00b7".indexOf(text.charAt(end)) < 0) {
                break;
            }
            sign = text.charAt(end) == '/' ? -1 : 1;
            next = end + 1;
        }
        return end == start ? Optional.empty() : Optional.of(new Unit(text.substring(start, end), factor, dimension));
    }

    private static double power(Matcher term) {
        if (term.group(2) != null) {
            return Double.parseDouble(term.group(2));
        }
        if (term.group(3) != null) {
            return Double.parseDouble(term.group(3)) / (term.group(4) == null ? 1 : Double.parseDouble(term.group(4)));
        }
        return term.group(5) == null ? 1 : 2 + "\u00b2\u00b3\u2074".indexOf(term.group(5));
    }

    /** The names that units are made of. */
    public static Set<String> names() {
        return NamedUnits.ALL.keySet();
    }

    /** A multiple of an SI unit in which values of about this size read well; any other symbol as it is. */
    public static Unit readable(String siSymbol, double size) {
        double magnitude = Math.abs(size);
        return switch (siSymbol) {
            case "m" -> parse(magnitude > 0 && magnitude < 1 ? "mm" : "m");
            case "N", "N*m" -> parse(magnitude >= 1e3 ? "k" + siSymbol : siSymbol);
            case "Pa", "Pa*m^0.5" -> parse(magnitude >= 1e4 ? "M" + siSymbol : siSymbol);
            case "s" -> parse(magnitude >= 3e7 ? "year" : magnitude >= 2e5 ? "day" : magnitude >= 7200 ? "hour" : "s");
            case "Pa^2/Hz", "Pa^2", "Pa^2*Hz", "Pa^2*Hz^2", "Pa^2*Hz^4" ->
                parse(magnitude >= 1e6 ? "M" + siSymbol : siSymbol);
            default -> new Unit(siSymbol, 1, Dimension.NONE);
        };
    }

    /** An SI value written in this unit. */
    public String format(double siValue) {
        return withSymbol(Numbers.format(siValue / factor));
    }

    /** The same, to so many significant digits. */
    public String format(double siValue, int digits) {
        return withSymbol(Numbers.format(siValue / factor, digits));
    }

    private String withSymbol(String number) {
        return (number + " " + symbol).strip();
    }
}
