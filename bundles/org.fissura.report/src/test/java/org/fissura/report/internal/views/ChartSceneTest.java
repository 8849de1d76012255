package org.fissura.report.internal.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.core.units.DisplayUnits;
import org.fissura.report.ChartPicture;
import org.fissura.report.TableCsv;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class ChartSceneTest {
    private static final Values LOADS = Values.of(1e3, 1e4, 1e5);
    private static final ChartScene CURVE = ChartScene.of(new Chart(
            "Pf <b> & load",
            "",
            new Chart.Axis("Load", "N", true),
            new Chart.Axis("Pf", "", true),
            List.of(
                    new Series.Line("=estimate", LOADS, Values.of(1e-6, 1e-4, 1e-2)),
                    new Series.Band("95 %", LOADS, Values.of(0, 0, 5e-3), Values.of(2e-6, 2e-4, 2e-2)))));

    private BufferedImage image;
    private Scene.Drawn drawn;

    private void draw(Scene scene, DisplayUnits units, Viewport viewport) {
        image = Pictures.pixels(
                600,
                400,
                1,
                graphics -> drawn = scene.draw(graphics, new Sheet(600, 400, units, false, false), viewport));
    }

    private Point2D point(double across, double down) {
        Rectangle2D area = drawn.area();
        return new Point2D.Double(area.getX() + across * area.getWidth(), area.getY() + down * area.getHeight());
    }

    private List<String> read(double across, double down) {
        return drawn.readings().apply(point(across, down)).orElseThrow().lines();
    }

    @Test
    void thePointerReadsALineWithItsBandInTheChosenUnits() {
        draw(CURVE, DisplayUnits.SI, Viewport.WHOLE);
        assertEquals(List.of("=estimate", "Load: 10 kN", "Pf: 0.0001", "95 %: 0 to 0.0002"), read(0.55, 0.2));
        assertEquals(Optional.empty(), drawn.readings().apply(point(-0.05, 0.5)));
        // A kip is 4448.2216 N.
        draw(CURVE, DisplayUnits.US, Viewport.WHOLE);
        assertEquals("Load: 2.2481 kip", read(0.55, 0.2).get(1));
        draw(CURVE.scaled(false, false), DisplayUnits.MM_MPA, Viewport.WHOLE);
        assertEquals("Load: 100000 N", read(0.7, 0.5).get(1));
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        draw(CURVE, DisplayUnits.SI, Viewport.WHOLE);
        Point2D spot = drawn.readings().apply(point(0.5, 0.5)).orElseThrow().spot();
        double across = (spot.getX() - drawn.area().getX()) / drawn.area().getWidth();
        double down = (spot.getY() - drawn.area().getY()) / drawn.area().getHeight();
        draw(CURVE, DisplayUnits.SI, Viewport.WHOLE.zoomed(across, down, 3).zoomed(across, down, 5));
        assertEquals(
                0,
                drawn.readings().apply(point(0.99, 0.01)).orElseThrow().spot().distance(point(across, down)),
                1e-6);
    }

    @Test
    void aViewportStaysWithinTheWhole() {
        Viewport quarter = Viewport.WHOLE.part(0.5, 0, 0.5, 0.5);
        assertEquals(new Viewport(0.5, 0.25, 0.5, 0.5), quarter.part(3, 0.5, 1, 1));
        assertEquals(Viewport.WHOLE, quarter.zoomed(0.1, 0.9, 0.01));
    }

    @Test
    void aBandFromZeroReachesTheFootOfALogarithmicAxis() {
        draw(CURVE, DisplayUnits.SI, Viewport.WHOLE);
        Point2D below = point(0.43, 0.96);
        int colour = image.getRGB((int) below.getX(), (int) below.getY());
        assertTrue((colour & 0xff) - (colour >> 16 & 0xff) > 30, Integer.toHexString(colour));
    }

    @Test
    void barsAreRead() {
        Chart.Axis length = Chart.Axis.linear("Length", "m");
        Chart.Axis share = Chart.Axis.linear("Share", "");
        draw(
                ChartScene.of(new Chart(
                        "",
                        "",
                        length,
                        share,
                        List.of(new Series.Bars("Samples", Values.of(1, 2, 3), Values.of(0.25, 0.75))))),
                DisplayUnits.MM_MPA,
                Viewport.WHOLE);
        assertEquals(List.of("Samples", "Length: 2000 mm to 3000 mm", "Share: 0.75"), read(0.7, 0.8));
        List<String> names = List.of("a", "b", "c", "d");
        ChartScene ranking = ChartScene.of(new Chart(
                "",
                "",
                Chart.Axis.linear("", ""),
                share,
                List.of(
                        new Series.Ranking("First", names, Values.of(0.4, 0.3, 0.2, 0.1)),
                        new Series.Ranking("Total", names, Values.of(0.5, 0.35, 0.25, 0.15)))));
        draw(ranking, DisplayUnits.SI, Viewport.WHOLE);
        assertEquals(List.of("a, First", "Share: 0.4"), read(0.1, 0.1));
        draw(ranking, DisplayUnits.SI, new Viewport(0, 0.75, 1, 0.25));
        assertEquals(List.of("d, Total", "Share: 0.15"), read(0.1, 0.6));
        assertFalse(ranking.allowsLogX());
    }

    @Test
    void negativeValuesRuleOutALogarithmicAxis() {
        Chart.Axis axis = Chart.Axis.linear("", "");
        ChartScene scene = ChartScene.of(
                new Chart("", "", axis, axis, List.of(new Series.Line("", Values.of(0, 1), Values.of(-1, 1)))));
        assertTrue(scene.allowsLogX());
        assertFalse(scene.allowsLogY());
    }

    @Test
    void csvIsInSiAndHoldsNoFormula() {
        List<String> lines = TableCsv.of(CURVE.data()).lines().toList();
        assertEquals("Series,Load (N),Pf,Pf lower bound,Pf upper bound", lines.get(0));
        assertEquals("'=estimate,100000,0.01,,", lines.get(3));
        assertEquals("95 %,100000,,0.005,0.02", lines.get(6));
    }

    @Test
    void svgIsWellFormedAndItsWordsStayText() throws Exception {
        byte[] svg = ChartPicture.svg(CURVE.chart(), 600, 400, false, DisplayUnits.US)
                .getBytes(StandardCharsets.UTF_8);
        Document document = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg));
        assertEquals("http://www.w3.org/2000/svg", document.getDocumentElement().getNamespaceURI());
        String words = document.getDocumentElement().getTextContent();
        assertTrue(words.contains("Pf <b> & load") && words.contains("Load (kip)"), words);
    }
}
