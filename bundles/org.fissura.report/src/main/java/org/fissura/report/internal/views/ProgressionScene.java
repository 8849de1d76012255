package org.fissura.report.internal.views;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.results.Chart;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Progression;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.core.units.DisplayUnits;

/** A body at one step, with the curve on which that step is marked and the step's own charts. Only the body zooms. */
public final class ProgressionScene implements FieldScene {
    /** A lower sheet has its panels side by side. */
    private static final int LEAST_FOR_ROWS = 360;

    private static final int LEAST_CHART = 190;
    private static final int LEAST_BODY = 330;

    private final SurfaceScene body;
    private final Progression progression;
    private final int step;

    /** For each chart of a step, a line across all that it shows at any step. */
    private final List<Series> spans;

    /** The place among {@link #charts} of the one that stands first, and so shows on any sheet. */
    private final int leading;

    private record Panel(Rectangle box, Drawn drawn) {
        Point2D within(Point2D pointer) {
            return new Point2D.Double(pointer.getX() - box.x, pointer.getY() - box.y);
        }

        Optional<Reading> read(Point2D pointer) {
            return drawn.readings()
                    .apply(within(pointer))
                    .map(reading -> new Reading(
                            new Point2D.Double(
                                    reading.spot().getX() + box.x,
                                    reading.spot().getY() + box.y),
                            reading.lines()));
        }
    }

    private ProgressionScene(SurfaceScene body, Progression progression, int step, List<Series> spans, int leading) {
        this.leading = leading;
        this.body = body;
        this.progression = progression;
        this.step = step;
        this.spans = spans;
    }

    static boolean hasCharts(Progression progression) {
        return progression.curve().isPresent()
                || progression.states().stream()
                        .anyMatch(state -> !state.charts().isEmpty());
    }

    static ProgressionScene of(MeshResult result, MeshResult.Field field) {
        List<Progression.State> states = result.progression().states();
        List<Series> spans = IntStream.range(0, states.get(0).charts().size())
                .mapToObj(index -> span(states.stream()
                        .map(state -> ChartScene.of(state.charts().get(index)))
                        .toList()))
                .toList();
        return new ProgressionScene(
                SurfaceScene.of(result, field),
                result.progression(),
                result.steps().preferred(),
                spans,
                0);
    }

    private static Series span(List<ChartScene> charts) {
        return new Series.Line(
                "",
                ends(charts.stream().flatMapToDouble(ChartScene::xs)),
                ends(charts.stream().flatMapToDouble(ChartScene::ys)));
    }

    private static Values ends(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return range.getCount() == 0 ? Values.of(0, 0) : Values.of(range.getMin(), range.getMax());
    }

    @Override
    public ProgressionScene at(int other) {
        return new ProgressionScene(body.at(other), progression, other, spans, leading);
    }

    /** What each chart has on its upright axis. */
    public List<String> charts() {
        return Stream.concat(progression.curve().stream(), progression.states().get(step).charts().stream())
                .map(chart -> chart.y().label())
                .toList();
    }

    /** The same with another of the {@link #charts} first, for a sheet that has no room for all. */
    public ProgressionScene ledBy(int chart) {
        return new ProgressionScene(body, progression, step, spans, chart);
    }

    /** The same step without its charts. */
    public SurfaceScene body() {
        return body;
    }

    @Override
    public String title(DisplayUnits units) {
        return body.title(units);
    }

    @Override
    public Table data() {
        return body.data();
    }

    @Override
    public Drawn draw(Graphics2D graphics, Sheet sheet, Viewport viewport) {
        List<Chart> own = progression.states().get(step).charts();
        int first = progression.curve().isPresent() ? 1 : 0;
        List<Rectangle> boxes = boxes(sheet, first + own.size());
        List<Panel> panels = new ArrayList<>();
        panels.add(panel(
                graphics, boxes.get(0), part -> body.draw(part, cut(sheet, boxes.get(0), sheet.titled()), viewport)));
        for (int i = 1; i < boxes.size(); i++) {
            Sheet small = cut(sheet, boxes.get(i), false);
            int index = (i - 1 + leading) % (first + own.size()) - first;
            panels.add(panel(
                    graphics,
                    boxes.get(i),
                    part -> index < 0
                            ? drawCurve(part, small)
                            : new ChartScene(own.get(index), Set.of(), List.of(spans.get(index)))
                                    .draw(part, small, Viewport.WHOLE)));
        }
        Function<Point2D, Optional<Panel>> under = pointer ->
                panels.stream().filter(panel -> panel.box().contains(pointer)).findFirst();
        return new Drawn(
                panels.get(0).drawn().area(),
                pointer -> under.apply(pointer).flatMap(panel -> panel.read(pointer)),
                pointer -> under.apply(pointer)
                        .flatMap(panel -> panel.drawn().steps().apply(panel.within(pointer))));
    }

    /** The body's, at the top left, and then those of as many charts as find room. */
    private static List<Rectangle> boxes(Sheet sheet, int charts) {
        int width = sheet.width();
        int height = sheet.height();
        boolean rows = height >= LEAST_FOR_ROWS;
        int shown = Math.max(1, Math.min(charts, (rows ? width : width - LEAST_BODY) / LEAST_CHART));
        int top = rows ? height / 2 : 0;
        int left = rows ? 0 : Math.max(Math.min(LEAST_BODY, width / 2), 3 * width / (2 * shown + 3));
        List<Rectangle> boxes = new ArrayList<>(List.of(new Rectangle(rows ? width : left, rows ? top : height)));
        for (int i = 0; i < shown; i++) {
            int from = left + (width - left) * i / shown;
            boxes.add(new Rectangle(from, top, left + (width - left) * (i + 1) / shown - from, height - top));
        }
        return boxes;
    }

    private static Sheet cut(Sheet sheet, Rectangle box, boolean titled) {
        return new Sheet(box.width, box.height, sheet.units(), sheet.dark(), titled);
    }

    private static Panel panel(Graphics2D graphics, Rectangle box, Function<Graphics2D, Drawn> drawing) {
        Graphics2D part = (Graphics2D) graphics.create(box.x, box.y, box.width + 1, box.height + 1);
        try {
            return new Panel(box, drawing.apply(part));
        } finally {
            part.dispose();
        }
    }

    private Drawn drawCurve(Graphics2D graphics, Sheet sheet) {
        ChartReader plot = ChartScene.of(progression.curve().orElseThrow()).plot(graphics, sheet, Viewport.WHOLE);
        List<Point2D> spots = progression.states().stream()
                .map(state -> plot.pixel(state.x(), state.y()))
                .toList();
        MeshPen pen = new MeshPen(graphics, sheet);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.stroke(MeshPen.circle(spots.get(step), 7), pen.ink(), 1.5);
        pen.fill(MeshPen.circle(spots.get(step), 3), pen.ink());
        return new Drawn(
                plot.area(),
                plot::at,
                pointer -> IntStream.range(0, spots.size())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> spots.get(i).distanceSq(pointer))));
    }
}
