package org.fissura.core.results;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fissura.core.units.DisplayUnits;
import org.fissura.core.units.Unit;

/**
 * The model as it was run, as plain data.
 *
 * @param listings its elements, one listing for each kind, starting with the parameters
 * @param meshes the structures that were analysed, at the nominal parameters
 */
public record Inputs(List<Listing> listings, List<Mesh> meshes) {
    public static final Inputs NONE = new Inputs(List.of(), List.of());

    public Inputs {
        listings = List.copyOf(listings);
        meshes = List.copyOf(meshes);
    }

    /** Elements of one kind: a row for each, with an entry under each heading. The first entry tells them apart. */
    public record Listing(String title, List<String> headings, List<List<Entry>> rows) {
        public Listing {
            headings = List.copyOf(headings);
            rows = rows.stream().map(List::copyOf).toList();
            int width = headings.size();
            if (rows.stream().anyMatch(row -> row.size() != width)) {
                throw new IllegalArgumentException("The rows of " + title + " do not fit its headings.");
            }
        }
    }

    /**
     * What was typed, what it came to, or both.
     *
     * @param text empty for a value that was only computed
     * @param value in SI at the nominal parameters; NaN for words
     */
    public record Entry(String text, double value, String unit) {
        private static final Pattern QUANTITY =
                Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?\\s*+(\\S*+)");

        public static Entry of(String words) {
            return new Entry(words, Double.NaN, "");
        }

        /** The text, and the value too where that says more, as in "2 * bay = 12 m". */
        public String display(DisplayUnits units) {
            if (Double.isNaN(value)) {
                return text;
            }
            String shown = units.format(value, unit);
            return text.isEmpty() ? shown : speaksForItself(units) ? text : text + " = " + shown;
        }

        /** Whether the text is one number, in a unit that the reader need not convert. */
        private boolean speaksForItself(DisplayUnits units) {
            Matcher quantity = QUANTITY.matcher(text);
            if (!quantity.matches()) {
                return false;
            }
            String symbol = quantity.group(1);
            return symbol.isEmpty()
                    || symbol.equals("deg")
                    || Unit.scan(symbol, 0)
                            .filter(typed -> typed.symbol().equals(symbol))
                            .filter(typed -> value == 0
                                    || symbol.equals(units.of(unit, value).symbol())
                                    || (units == DisplayUnits.SI && isDecimal(typed)))
                            .isPresent();
        }

        private static boolean isDecimal(Unit typed) {
            double power = Math.log10(typed.factor());
            return Math.abs(power - Math.rint(power)) < 1e-9;
        }
    }
}
