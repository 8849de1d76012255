package org.fissura.core.units;

import java.util.regex.Pattern;
import org.fissura.core.Internal;

/** The units in which people see computed values. Files, JSON and CSV are in SI whichever is chosen. */
public enum DisplayUnits {
    SI("SI (m, kN, MPa)"),
    MM_MPA("mm-MPa (mm, N, MPa)"),
    US("US (ft, in, kip, ksi)");

    /**
     * A number with one of the units that {@link Unit#readable} gives. One that ends a range or a list is not, since
     * its unit also serves the numbers before it.
     */
    private static final Pattern QUANTITY = Pattern.compile(
            "(?<![^ (])(?<!(?<!\\^0\\.)\\d(?:,| to| or| and| x) )"
                    + "(-?\\d++(?:\\.\\d++)?(?:e-?\\d++)?) (mm|m(?:/s)?|k?N(?:\\*m)?|M?Pa(?:\\*m\\^0\\.5)?)(?=[ ,;:)]|\\.(?: |$))");

    private final String label;

    DisplayUnits(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The unit for values of about this size in SI. A symbol that this system has no unit for stays as it is. */
    public Unit of(String siSymbol, double size) {
        String own =
                switch (this) {
                    case SI -> "";
                    case MM_MPA -> inMillimetres(siSymbol);
                    case US -> customary(siSymbol, Math.abs(size));
                };
        return own.isEmpty() ? Unit.readable(siSymbol, size) : Unit.parse(own);
    }

    /** An SI value with its unit. */
    public String format(double value, String siSymbol) {
        return of(siSymbol, value).format(value);
    }

    /**
     * Converts the quantities in sentences that a solver wrote in SI, to four digits. Words that do not end with a full
     * stop, such as names and commands, stay as they are.
     */
    @Internal
    public String restate(String words) {
        if (this == SI || !words.endsWith(".")) {
            return words;
        }
        return QUANTITY.matcher(words).replaceAll(quantity -> {
            Unit written = Unit.parse(quantity.group(2));
            double value = Double.parseDouble(quantity.group(1)) * written.factor();
            Unit wanted = of(written.dimension().symbol(), value);
            return wanted.symbol().equals(written.symbol()) ? quantity.group() : wanted.format(value, 4);
        });
    }

    private static String inMillimetres(String siSymbol) {
        return switch (siSymbol) {
            case "m", "m^2", "m^4", "N", "N*m", "N/m" -> siSymbol.replace("m", "mm");
            case "Pa" -> "MPa";
            case "Pa*m^0.5" -> "MPa*mm^0.5";
            case "Pa^2/Hz", "Pa^2", "Pa^2*Hz", "Pa^2*Hz^2", "Pa^2*Hz^4" -> "M" + siSymbol;
            default -> "";
        };
    }

    private static String customary(String siSymbol, double size) {
        return switch (siSymbol) {
            case "m" -> size > 0 && size < 1 ? "in" : "ft";
            case "m^2", "m^4" -> siSymbol.replace("m", "in");
            case "m/s" -> "ft/s";
            case "kg" -> "lbm";
            case "N" -> size >= 4448 ? "kip" : "lbf";
            case "N*m" -> size >= 1355 ? "kip*ft" : "lbf*in";
            case "N/m" -> "lbf/in";
            case "Pa" -> size >= 6.894e6 ? "ksi" : "psi";
            case "Pa*m^0.5" -> "ksi*in^0.5";
            case "Pa^2/Hz", "Pa^2", "Pa^2*Hz", "Pa^2*Hz^2", "Pa^2*Hz^4" -> siSymbol.replace("Pa", "ksi");
            default -> "";
        };
    }
}
