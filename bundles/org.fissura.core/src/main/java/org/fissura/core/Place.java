package org.fissura.core;

/**
 * Where a problem is. Unknown parts are empty, and an unknown line is 0.
 *
 * @param source a file name, or the command-line option that gave the value
 * @param element the element as a person would name it, such as {@code node 'tip'}
 * @param path the element's position in its model, by which an editor finds it
 */
public record Place(String source, int line, String element, String attribute, String path) {
    public static Place in(String source) {
        return in(source, 0);
    }

    public static Place in(String source, int line) {
        return new Place(source, line, "", "", "");
    }

    /** The element and attribute, without the file. */
    public String withinSource() {
        return element.isEmpty() || attribute.isEmpty() ? element + attribute : element + ", " + attribute;
    }

    @Override
    public String toString() {
        String file = line > 0 ? source + ":" + line : source;
        String within = withinSource();
        return file.isEmpty() || within.isEmpty() ? file + within : file + ": " + within;
    }
}
