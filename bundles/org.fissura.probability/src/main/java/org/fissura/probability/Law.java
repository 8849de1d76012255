package org.fissura.probability;

/** The probability distribution of one continuous variable. {@link Laws} makes them. */
public interface Law {
    double mean();

    double standardDeviation();

    double density(double x);

    /** P(X &le; x). */
    double cumulative(double x);

    /** P(X &gt; x), accurate far into the upper tail. */
    double survival(double x);

    /** The value that is exceeded as often as a standard normal variable exceeds z. */
    double fromStandardNormal(double z);

    /** This law moved and stretched to these moments. A lognormal law instead stays lognormal from zero. */
    default Law withMoments(double mean, double sd) {
        double scale = sd / standardDeviation();
        double shift = mean - scale * mean();
        // A shift that is only rounding would take a law that starts at zero below it.
        return new MovedLaw(this, Math.abs(shift) <= 8 * Math.ulp(mean) ? 0 : shift, scale);
    }
}
