package org.fissura.cohesive.intensity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.cohesive.elastic.BoundarySystem;
import org.fissura.cohesive.elastic.Dipoles;
import org.fissura.cohesive.elastic.Line;
import org.fissura.cohesive.elastic.PlaneBody;
import org.fissura.core.Cancellation;
import org.fissura.core.Internal;
import org.fissura.fem.meshing.MeshSizes;
import org.fissura.fem.meshing.PlanePoint;

/**
 * The stress intensity factors of one notch as it grows, on one factorised boundary. Its size a is its length, or half of
 * that if it lies inside the body and so grows equally at both tips. SI.
 *
 * @param reach the size at which it would meet the boundary or another notch; infinite if that is not known
 */
public record SlitGrowth(List<Row> rows, double reach, End end) {
    /** The share of the way ahead that a straight notch may take. */
    private static final double MOST_OF_THE_GAP = 0.9;

    /** The most by which a turning notch grows in one step, as a ratio of sizes. */
    private static final double LONGEST_STEP = 1.2;

    private static final int MOST_STEPS = 200;

    /** Where the boundary is refined, to either side of where a notch heads, in widths of its last ligament. */
    private static final double[] ASIDE = {0, -0.4, 0.4, -1, 1, -2, 2, -3.5, 3.5, -6, 6};

    /** Why there are no more rows. */
    public enum End {
        FINAL_SIZE,
        /** A tip has come near the boundary or another notch. */
        OBSTACLE,
        /** The loads press a tip shut, so that it has no direction. */
        CLOSED
    }

    /**
     * One size.
     *
     * @param byCase for each load case, the tips of all notches
     */
    public record Row(double size, List<PlanePoint> path, List<List<Tip>> byCase) {
        /** The tips of all notches under these factors of the load cases. */
        public List<Tip> tips(double... factors) {
            List<Tip> tips = new ArrayList<>();
            for (int i = 0; i < byCase.get(0).size(); i++) {
                double opening = 0;
                double sliding = 0;
                for (int load = 0; load < byCase.size(); load++) {
                    opening += factors[load] * byCase.get(load).get(i).opening();
                    sliding += factors[load] * byCase.get(load).get(i).sliding();
                }
                Tip tip = byCase.get(0).get(i);
                tips.add(new Tip(tip.notch(), tip.atStart(), tip.point(), opening, sliding, tip.rough()));
            }
            return tips;
        }
    }

    /** The size at which a notch is drawn. */
    @Internal
    public static double drawnSize(PlaneBody body, int notch) {
        return drawn(body, notch).size();
    }

    private static Slit drawn(PlaneBody body, int notch) {
        PlaneBody.Notch given = body.notches().get(notch);
        return new Slit(notch, List.of(given.from(), given.tip()), !BoundarySystem.isOnBoundary(body, given.from()));
    }

    /** The body with boundary elements that are short enough where the notch starts, and where it heads. */
    public static PlaneBody refined(PlaneBody body, int notch, double finalSize) {
        List<Line> boundary = BoundarySystem.check(body, Cancellation.NEVER);
        Slit slit = drawn(body, notch);
        List<MeshSizes.AtPoint> finer = new ArrayList<>(body.sizes().points());
        for (boolean atStart : slit.ends()) {
            double gap = gap(slit.ahead(atStart, 0, 1), boundary);
            if (Double.isFinite(gap)) {
                double left = Math.max(gap - (finalSize - slit.size()), (1 - MOST_OF_THE_GAP) * gap);
                // A narrow ligament bends, so the elements beside it may grow only slowly.
                Line way = slit.ahead(atStart, 0, gap);
                for (double aside : ASIDE) {
                    PlanePoint point = new PlanePoint(
                            way.to().x() - aside * left * way.sin(), way.to().y() + aside * left * way.cos());
                    finer.add(new MeshSizes.AtPoint(point, left * (1 + Math.abs(aside)) / 16));
                }
            }
        }
        if (!slit.inner()) {
            finer.add(new MeshSizes.AtPoint(slit.points().get(0), slit.size() / 6));
        }
        return body.withSizes(body.sizes().withPoints(finer));
    }

    /** How far the ray along a line of unit length runs before it meets one of the others. */
    private static double gap(Line way, List<Line> others) {
        PlanePoint from = way.from();
        double far = others.stream()
                .mapToDouble(line -> from.distance(line.from()) + line.length())
                .max()
                .orElse(0);
        Line ray = new Line(from, way.at(4 * far - 1));
        return others.stream()
                .flatMap(line -> ray.crossing(line).stream())
                .mapToDouble(from::distance)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The notch that grows, among all that stays. */
    private record Bench(Dipoles dipoles, List<Slit> others, List<Line> obstacles, Cancellation cancellation) {
        static Bench of(Dipoles dipoles, int notch, Cancellation cancellation) {
            List<Slit> others = Slit.of(dipoles.system()).stream()
                    .filter(slit -> slit.notch() != notch)
                    .toList();
            List<Line> obstacles = new ArrayList<>(dipoles.system().elements());
            others.forEach(slit -> obstacles.addAll(slit.segments()));
            return new Bench(dipoles.copy(), others, obstacles, cancellation);
        }

        Row row(Slit slit) {
            cancellation.check();
            Intensities solved = new Intensities(
                    dipoles, Stream.concat(others.stream(), Stream.of(slit)).toList());
            int cases = dipoles.loadCases().size();
            return new Row(
                    slit.size(),
                    slit.points(),
                    IntStream.range(0, cases)
                            .mapToObj(load -> solved.tips(IntStream.range(0, cases)
                                    .mapToDouble(other -> other == load ? 1 : 0)
                                    .toArray()))
                            .toList());
        }
    }

    /** Straight ahead from the drawn size, with rows that crowd where the notch or what is left ahead of it is short. */
    public static SlitGrowth straight(
            Dipoles dipoles, int notch, double finalSize, int points, Cancellation cancellation) {
        Bench bench = Bench.of(dipoles, notch, cancellation);
        Slit slit = Slit.of(dipoles.system()).get(notch);
        double first = slit.size();
        double gap = slit.ends().stream()
                .mapToDouble(atStart -> gap(slit.ahead(atStart, 0, 1), bench.obstacles()))
                .min()
                .orElseThrow();
        double reach = first + gap;
        double last = Math.min(finalSize, first + MOST_OF_THE_GAP * gap);
        double from = first / (1 - first / reach);
        double to = last / (1 - last / reach);
        List<Row> rows = new ArrayList<>(List.of(bench.row(slit)));
        for (int i = 1; i < points && last > first; i++) {
            double place = from * StrictMath.pow(to / from, i / (points - 1.0));
            rows.add(bench.row(slit.stretched(place / (1 + place / reach) - first)));
        }
        return new SlitGrowth(List.copyOf(rows), reach, last < finalSize ? End.OBSTACLE : End.FINAL_SIZE);
    }

    /** In straight steps, each towards the largest circumferential stress under these factors. It has at least so many rows. */
    public static SlitGrowth turning(
            Dipoles dipoles, double[] factors, int notch, double finalSize, int points, Cancellation cancellation) {
        Bench bench = Bench.of(dipoles, notch, cancellation);
        Slit slit = Slit.of(dipoles.system()).get(notch);
        double stride = Math.min(StrictMath.log(LONGEST_STEP), StrictMath.log(finalSize / slit.size()) / (points - 1));
        List<Row> rows = new ArrayList<>();
        while (true) {
            Row row = bench.row(slit);
            List<Tip> tips = row.tips(factors).stream()
                    .filter(tip -> tip.notch() == notch)
                    .toList();
            // In pure shear, rounding may leave K_I just below zero.
            if (tips.stream().anyMatch(tip -> tip.opening() <= -0.02 * Math.abs(tip.sliding()))) {
                return ended(rows, End.CLOSED);
            } else if (rows.size() > 1 && tips.stream().anyMatch(Tip::rough)) {
                return ended(rows, End.OBSTACLE);
            }
            rows.add(row);
            double left = StrictMath.log(finalSize / slit.size());
            if (left < 1e-9) {
                return ended(rows, End.FINAL_SIZE);
            }
            double gap = Double.POSITIVE_INFINITY;
            for (Tip tip : tips) {
                gap = Math.min(gap, gap(slit.ahead(tip.atStart(), tip.turn(), 1), bench.obstacles()));
            }
            if (gap < slit.size() / 20 || rows.size() >= MOST_STEPS) {
                return ended(rows, End.OBSTACLE);
            }
            double longest = Math.min(stride, StrictMath.log1p(0.3 * gap / slit.size()));
            double step = slit.size() * StrictMath.expm1(left / Math.ceil(left / longest - 1e-6));
            for (Tip tip : tips) {
                slit = slit.plus(slit.ahead(tip.atStart(), tip.turn(), step));
            }
        }
    }

    private static SlitGrowth ended(List<Row> rows, End end) {
        return new SlitGrowth(List.copyOf(rows), Double.POSITIVE_INFINITY, end);
    }

    /** The line of the notch at a size within the rows. */
    public List<PlanePoint> path(double size) {
        Row row = rows.stream().filter(next -> next.size() >= size).findFirst().orElse(rows.get(rows.size() - 1));
        boolean inner = new Slit(0, row.path(), false).length() > 1.5 * row.size();
        Slit slit = new Slit(0, row.path(), inner);
        List<PlanePoint> path = new ArrayList<>(row.path());
        for (boolean atStart : slit.ends()) {
            path.set(
                    atStart ? 0 : path.size() - 1,
                    slit.ahead(atStart, 0, Math.min(0, size - row.size())).to());
        }
        return path;
    }
}
