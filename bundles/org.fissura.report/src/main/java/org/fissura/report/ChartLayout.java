package org.fissura.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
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
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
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
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private final Chart chart;
    private final Color paper;
    private final Color ink;
    private final Color faint;
    private final Unit xUnit;
    private final Unit yUnit;
    private final XYPlot plot = new XYPlot();

    ChartLayout(Chart chart, boolean dark) {
        this.chart = chart;
        paper = new Color(dark ? 0x2b2b2b : 0xffffff);
        ink = new Color(dark ? 0xdddddd : 0x1c2430);
        faint = new Color(dark ? 0x454545 : 0xe3e7eb);
        xUnit = Unit.readable(
                chart.x().unit(),
                chart.series().stream()
                        .mapToDouble(series -> series.x().magnitude())
                        .max()
                        .orElse(0));
        yUnit = Unit.readable(
                chart.y().unit(),
                chart.series().stream()
                        .mapToDouble(series -> series.y().magnitude())
                        .max()
                        .orElse(0));
    }

    JFreeChart build() {
        plot.setDomainAxis(axis(chart.x(), xUnit, false));
        plot.setRangeAxis(axis(chart.y(), yUnit, true));
        plot.setBackgroundPaint(paper);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(faint);
        plot.setRangeGridlinePaint(faint);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
        List<Series> lines = new ArrayList<>();
        for (Series series : chart.series()) {
            if (series instanceof Series.Bars bars) {
                addBars(bars);
            } else if (series instanceof Series.Ranking ranking) {
                addRanking(ranking);
            } else if (series instanceof Series.Band band) {
                addBand(band);
            } else {
                lines.add(series);
            }
        }
        addLines(lines, chart.series().stream().anyMatch(Series.Bars.class::isInstance) ? 1 : 0);
        JFreeChart picture = new JFreeChart(
                chart.title(),
                FONT.deriveFont(Font.BOLD, 14f),
                plot,
                chart.series().size() > 1);
        picture.setBackgroundPaint(paper);
        picture.getTitle().setPaint(ink);
        picture.setPadding(new RectangleInsets(8, 4, 4, 16));
        if (picture.getLegend() != null) {
            picture.getLegend().setItemFont(FONT);
            picture.getLegend().setItemPaint(ink);
            picture.getLegend().setBackgroundPaint(paper);
            picture.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
            picture.getLegend().setPosition(RectangleEdge.BOTTOM);
        }
        return picture;
    }

    private ValueAxis axis(Chart.Axis description, Unit unit, boolean vertical) {
        ValueAxis axis = new RoundLogAxis(chart.series().stream()
                .flatMapToDouble(series -> !vertical
                        ? series.x().stream()
                        : series instanceof Series.Band band
                                ? DoubleStream.concat(band.lower().stream(), band.y().stream())
                                : series.y().stream())
                .map(value -> value / unit.factor()));
        if (!description.logarithmic()) {
            NumberAxis linear = new NumberAxis();
            linear.setAutoRangeIncludesZero(vertical);
            linear.setAutoRangeMinimumSize(Double.MIN_NORMAL);
            linear.setNumberFormatOverride(new TickFormat());
            axis = linear;
        }
        axis.setLabel(unit.symbol().isEmpty() ? description.label() : description.label() + " (" + unit.symbol() + ")");
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT.deriveFont(11f));
        axis.setTickLabelInsets(vertical ? new RectangleInsets(8, 4, 8, 4) : new RectangleInsets(3, 14, 3, 14));
        axis.setLabelPaint(ink);
        axis.setTickLabelPaint(ink);
        axis.setLowerMargin(0.01);
        axis.setUpperMargin(0.03);
        return axis;
    }

    private void addLines(List<Series> lines, int firstColour) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
        renderer.setLegendItemLabelGenerator(
                (dataset, series) -> series == COLOURS.size() - firstColour && lines.size() > series + 1
                        ? "others"
                        : lines.get(series).label());
        for (int i = 0; i < lines.size(); i++) {
            Series line = lines.get(i);
            data.addSeries(i, new double[][] {
                line.x().stream().map(this::x).toArray(),
                line.y().stream().map(this::y).toArray()
            });
            // A few computed points are marked, so that one between two gaps still shows.
            renderer.setSeriesShapesVisible(
                    i, i == 0 && lines.size() <= 2 && line.x().size() <= MOST_MARKS);
            renderer.setSeriesShape(i, new Ellipse2D.Double(-3, -3, 6, 6), false);
            boolean coloured = i + firstColour < COLOURS.size();
            renderer.setSeriesPaint(i, coloured ? COLOURS.get(i + firstColour) : new Color(0xa0a6ad), false);
            renderer.setSeriesStroke(
                    i, new BasicStroke(coloured ? 2 : 1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND), false);
            renderer.setSeriesVisibleInLegend(i, i + firstColour <= COLOURS.size(), false);
        }
        add(data, renderer);
    }

    private void addBand(Series.Band band) {
        YIntervalSeries series = new YIntervalSeries(band.label());
        for (int i = 0; i < band.x().size(); i++) {
            double upper = y(band.y().get(i));
            double lower = y(band.lower().get(i));
            series.add(x(band.x().get(i)), upper, Double.isNaN(lower) ? upper : lower, upper);
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(series);
        DeviationRenderer renderer = new BandRenderer();
        renderer.setSeriesFillPaint(0, COLOURS.get(5));
        renderer.setSeriesPaint(0, new Color(0x6056b4e9, true));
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
        addBars(series, COLOURS.get(place % COLOURS.size()));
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

    private void addBars(Series.Bars bars) {
        XYIntervalSeries series = new XYIntervalSeries(bars.label());
        for (int i = 0; i < bars.y().size(); i++) {
            double height = y(bars.y().get(i));
            series.add(x(bars.x().get(i)), x(bars.x().get(i)), x(bars.x().get(i + 1)), height, height, height);
        }
        addBars(series, COLOURS.get(5));
    }

    private void addBars(XYIntervalSeries series, Color colour) {
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(series);
        XYBarRenderer renderer = new XYBarRenderer(0.08);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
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
