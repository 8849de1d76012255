package org.fissura.report.internal.views;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;

/**
 * A chart as a scene.
 *
 * @param dashed the labels of the series that come from another run
 */
public record ChartScene(Chart chart, Set<String> dashed) implements Scene {
    public static ChartScene of(Chart chart) {
        return new ChartScene(chart, Set.of());
    }

    @Override
    public String title() {
        return chart.title();
    }

    @Override
    public Drawn draw(Graphics2D graphics, Sheet sheet, Viewport viewport) {
        ChartLayout layout = new ChartLayout(this, sheet);
        JFreeChart picture = layout.build(viewport);
        ChartRenderingInfo found = new ChartRenderingInfo(null);
        picture.draw(graphics, new Rectangle2D.Double(0, 0, sheet.width() + 1.0, sheet.height() + 1.0), found);
        Rectangle2D area = found.getPlotInfo().getDataArea();
        return new Drawn(area, new ChartReader(this, picture.getXYPlot(), area, layout.xUnit, layout.yUnit)::at);
    }

    @Override
    public Table data() {
        return ChartTable.of(chart);
    }

    @Override
    public boolean keepsShape() {
        return false;
    }

    /** Whether a logarithmic x axis would lose nothing but zeros. */
    public boolean allowsLogX() {
        return chart.x().logarithmic() || (!isSideways() && isPositive(xs()));
    }

    /** Whether its y axis is drawn across, as that of a ranking is. */
    public boolean isSideways() {
        return chart.series().stream().anyMatch(Series.Ranking.class::isInstance);
    }

    public boolean allowsLogY() {
        return chart.y().logarithmic() || isPositive(ys());
    }

    /** The same chart with other scales. */
    public ChartScene scaled(boolean logX, boolean logY) {
        return new ChartScene(
                new Chart(
                        chart.title(),
                        chart.group(),
                        new Chart.Axis(chart.x().label(), chart.x().unit(), logX),
                        new Chart.Axis(chart.y().label(), chart.y().unit(), logY),
                        chart.series()),
                dashed);
    }

    DoubleStream xs() {
        return chart.series().stream()
                .flatMapToDouble(series -> series.x().stream())
                .filter(Double::isFinite);
    }

    DoubleStream ys() {
        return chart.series().stream()
                .flatMapToDouble(series -> series instanceof Series.Band band
                        ? DoubleStream.concat(band.lower().stream(), band.y().stream())
                        : series.y().stream())
                .filter(Double::isFinite);
    }

    private static boolean isPositive(DoubleStream values) {
        DoubleSummaryStatistics span = values.summaryStatistics();
        return span.getMin() >= 0 && span.getMax() > 0;
    }
}
