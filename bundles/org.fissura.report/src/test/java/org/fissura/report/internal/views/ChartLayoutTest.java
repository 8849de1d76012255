package org.fissura.report.internal.views;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.core.units.DisplayUnits;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartLayoutTest {
    @ParameterizedTest
    @CsvSource({"1e-13, false", "1e-13, true", "1e-200, true", "1e9, true"})
    void axesFitValuesOfAnySize(double size, boolean logarithmic) {
        Chart.Axis axis = new Chart.Axis("", "", logarithmic);
        Values values = Values.of(size, 30 * size);
        XYPlot plot = new ChartLayout(
                        ChartScene.of(new Chart("", "", axis, axis, List.of(new Series.Line("", values, values)))),
                        new Sheet(600, 400, DisplayUnits.SI, false, true))
                .build(Viewport.WHOLE)
                .getXYPlot();
        for (Range range :
                List.of(plot.getDomainAxis().getRange(), plot.getRangeAxis().getRange())) {
            assertTrue(
                    range.contains(size) && range.contains(30 * size) && range.getUpperBound() < 40 * size,
                    range::toString);
        }
    }
}
