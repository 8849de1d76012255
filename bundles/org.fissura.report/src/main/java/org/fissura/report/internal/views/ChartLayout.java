package org.fissura.report.internal.views;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Series;
import org.fissura.core.units.Unit;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Gives a chart's data its look, in JFreeChart. The first lines get a colour and a legend entry; the rest are grey. */
final class ChartLayout {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<Color> COLOURS = Stream.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9)
            .map(Color::new)
            .toList();

    private static final int MOST_MARKS = 25;
    private static final int MANY_POINTS = 400;
    private static final int STRIPS_PER_PIXEL = 2;
    private static final Rectangle2D UNIT_SQUARE = new Rectangle2D.Double(0, 0, 1, 1);
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    final Unit xUnit;
    final Unit yUnit;
    private final ChartScene scene;
    private final Chart chart;
    private final Sheet sheet;
    private final Color paper;
    private final Color ink;
    private final Color faint;
    private final List<Color> colours = new ArrayList<>(COLOURS);
    private final XYPlot plot = new XYPlot();
    private final IdentityHashMap<Series, int[]> shown = new IdentityHashMap<>();

    ChartLayout(ChartScene scene, Sheet sheet) {
        this.scene = scene;
        this.sheet = sheet;
        chart = scene.chart();
        paper = new Color(sheet.dark() ? 0x2b2b2b : 0xffffff);
        ink = new Color(sheet.dark() ? 0xdddddd : 0x1c2430);
        faint = new Color(sheet.dark() ? 0x454545 : 0xe3e7eb);
        if (sheet.dark()) {
            // The lighter of the two blues leads.
            Collections.swap(colours, 0, 5);
        }
        xUnit = sheet.units()
                .of(chart.x().unit(), scene.xs().map(Math::abs).max().orElse(0));
        yUnit = sheet.units()
                .of(chart.y().unit(), scene.ys().map(Math::abs).max().orElse(0));
    }

    JFreeChart build(Viewport viewport) {
        plot.setDomainAxis(axis(chart.x(), xUnit, scene.xs(), false));
        plot.setRangeAxis(axis(chart.y(), yUnit, scene.ys(), true));
        plot.setBackgroundPaint(paper);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(faint);
        plot.setRangeGridlinePaint(faint);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
        List<Series> lines = addAreas();
        zoom(viewport);
        addLines(lines, scene.has(Series.Bars.class) ? 1 : 0);
        JFreeChart picture = new JFreeChart(
                sheet.titled() ? chart.title() : null,
                FONT.deriveFont(Font.BOLD, 14f),
                plot,
                chart.series().size() > 1);
        picture.setBackgroundPaint(paper);
        if (sheet.titled()) {
            picture.getTitle().setPaint(ink);
        }
        picture.setPadding(new RectangleInsets(8, 4, 4, 16));
        if (picture.getLegend() != null) {
            picture.getLegend().setItemFont(FONT);
            picture.getLegend().setItemPaint(ink);
            picture.getLegend().setBackgroundPaint(paper);
            picture.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
            picture.getLegend().setPosition(RectangleEdge.BOTTOM);
        }
        scene.cells().ifPresent(cells -> addCells(cells, picture));
        return picture;
    }

    /** The indices of the points of a series that were drawn. */
    int[] shown(Series series) {
        return shown.containsKey(series)
                ? shown.get(series)
                : IntStream.range(0, series.y().size()).toArray();
    }

    private void addCells(Series.Cells cells, JFreeChart picture) {
        HeatMap map = new HeatMap(cells, sheet.dark());
        plot.getRenderer().addAnnotation(map.cells(xUnit, yUnit), Layer.BACKGROUND);
        picture.addSubtitle(map.legend(styled(map.axis(), true), paper));
    }

    /** Returns the lines and points, which wait for the zoom. */
    private List<Series> addAreas() {
        List<Series> lines = new ArrayList<>();
        int bars = 0;
        for (Series series : chart.series()) {
            if (series instanceof Series.Bars histogram) {
                addBars(histogram, bars++ == 0 ? COLOURS.get(5) : new Color(0x80e69f00, true));
            } else if (series instanceof Series.Ranking ranking) {
                addRanking(ranking);
            } else if (series instanceof Series.Band band) {
                addBand(band, scene.dashed().contains(band.label()) ? COLOURS.get(4) : COLOURS.get(5));
            } else if (!(series instanceof Series.Cells)) {
                lines.add(series);
            }
        }
        return lines;
    }

    private void zoom(Viewport viewport) {
        boolean upright = plot.getOrientation().isVertical();
        ValueAxis across = upright ? plot.getDomainAxis() : plot.getRangeAxis();
        ValueAxis up = upright ? plot.getRangeAxis() : plot.getDomainAxis();
        across.zoomRange(viewport.left(), viewport.left() + viewport.width());
        up.zoomRange(1 - viewport.top() - viewport.height(), 1 - viewport.top());
    }

    private ValueAxis linearAxis(DoubleStream values, boolean vertical) {
        DoubleSummaryStatistics span = values.summaryStatistics();
        boolean marks = scene.has(Series.Points.class);
        boolean cells = scene.has(Series.Cells.class);
        boolean fromZero = vertical && !cells && (!marks || scene.has(Series.Bars.class));
        if (fromZero || span.getCount() == 0) {
            span.accept(0);
        }
        double length = span.getMax() - span.getMin();
        double size = Math.max(Math.abs(span.getMin()), Math.abs(span.getMax()));
        double share = cells ? 0 : marks ? 0.04 : 0.02;
        double margin = length > 1e-9 * size ? share * length : size > 0 ? 0.1 * size : 1;
        NumberAxis axis = sheet.width() < NarrowAxis.WIDEST_SHEET ? new NarrowAxis() : new NumberAxis();
        axis.setRange(span.getMin() == 0 ? 0 : span.getMin() - margin, span.getMax() + margin);
        axis.setNumberFormatOverride(new TickFormat());
        return axis;
    }

    private ValueAxis axis(Chart.Axis description, Unit unit, DoubleStream values, boolean vertical) {
        DoubleStream scaled = values.map(value -> value / unit.factor());
        ValueAxis axis = description.logarithmic() ? new RoundLogAxis(scaled) : linearAxis(scaled, vertical);
        axis.setLabel(unit.symbol().isEmpty() ? description.label() : description.label() + " (" + unit.symbol() + ")");
        return styled(axis, vertical);
    }

    private ValueAxis styled(ValueAxis axis, boolean vertical) {
        // A narrow chart would cut the unit off its label. A letter is about 0.55 of the font's size wide.
        int letters = axis.getLabel() == null || vertical
                ? 1
                : Math.max(1, axis.getLabel().length());
        axis.setLabelFont(FONT.deriveFont((float) Math.max(9, Math.min(12, (sheet.width() - 50) / (0.55 * letters)))));
        axis.setTickLabelFont(FONT.deriveFont(11f));
        axis.setTickLabelInsets(vertical ? new RectangleInsets(8, 4, 8, 4) : new RectangleInsets(3, 14, 3, 14));
        axis.setLabelPaint(ink);
        axis.setTickLabelPaint(ink);

        return axis;
    }

    private void addLines(List<Series> lines, int firstColour) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
        // Two more inks spare a chart of seven or eight lines its "others".
        List<Color> inks = new ArrayList<>(colours);
        if (lines.size() + firstColour <= colours.size() + 2) {
            inks.addAll(List.of(new Color(0x8c8c8c), ink));
        }
        renderer.setLegendItemLabelGenerator(
                (dataset, series) -> series == inks.size() - firstColour && lines.size() > series + 1
                        ? "others"
                        : lines.get(series).label());
        for (int i = 0; i < lines.size(); i++) {
            Series line = lines.get(i);
            data.addSeries(i, thinned(line));
            boolean coloured = i + firstColour < inks.size();
            renderer.setSeriesPaint(i, coloured ? inks.get(i + firstColour) : new Color(0xa0a6ad), false);
            renderer.setSeriesVisibleInLegend(i, i + firstColour <= inks.size(), false);
            if (line instanceof Series.Points points) {
                mark(points, renderer, i);
            } else {
                // A few computed points are marked, so that one between two gaps still shows. Beside tests they would
                // mislead.
                renderer.setSeriesShapesVisible(
                        i,
                        i == 0
                                && lines.size() <= 2
                                && scene.spanned().isEmpty()
                                && line.x().size() <= MOST_MARKS
                                && !scene.has(Series.Points.class));
                renderer.setSeriesShape(i, new Ellipse2D.Double(-3, -3, 6, 6), false);
                renderer.setSeriesStroke(i, stroke(line, coloured), false);
            }
        }
        add(data, renderer);
    }

    private double[][] thinned(Series series) {
        Thinning thinning = new Thinning(
                STRIPS_PER_PIXEL * sheet.width(),
                i -> share(x(series.x().get(i)), plot.getDomainAxis()),
                i -> share(y(series.y().get(i)), plot.getRangeAxis()));
        int[] kept = series instanceof Series.Points
                ? thinning.points(series.y().size())
                : thinning.line(series.y().size());
        shown.put(series, kept);
        return new double[][] {
            Arrays.stream(kept).mapToDouble(i -> x(series.x().get(i))).toArray(),
            Arrays.stream(kept).mapToDouble(i -> y(series.y().get(i))).toArray()
        };
    }

    private static double share(double value, ValueAxis axis) {
        return axis.valueToJava2D(value, UNIT_SQUARE, RectangleEdge.BOTTOM);
    }

    /** A dense line is thin and plain, which shows more of it and is much quicker to draw. */
    private BasicStroke stroke(Series line, boolean coloured) {
        if (shown.get(line).length > 2 * sheet.width()) {
            return new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
        }
        float[] dashes = scene.dashed().contains(line.label()) ? new float[] {5, 5} : null;
        return new BasicStroke(coloured ? 2 : 1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    /** Circles, or squares for another run. */
    private void mark(Series.Points points, XYLineAndShapeRenderer renderer, int index) {
        double size = points.y().size() > MANY_POINTS ? 3 : 7;
        RectangularShape shape =
                scene.dashed().contains(points.label()) ? new Rectangle2D.Double() : new Ellipse2D.Double();
        shape.setFrame(-size / 2, -size / 2, size, size);
        renderer.setSeriesLinesVisible(index, false);
        renderer.setSeriesShapesVisible(index, true);
        renderer.setSeriesShapesFilled(index, !points.open());
        renderer.setSeriesShape(index, shape, false);
        renderer.setSeriesOutlineStroke(index, new BasicStroke(points.open() ? 1.5f : 0.5f), false);
    }

    /** An edge that the axis cannot show, such as zero on a logarithmic one, runs to the border. */
    private void addBand(Series.Band band, Color colour) {
        YIntervalSeries series = new YIntervalSeries(band.label());
        Range range = plot.getRangeAxis().getRange();
        for (int i = 0; i < band.x().size(); i++) {
            double x = x(band.x().get(i));
            double upper = range.constrain(band.y().get(i) / yUnit.factor());
            double lower = range.constrain(band.lower().get(i) / yUnit.factor());
            if (!Double.isNaN(x + upper + lower)) {
                series.add(x, upper, lower, upper);
            }
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(series);
        DeviationRenderer renderer = new BandRenderer();
        renderer.setSeriesFillPaint(0, colour);
        renderer.setSeriesPaint(0, new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 0x60));
        renderer.setSeriesStroke(0, new BasicStroke(0));

        renderer.setAlpha(0.35f);
        add(data, renderer);
    }

    /** Shows a band in the legend as a patch of its colour. */
    private static final class BandRenderer extends DeviationRenderer {
        private static final long serialVersionUID = 1L;

        BandRenderer() {
            super(true, false);
        }

        @Override
        public LegendItem getLegendItem(int dataset, int series) {
            return new LegendItem(super.getLegendItem(dataset, series).getLabel(), getSeriesPaint(series));
        }
    }

    /** Bars lie on their side, so that long names fit. */
    private void addRanking(Series.Ranking ranking) {
        int place = chart.series().indexOf(ranking);
        double width = 0.8 / chart.series().size();
        XYIntervalSeries series = new XYIntervalSeries(ranking.label());
        for (int i = 0; i < ranking.names().size(); i++) {
            double start = i - 0.4 + place * width;
            double length = y(ranking.y().get(i));
            series.add(start, start, start + width, length, length, length);
        }
        addBars(series, colours.get(place % colours.size()));
        SymbolAxis names = new SymbolAxis(null, ranking.names().toArray(String[]::new));
        names.setInverted(true);
        names.setGridBandsVisible(false);
        names.setRange(-0.6, ranking.names().size() - 0.4);
        names.setTickLabelFont(FONT);
        names.setTickLabelPaint(ink);
        plot.setDomainAxis(names);
        plot.setDomainGridlinesVisible(false);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.getRangeAxis().setTickLabelInsets(new RectangleInsets(3, 14, 3, 14));
    }

    private void addBars(Series.Bars bars, Color colour) {
        XYIntervalSeries series = new XYIntervalSeries(bars.label());
        Range range = plot.getDomainAxis().getRange();
        for (int i = 0; i < bars.y().size(); i++) {
            double height = y(bars.y().get(i));
            double from = range.constrain(bars.x().get(i) / xUnit.factor());
            series.add(from, from, range.constrain(bars.x().get(i + 1) / xUnit.factor()), height, height, height);
        }
        addBars(series, colour);
    }

    private void addBars(XYIntervalSeries series, Color colour) {
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(series);
        XYBarRenderer renderer = new XYBarRenderer(0.08);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setBase(chart.y().logarithmic() ? plot.getRangeAxis().getLowerBound() : 0);
        renderer.setSeriesPaint(0, colour);
        add(data, renderer);
    }

    private void add(XYDataset data, XYItemRenderer renderer) {
        int index = plot.getDataset(0) == null ? 0 : plot.getDatasetCount();
        plot.setRenderer(index, renderer);
        plot.setDataset(index, data);
    }

    private double x(double value) {
        return drawable(value / xUnit.factor(), chart.x());
    }

    private double y(double value) {
        return drawable(value / yUnit.factor(), chart.y());
    }

    private static double drawable(double value, Chart.Axis axis) {
        return Double.isFinite(value) && (value > 0 || !axis.logarithmic()) ? value : Double.NaN;
    }
}
