package org.fissura.model.edit.internal;

/** A point of the plane in metres, with y upward. */
public record Location(double x, double y) {
    public static final Location ORIGIN = new Location(0, 0);

    /** Points nearer than this are the same point. */
    public static final double TOLERANCE = 1e-6;

    public Location plus(Location other) {
        return new Location(x + other.x, y + other.y);
    }

    public Location minus(Location other) {
        return new Location(x - other.x, y - other.y);
    }

    public double distance(Location other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    public boolean coincides(Location other) {
        return Math.abs(x - other.x) < TOLERANCE && Math.abs(y - other.y) < TOLERANCE;
    }

    /** The point at this share of the way to another. */
    public Location towards(Location other, double share) {
        return new Location(x + share * (other.x - x), y + share * (other.y - y));
    }

    /** The share of the way from one end to the other at which a line is nearest to this point, from 0 to 1. */
    public double shareAlong(Location from, Location to) {
        Location way = to.minus(from);
        double square = way.x * way.x + way.y * way.y;
        return square == 0 ? 0 : Math.max(0, Math.min(1, ((x - from.x) * way.x + (y - from.y) * way.y) / square));
    }

    /** Whether this lies on the line and is neither of its ends. */
    public boolean isBetween(Location from, Location to) {
        return coincides(from.towards(to, shareAlong(from, to))) && !coincides(from) && !coincides(to);
    }
}
