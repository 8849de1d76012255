package org.fissura.report.internal.views;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.fissura.core.NoAnswerException;
import org.jfree.chart.ChartUtils;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Turns any drawing into pixels, PNG or SVG. Throws {@link NoAnswerException} where Java cannot draw text. */
public final class Pictures {
    /** Batik's own encoder needs a further library. */
    private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) {
            try {
                out.write(ChartUtils.encodeAsPNG((BufferedImage) image));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\ufffe\\uffff&&[^\\t\\n\\r]]");

    private Pictures() {}

    /** The scale is the number of pixels for each unit of the width and height. */
    public static BufferedImage pixels(int width, int height, double scale, Consumer<Graphics2D> drawing) {
        return withFonts(() -> {
            BufferedImage image = new BufferedImage(
                    (int) Math.ceil(width * scale), (int) Math.ceil(height * scale), BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = image.createGraphics();
            graphics.scale(scale, scale);
            drawing.accept(graphics);
            graphics.dispose();
            return image;
        });
    }

    public static byte[] png(int width, int height, double scale, Consumer<Graphics2D> drawing) {
        try {
            return ChartUtils.encodeAsPNG(pixels(width, height, scale, drawing));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String svg(int width, int height, Consumer<Graphics2D> drawing) {
        return withFonts(() -> {
            try {
                SVGGeneratorContext context =
                        SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultNSInstance()
                                .newDocumentBuilder()
                                .newDocument());
                context.setComment(null);
                context.setPrecision(3);
                context.setImageHandler(new EmbeddedPng());
                SVGGraphics2D graphics = new SVGGraphics2D(context, false);
                graphics.setSVGCanvasSize(new Dimension(width, height));
                drawing.accept(graphics);
                Element root = graphics.getRoot();
                root.setAttribute("viewBox", "0 0 " + width + " " + height);
                // Batik names Java's own "Dialog", which other programs replace with a serif font.
                root.setAttribute("font-family", "sans-serif");
                clean(root);
                StringWriter text = new StringWriter();
                TransformerFactory.newDefaultInstance()
                        .newTransformer()
                        .transform(new DOMSource(root), new StreamResult(text));
                return text.toString();
            } catch (ParserConfigurationException | TransformerException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** A heading of a data file may hold characters that no XML file can. */
    private static void clean(Node node) {
        if (node.getNodeType() == Node.TEXT_NODE) {
            node.setNodeValue(NOT_IN_XML.matcher(node.getNodeValue()).replaceAll("\ufffd"));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            clean(child);
        }
    }

    private static <T> T withFonts(Supplier<T> work) {
        try {
            return work.get();
        } catch (LinkageError | InternalError e) {
            throw new NoAnswerException("Charts cannot be drawn, because Java finds no fonts here (" + e
                    + "). On Debian, install fontconfig, libharfbuzz0b and fonts-dejavu-core.");
        }
    }
}
