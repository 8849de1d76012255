package org.fissura.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What the sheets of an .xlsx file share (ECMA-376, part 1, section 18).
 *
 * @param dateStyles the cell styles that show a number as a date or a time
 * @param from1904 whether dates count from 1904 rather than 1900
 */
record Workbook(List<Sheet> sheets, List<String> strings, BitSet dateStyles, boolean from1904) {
    private static final int MOST_ITEMS = 100_000;
    private static final int MOST_SHEETS = 1000;
    private static final int MOST_LINKS = 10_000;
    private static final long MOST_STRING_BYTES = 120_000_000;
    private static final int BYTES_PER_STRING = 48;

    /** A tab of the workbook. The part is its file in the archive, and is empty for a chart. */
    record Sheet(String name, String part, boolean hidden) {}

    private record Link(String type, String part) {}

    static ZipFile archive(Origin origin) throws IOException {
        try {
            return new ZipFile(origin.path().toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException failure) {
            throw XmlPart.damaged(origin);
        }
    }

    static Workbook read(Origin origin) throws IOException {
        try (ZipFile zip = archive(origin)) {
            String main = part(links(zip, "", origin), "officeDocument");
            if (!main.endsWith(".xml") || main.startsWith("word/") || main.startsWith("ppt/")) {
                throw origin.error(
                        0,
                        "The file is an archive, or a document other than .xlsx (such as .ods or .xlsb). Unpack it, or"
                                + " save the table as .xlsx or CSV.");
            }
            XmlPart.refuseBomb(zip, origin);
            Map<String, Link> links = links(zip, main, origin);
            List<Sheet> sheets = new ArrayList<>();
            boolean from1904 = false;
            try (XmlPart xml = new XmlPart(zip, main, origin)) {
                while (xml.nextWithin(0) && sheets.size() <= MOST_SHEETS) {
                    if (xml.name().equals("sheet")) {
                        sheets.add(sheet(xml, links.get(xml.attribute("id")), origin));
                    } else if (xml.name().equals("workbookPr")) {
                        from1904 = xml.attribute("date1904").matches("1|true");
                    }
                }
            }
            requireFewAndDistinct(sheets, origin);
            return new Workbook(
                    sheets,
                    strings(zip, part(links, "sharedStrings"), origin),
                    dateStyles(zip, part(links, "styles"), origin),
                    from1904);
        }
    }

    /** Every sheet may be searched for numbers, so one large part must not stand for a thousand sheets. */
    private static void requireFewAndDistinct(List<Sheet> sheets, Origin origin) {
        if (sheets.size() > MOST_SHEETS) {
            throw origin.error(
                    0, "The workbook has more than 1,000 sheets, which is the limit. Save the sheet as CSV.");
        }
        List<String> parts =
                sheets.stream().map(Sheet::part).filter(part -> !part.isEmpty()).toList();
        if (Set.copyOf(parts).size() < parts.size()) {
            throw XmlPart.damaged(origin);
        }
    }

    private static Sheet sheet(XmlPart xml, Link link, Origin origin) {
        if (link == null || xml.attribute("name").isEmpty()) {
            throw XmlPart.damaged(origin);
        }
        return new Sheet(
                xml.attribute("name"),
                link.type().endsWith("/worksheet") ? link.part() : "",
                xml.attribute("state").matches("hidden|veryHidden"));
    }

    /** The parts that this one refers to, by their ids. */
    private static Map<String, Link> links(ZipFile zip, String part, Origin origin) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (zip.getEntry(name) != null) {
            try (XmlPart xml = new XmlPart(zip, name, origin)) {
                while (xml.find("Relationship") && links.size() < MOST_LINKS) {
                    String target = xml.attribute("Target");
                    links.put(
                            xml.attribute("Id"),
                            new Link(
                                    xml.attribute("Type"),
                                    target.startsWith("/") ? target.substring(1) : folder + target));
                }
            }
        }
        return links;
    }

    private static String part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Link::part)
                .findFirst()
                .orElse("");
    }

    private static List<String> strings(ZipFile zip, String part, Origin origin) throws IOException {
        List<String> strings = new ArrayList<>();
        if (zip.getEntry(part) != null) {
            try (XmlPart xml = new XmlPart(zip, part, origin)) {
                long bytes = 0;
                while (xml.find("si")) {
                    String text = xml.richText();
                    strings.add(text);
                    bytes += text.length() + BYTES_PER_STRING;
                    if (bytes > MOST_STRING_BYTES) {
                        throw origin.error(0, "The workbook holds too much text. Save the sheet as CSV.");
                    }
                }
            }
        }
        return strings;
    }

    private static BitSet dateStyles(ZipFile zip, String part, Origin origin) throws IOException {
        BitSet styles = new BitSet();
        if (zip.getEntry(part) == null) {
            return styles;
        }
        Map<String, Boolean> ownFormats = new HashMap<>();
        try (XmlPart xml = new XmlPart(zip, part, origin)) {
            while (xml.nextWithin(0) && !xml.name().equals("cellXfs")) {
                if (xml.name().equals("numFmt") && ownFormats.size() < MOST_ITEMS) {
                    ownFormats.put(xml.attribute("numFmtId"), showsDate(xml.attribute("formatCode")));
                }
            }
            int style = 0;
            for (int outer = xml.depth(); xml.nextWithin(outer) && style < MOST_ITEMS; ) {
                if (xml.name().equals("xf")) {
                    String format = xml.attribute("numFmtId");
                    styles.set(
                            style++,
                            ownFormats.getOrDefault(format, format.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]")));
                }
            }
        }
        return styles;
    }

    /** Whether a number format has the letter of a day, month, year, hour or second outside its literal text. */
    private static boolean showsDate(String code) {
        String letters = code.substring(0, Math.min(code.length(), 255))
                .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]", "");
        return letters.matches("(?i).*[dmyhs].*")
                && !letters.matches("(?i).*(?:#|general|standard|(?<![s0][.,]|0)0).*");
    }
}
