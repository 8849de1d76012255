package org.fissura.ui.internal.parameters;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.fissura.core.Numbers;
import org.fissura.core.units.Unit;
import org.fissura.model.edit.ParameterValues;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.Parameter;
import org.fissura.probability.Law;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.UnitPreference;

/** The density of one parameter, with its mean and the values that 5 % and 95 % of it lie below. */
final class DensityPlot {
    /** The 95 % quantile of the standard normal law. */
    private static final double Z95 = 1.6448536269514722;

    private static final double Z_SHOWN = 3;
    private static final int MARGIN = 10;
    private static final int DIGITS = 4;

    private final Composite pane;
    private final Label title;
    private final Canvas canvas;
    private final Label figures;
    private Law law;
    private Unit unit = Unit.ONE;
    private double low;
    private double high;

    DensityPlot(Composite parent) {
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(MARGIN, 4).applyTo(pane);
        title = new Label(pane, SWT.WRAP);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        canvas = new Canvas(pane, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        figures = new Label(pane, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(title);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).applyTo(canvas);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(figures);
        canvas.addPaintListener(event -> {
            if (law != null) {
                paint(event.gc);
            }
        });
    }

    Control control() {
        return pane;
    }

    void clear() {
        law = null;
        say("", "Select a parameter to see its distribution.");
    }

    void show(Parameter parameter, ParameterValues values) {
        unit = values.unit(parameter, UnitPreference.current());
        law = values.law(parameter).orElse(null);
        String name = Elements.name(parameter);
        if (law != null) {
            low = law.fromStandardNormal(-Z_SHOWN);
            high = law.fromStandardNormal(Z_SHOWN);
            say(
                    "Density of " + name,
                    "5 %\t\t" + format(law.fromStandardNormal(-Z95)) + "\nMean\t" + format(law.mean()) + "\n95 %\t"
                            + format(law.fromStandardNormal(Z95)));
        } else if (values.varies(parameter)) {
            say(
                    name,
                    "A formula over random parameters; nominally "
                            + format(values.nominal(parameter).orElseThrow()) + ".");
        } else {
            say(
                    name,
                    values.nominal(parameter)
                            .map(value -> "Fixed at " + format(value) + ".")
                            .orElse("It has an error, or uses a parameter that has one."));
        }
    }

    /** With enough digits to tell the ends of a narrow distribution apart. */
    private String number(double value) {
        double narrowness = law == null ? 1 : Math.abs(law.mean()) / law.standardDeviation();
        int digits = Math.max(DIGITS, Math.min(15, 2 + (int) Math.ceil(Math.log10(Math.max(1, narrowness)))));
        return Numbers.format(value / unit.factor(), digits);
    }

    private String format(double value) {
        return (number(value) + " " + unit.symbol()).strip();
    }

    private void say(String heading, String words) {
        title.setText(LegacyActionTools.escapeMnemonics(heading));
        figures.setText(words);
        Ui.show(title, !heading.isEmpty());
        Ui.show(canvas, law != null);
        pane.layout(true);
        canvas.redraw();
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        int line = gc.getFontMetrics().getHeight();
        int base = area.height - 2 * line - 4;
        if (base < 10 || area.width < 10 || !(high > low)) {
            return;
        }
        gc.setBackground(pane.getBackground());
        gc.fillRectangle(area);
        gc.setAntialias(SWT.ON);
        int[] outline = outline(area.width, base);
        Color curve = new Color(224, 130, 30);
        gc.setBackground(curve);
        gc.setAlpha(50);
        gc.fillPolygon(outline);
        int from = x(law.fromStandardNormal(-Z95), area.width);
        gc.setClipping(from, 0, x(law.fromStandardNormal(Z95), area.width) - from, base);
        gc.fillPolygon(outline);
        gc.setClipping((Rectangle) null);
        gc.setAlpha(255);
        gc.setForeground(curve);
        gc.setLineWidth(2);
        gc.drawPolyline(outline);
        gc.setLineWidth(1);
        gc.setForeground(figures.getForeground());
        axis(gc, area.width, base, line);
        gc.setLineStyle(SWT.LINE_DASH);
        gc.drawLine(x(law.mean(), area.width), 0, x(law.mean(), area.width), base);
    }

    /** The ends lie a little inside, so that a density with steep sides shows them. */
    private int x(double value, int width) {
        return (int) Math.round(width * (0.05 + 0.9 * (value - low) / (high - low)));
    }

    private double valueAt(double x, int width) {
        return low + (x / width - 0.05) / 0.9 * (high - low);
    }

    /** Each pixel shows the probability that falls on it, which stays finite where a density does not. */
    private int[] outline(int width, int base) {
        double[] below = IntStream.rangeClosed(0, width)
                .mapToDouble(x -> law.cumulative(valueAt(x, width)))
                .toArray();
        double[] shares = IntStream.range(0, width)
                .mapToDouble(x -> below[x + 1] - below[x])
                .toArray();
        double peak = Arrays.stream(shares).max().orElse(1);
        IntStream curve = IntStream.range(0, width)
                .flatMap(x -> IntStream.of(x, base - (int) Math.round((base - 4) * shares[x] / peak)));
        return IntStream.concat(IntStream.concat(IntStream.of(0, base), curve), IntStream.of(width - 1, base))
                .toArray();
    }

    private void axis(GC gc, int width, int base, int line) {
        gc.drawLine(0, base, width, base);
        int room = gc.textExtent(number(law.mean())).x + MARGIN;
        double rough = (high - low) / unit.factor() / Math.max(2, Math.min(5, width / room));
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = unit.factor() * decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
        double first = Math.ceil(valueAt(0, width) / step);
        int free = 0;
        for (int tick = 0; tick < 12 && (first + tick) * step <= valueAt(width, width); tick++) {
            double value = (first + tick) * step;
            int x = x(value, width);
            gc.drawLine(x, base, x, base + 3);
            Point size = gc.textExtent(number(value));
            int left = Math.max(0, Math.min(width - size.x, x - size.x / 2));
            if (left >= free) {
                gc.drawText(number(value), left, base + 4, true);
                free = left + size.x + 4;
            }
        }
        gc.drawText(unit.symbol(), (width - gc.textExtent(unit.symbol()).x) / 2, base + 4 + line, true);
    }
}
