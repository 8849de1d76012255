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
}
