package org.fissura.model.internal;

import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** An XML element with its line, comments and empty lines, which the JDK's DOM does not keep. */
final class Xml {
    static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

    private static final Pattern LATE_DECLARATION = Pattern.compile("\\ufeff?\\s++<\\?xml\\s");

    /** Other content: a comment or processing instruction as XML, or escaped text. */
    record Other(String xml, boolean isText, int line) {}

    final String name;
    final String namespace;
    final int line;
    final Xml parent;
    final Map<String, String> attributes = new LinkedHashMap<>();
    /** Each is an {@link Xml} or an {@link Other}. */
    final List<Object> content = new ArrayList<>();
    /** The name under which xsi:type stands, or null. */
    String typeAttribute;

    private Xml(String name, String namespace, int line, Xml parent) {
        this.name = name;
        this.namespace = namespace;
        this.line = line;
        this.parent = parent;
    }

    /** The document, as a nameless element that holds the root. */
    static Xml parse(byte[] bytes, String origin) {
        if (bytes.length > Limits.BYTES) {
            throw new InputException(
                    Place.in(origin),
                    "The file has " + Limits.exceeded(Limits.BYTES, "bytes")
                            + " for a model. Keep meshes and measured data in files of their own.");
        }
        Builder builder = new Builder();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
            reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            reader.setContentHandler(builder);
            reader.setErrorHandler(builder);
            reader.parse(source(bytes));
            return builder.current;
        } catch (SAXParseException e) {
            throw new InputException(
                    Place.in(origin, Math.max(1, e.getLineNumber())),
                    "The XML is broken: " + e.getMessage() + advice(e, bytes));
        } catch (IOException e) {
            throw new InputException(
                    Place.in(origin, 1),
                    "The file's encoding cannot be read (" + e.getMessage() + "). Save it as UTF-8.");
        } catch (SAXException | ParserConfigurationException e) {
            throw new InputException(Place.in(origin, builder.line()), "The XML is refused: " + e.getMessage());
        }
    }

    /** A byte-order mark outranks the declaration, which an editor leaves as it was when it changes the encoding. */
    private static InputSource source(byte[] bytes) {
        InputSource source = new InputSource(new ByteArrayInputStream(bytes));
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        if (start.equals("efbbbf")) {
            source.setEncoding("UTF-8");
        } else if (start.startsWith("fffe") || start.startsWith("feff")) {
            source.setEncoding("UTF-16");
        }
        return source;
    }

    private static String advice(SAXParseException failure, byte[] bytes) {
        if (failure.getException() instanceof CharConversionException) {
            return " Save the file as UTF-8.";
        }
        return LATE_DECLARATION
                        .matcher(new String(bytes, StandardCharsets.UTF_8))
                        .lookingAt()
                ? " Remove the spaces and empty lines before <?xml, in a text editor."
                : " Correct it in a text editor.";
    }

    /** The namespace of a prefix here. */
    Optional<String> namespaceOf(String prefix) {
        String declared = attributes.get("xmlns:" + prefix);
        return declared != null || parent == null ? Optional.ofNullable(declared) : parent.namespaceOf(prefix);
    }

    String localName() {
        return name.substring(name.indexOf(':') + 1);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("]]>", "]]&gt;")
                .replace("\r", "&#13;");
    }

    static String attribute(String name, String value) {
        return name + "=\""
                + escape(value).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }

    /** The element as XML, with its own layout. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("<").append(name);
        attributes.forEach((key, value) -> text.append(' ').append(attribute(key, value)));
        if (content.isEmpty()) {
            return text.append("/>").toString();
        }
        text.append('>');
        content.forEach(item -> text.append(item instanceof Other other ? other.xml() : item));
        return text.append("</").append(name).append('>').toString();
    }

    private static final class Builder extends DefaultHandler2 {
        private final StringBuilder text = new StringBuilder();
        private Xml current = new Xml("", "", 0, null);
        private Locator locator;
        private int depth;
        private int elementCount;
        private int attributeCount;

        int line() {
            return locator == null ? 0 : locator.getLineNumber();
        }

        @Override
        public void setDocumentLocator(Locator documentLocator) {
            locator = documentLocator;
        }

        @Override
        public void startDTD(String name, String publicId, String systemId) throws SAXException {
            throw new SAXException("a model may have no DOCTYPE, which could load other files. Remove it.");
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
            if (++depth > Limits.DEPTH) {
                throw new SAXException("its elements are nested more than " + Limits.DEPTH + " deep.");
            }
            count(attributes.getLength());
            endText();
            Xml element = new Xml(name, uri, line(), current);
            for (int i = 0; i < attributes.getLength(); i++) {
                element.attributes.put(attributes.getQName(i), attributes.getValue(i));
                if (attributes.getURI(i).equals(XSI)
                        && attributes.getLocalName(i).equals("type")) {
                    element.typeAttribute = attributes.getQName(i);
                }
            }
            current.content.add(element);
            current = element;
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            endText();
            current = current.parent;
            depth--;
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        @Override
        public void comment(char[] characters, int start, int length) throws SAXException {
            count(0);
            endText();
            current.content.add(new Other("<!--" + new String(characters, start, length) + "-->", false, line()));
        }

        @Override
        public void processingInstruction(String target, String data) throws SAXException {
            count(0);
            endText();
            current.content.add(new Other("<?" + target + " " + data + "?>", false, line()));
        }

        private void count(int attributes) throws SAXException {
            attributeCount += attributes;
            if (++elementCount > Limits.ELEMENTS || attributeCount > Limits.ATTRIBUTES) {
                throw new SAXException("it has "
                        + (attributeCount > Limits.ATTRIBUTES
                                ? Limits.exceeded(Limits.ATTRIBUTES, "attributes")
                                : Limits.exceeded(Limits.ELEMENTS, "elements and comments"))
                        + ". Keep meshes and measured data in files of their own.");
            }
        }

        private void endText() {
            if (text.length() > 0) {
                int linesAfterItsStart = (int) text.toString()
                        .stripLeading()
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
                current.content.add(new Other(escape(text.toString()), true, line() - linesAfterItsStart));
                text.setLength(0);
            }
        }
    }
}
