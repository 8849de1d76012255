package org.fissura.wind.climate;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * The steady winds of a site with their shares of the time. Speeds are means over ten minutes at 10 m, in m/s. A heading
 * is the direction that the air moves towards, in radians. Calms have a bin, and no wind.
 *
 * @param bins by rising speed
 */
public record Climate(List<Bin> bins, List<Sector> sectors, List<Wind> winds) {
    /** The year of wind fatigue, in seconds. It has 365 days, whereas the unit year has 365.25. */
    public static final double YEAR = 365 * 86_400.0;

    public Climate {
        bins = List.copyOf(bins);
        sectors = List.copyOf(sectors);
        winds = List.copyOf(winds);
    }

    /** A span of speeds, and the one that stands for it. */
    public record Bin(double speed, double lower, double upper, double share) {}

    /** The shares of all sectors add to one, so calms are spread over them. */
    public record Sector(double heading, double share) {}

    /** One wind, with the indices of its bin and its sector. */
    public record Wind(double speed, double heading, double share, int bin, int sector) {}

    /** With the direction independent of the speed. */
    public static Climate of(List<Bin> bins, List<Sector> sectors) {
        List<Wind> winds = new ArrayList<>();
        for (int i = 0; i < bins.size(); i++) {
            for (int j = 0; j < sectors.size(); j++) {
                double share = bins.get(i).share() * sectors.get(j).share();
                if (share > 0 && bins.get(i).speed() > 0) {
                    winds.add(new Wind(bins.get(i).speed(), sectors.get(j).heading(), share, i, j));
                }
            }
        }
        return new Climate(bins, sectors, winds);
    }

    /** The bins of a histogram, whose edges lie halfway between its speeds. Rows of one speed are added up. */
    public static List<Bin> histogram(double[] speeds, double[] shares) {
        TreeMap<Double, Double> sorted = new TreeMap<>();
        for (int i = 0; i < speeds.length; i++) {
            sorted.merge(speeds[i] + 0.0, shares[i], Double::sum);
        }
        List<Bin> bins = new ArrayList<>();
        sorted.forEach((speed, share) -> {
            Double below = sorted.lowerKey(speed);
            Double above = sorted.higherKey(speed);
            double down = below != null ? speed - below : above != null ? above - speed : 1;
            double up = above != null ? above - speed : down;
            bins.add(new Bin(speed, Math.max(0, speed - down / 2), speed + up / 2, share));
        });
        return bins;
    }

    /** With every speed multiplied. */
    public Climate times(double factor) {
        return new Climate(
                bins.stream()
                        .map(bin -> new Bin(factor * bin.speed, factor * bin.lower, factor * bin.upper, bin.share))
                        .toList(),
                sectors,
                winds.stream()
                        .map(wind -> new Wind(factor * wind.speed, wind.heading, wind.share, wind.bin, wind.sector))
                        .toList());
    }

    /**
     * The heading of a wind that comes from this bearing, which runs clockwise from north as seen from above.
     *
     * @param north the heading that points north
     */
    public static double headingFrom(double bearing, double north) {
        return withinTurn(north - bearing + Math.PI);
    }

    /** The same direction, from 0 to below 2 pi. */
    public static double withinTurn(double angle) {
        double rest = angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
        return rest < 1e-12 || rest > 2 * Math.PI - 1e-12 ? 0 : rest;
    }
}
