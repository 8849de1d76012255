package org.fissura.probability;

/** The law of shift + scale X, for a positive scale. */
record MovedLaw(Law base, double shift, double scale) implements Law {
    @Override
    public double mean() {
        return shift + scale * base.mean();
    }

    @Override
    public double standardDeviation() {
        return scale * base.standardDeviation();
    }

    @Override
    public double density(double x) {
        return base.density((x - shift) / scale) / scale;
    }

    @Override
    public double cumulative(double x) {
        return base.cumulative((x - shift) / scale);
    }

    @Override
    public double survival(double x) {
        return base.survival((x - shift) / scale);
    }

    @Override
    public double fromStandardNormal(double z) {
        return shift + scale * base.fromStandardNormal(z);
    }
}
