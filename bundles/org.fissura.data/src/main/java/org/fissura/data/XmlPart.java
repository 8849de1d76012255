package org.fissura.data;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fissura.core.InputException;

/** One XML file in a workbook's archive, read as a stream. It loads no entity, and stops at a zip bomb. */
final class XmlPart implements Closeable {
    /** Real sheets unpack to some ten times their size. */
    private static final long MOST_GROWTH = 200;

    private static final long ALWAYS_ALLOWED = 1 << 24;
    private static final int LONGEST_ITEM = 1 << 20;
    private static final int LONGEST_ATTRIBUTE = 1024;
    private static final int DEEPEST = 64;

    private final Origin origin;
    private final InputStream input;
    private final XMLStreamReader xml;
    private final long size;

    private long bytes;
    private long bytesAtTag;
    private int depth;

    XmlPart(ZipFile zip, String name, Origin origin) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged(origin);
        }
        this.origin = origin;
        size = entry.getSize();
        if (size > ALWAYS_ALLOWED + MOST_GROWTH * entry.getCompressedSize()) {
            throw bomb(origin);
        }
        input = zip.getInputStream(entry);
        // Given bytes, the JDK's parser would print its complaints about them.
        PushbackReader text = new PushbackReader(new InputStreamReader(new Counted(), StandardCharsets.UTF_8));
        int first = text.read();
        if (first != 0xfeff) {
            text.unread(first);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException failure) {
            throw damaged(origin);
        }
    }

    static InputException damaged(Origin origin) {
        return origin.error(0, "The workbook is damaged. Open it in a spreadsheet, and save it again as .xlsx or CSV.");
    }

    /** Many parts can make a bomb, each of which would pass alone. */
    static void refuseBomb(ZipFile zip, Origin origin) throws IOException {
        double unpacked = zip.stream().mapToDouble(ZipEntry::getSize).sum();
        if (unpacked > (double) (ALWAYS_ALLOWED + MOST_GROWTH * Files.size(origin.path()))) {
            throw bomb(origin);
        }
    }

    private static InputException bomb(Origin origin) {
        return origin.error(0, "The workbook unpacks to far more than a real one does. Save the sheet as CSV.");
    }

    /** How many elements are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next element at any level within the one that is open at this depth; false at that one's end. */
    boolean nextWithin(int outer) {
        while (depth >= outer) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT) {
                break;
            }
        }
        return false;
    }

    /** Moves to the next element of this name; false at the end of the file. */
    boolean find(String name) {
        while (nextWithin(0)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    /** An attribute of any namespace, or an empty text. */
    String attribute(String name) {
        String value = Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
        if (value.length() > LONGEST_ATTRIBUTE) {
            throw bomb(origin);
        }
        return value;
    }

    /** Reads the element to its end, and gives all the text in it. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, xml.getText());
            }
        }
        return text.toString();
    }

    /** The same for a string of runs, without its phonetic hints. */
    String richText() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (name().equals("t")) {
                append(text, text());
            } else if (name().equals("rPh")) {
                text();
            }
        }
        return text.toString().replace("_x000D_", "");
    }

    private void append(StringBuilder text, String more) {
        if (text.append(more).length() > LONGEST_ITEM) {
            throw bomb(origin);
        }
    }

    private int advance() {
        try {
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                bytesAtTag = bytes;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
            if (event == XMLStreamConstants.DTD) {
                throw origin.error(
                        0,
                        "The workbook has a DOCTYPE, which could load other files, and which no spreadsheet writes."
                                + " Export the table as CSV.");
            }
            if (depth > DEEPEST) {
                throw damaged(origin);
            }
            return event;
        } catch (XMLStreamException failure) {
            throw damaged(origin);
        }
    }

    double fraction() {
        return Math.min(1, (double) bytes / (double) Math.max(size, 1));
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    /** Counts what is really unpacked, since an archive may lie about it. */
    private final class Counted extends InputStream {
        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int start, int length) throws IOException {
            int count = input.read(into, start, length);
            bytes += Math.max(count, 0);
            if (bytes > size || bytes - bytesAtTag > LONGEST_ITEM) {
                throw bomb(origin);
            }
            return count;
        }
    }
}
