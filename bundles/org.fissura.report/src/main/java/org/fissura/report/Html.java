package org.fissura.report;

import java.util.Base64;

/** Builds the body of a page. Every word goes through {@link #escape}; tags and styles are the caller's constants. */
final class Html {
    private final StringBuilder text = new StringBuilder();

    Html open(String tag, String style) {
        text.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>');
        return this;
    }

    Html close(String tag) {
        text.append("</").append(tag).append(">\n");
        return this;
    }

    Html words(String words) {
        text.append(escape(words));
        return this;
    }

    /** Nothing at all for empty words. */
    Html paragraph(String style, String words) {
        return words.isBlank() ? this : element("p", style, words);
    }

    Html element(String tag, String style, String words) {
        return open(tag, style).words(words).close(tag);
    }

    /** A heading to which {@link #link} can lead. */
    Html heading(String id, String words) {
        text.append("<h2 id=\"").append(escape(id)).append("\">");
        return words(words).close("h2");
    }

    Html link(String id, String words) {
        text.append("<a href=\"#")
                .append(escape(id))
                .append("\">")
                .append(escape(words))
                .append("</a>");
        return this;
    }

    Html pair(String label, String value) {
        return open("tr", "").element("th", "", label).element("td", "", value).close("tr");
    }

    Html image(byte[] png, int width, int height, String description) {
        text.append("<img width=\"")
                .append(width)
                .append("\" height=\"")
                .append(height)
                .append("\" alt=\"")
                .append(escape(description))
                .append("\" src=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(png))
                .append("\">\n");
        return this;
    }

    /** Characters that are not allowed in a page, or that would turn the numbers after them around, are replaced. */
    static String escape(String words) {
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            boolean hidden =
                    (Character.isISOControl(c) && c != '\t' && c != '\n' && c != '\r') || c == 0x202d || c == 0x202e;
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> safe.append(hidden ? '\ufffd' : c);
            }
        }
        return safe.toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
