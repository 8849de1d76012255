package org.fissura.model.edit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers as a spreadsheet shows them in any country, and refuses those that could mean two things. */
final class Decimals {
    /** Digits with their marks, and then at most an exponent and a unit. */
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?)([.,]?\\d(?:[.,'\u2019 ]?\\d)*+)((?:[eE][-+]?\\d+)?(?: *[\\p{L}%\u00b0]\\S*)?)");

    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?:[,'\u2019 ]\\d{3})++)(?:\\.\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?:[.'\u2019 ]\\d{3})++)(?:,\\d+)?");

    private boolean points;
    private boolean commas;

    /** Learns the decimal mark from the cells that leave no doubt of it. */
    Decimals(Stream<String> cells) {
        cells.map(Decimals::matcher).filter(Matcher::matches).forEach(number -> {
            boolean point = WITH_POINT.matcher(number.group(2)).matches();
            boolean comma = WITH_COMMA.matcher(number.group(2)).matches();
            // A cell with a unit is text to a spreadsheet, and may have been typed with a point in any country.
            points |= point && !comma && number.group(3).matches("([eE][-+]?\\d+)? *%?");
            commas |= comma && !point;
        });
    }

    private static Matcher matcher(String cell) {
        return QUANTITY.matcher(cell.replace('\u2212', '-'));
    }

    /** The cell with a decimal point and no marks between thousands. What is not one number stays as it is. */
    String read(String cell) {
        if (cell.matches("\\( *[\\d.,'\u2019 ]+%? *\\)")) {
            throw Distributions.refusal(
                    "'" + cell + "' could be positive or negative. Show it with a sign, and no brackets.");
        }
        Matcher number = matcher(cell);
        if (!number.matches()) {
            return cell;
        }
        String digits = number.group(2);
        boolean point = WITH_POINT.matcher(digits).matches();
        if (EITHER.matcher(digits).matches()) {
            point = number.group(3).matches("[eE][-+]?\\d.*") ? digits.contains(".") : settle(digits);
        } else if (!point && !WITH_COMMA.matcher(digits).matches()) {
            return cell;
        }
        String plain = point
                ? digits.replaceAll("[^\\d.]", "")
                : digits.replaceAll("[^\\d,]", "").replace(',', '.');
        return number.group(1) + plain + number.group(3);
    }

    /** Whether a number such as 1,500 or 1.500 is to be read with a decimal point. */
    private boolean settle(String digits) {
        if (digits.contains(".") ? commas : commas == points) {
            String decimal = digits.replace(',', '.');
            throw Distributions.refusal("'" + digits + "' could be " + decimal.replaceAll("\\.?0*$", "") + " or "
                    + digits.replaceAll("\\D", "")
                    + ". Show it with no mark between thousands, or with other than three decimals.");
        }
        return !commas;
    }
}
