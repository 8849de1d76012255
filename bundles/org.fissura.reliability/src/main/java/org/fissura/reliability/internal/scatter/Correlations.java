package org.fissura.reliability.internal.scatter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.JointLaw;
import org.fissura.reliability.internal.space.Rankings;

/** Pearson's and Spearman's correlation of a sampled output with each variable. */
final class Correlations {
    private static final double EXPLAINED = 0.7;

    private Correlations() {}

    /** Each row starts with the variables' values that gave the output at its place. */
    static void describe(JointLaw law, String name, List<double[]> rows, double[] outputs, Results.Builder results) {
        int size = law.size();
        double[] ranks = new NaturalRanking().rank(outputs);
        IntFunction<double[]> column =
                i -> rows.stream().mapToDouble(row -> row[i]).toArray();
        Values pearson = Values.of(size, i -> new PearsonsCorrelation().correlation(column.apply(i), outputs));
        Values spearman = Values.of(
                size, i -> new PearsonsCorrelation().correlation(new NaturalRanking().rank(column.apply(i)), ranks));
        double total = spearman.stream().map(rho -> rho * rho).sum();
        List<String> names = law.names();
        Map<String, Values> bars = new LinkedHashMap<>();
        bars.put("Spearman", spearman);
        bars.put("Pearson", pearson);
        results.table(new Table(
                        "correlations",
                        "Correlation with each variable, in " + rows.size() + " samples",
                        false,
                        List.of(
                                new Column.Words("variable", "Variable", names),
                                new Column.Numeric("spearman", "Spearman", "", spearman),
                                new Column.Numeric("pearson", "Pearson", "", pearson),
                                new Column.Numeric(
                                        "share",
                                        "Share",
                                        "",
                                        Values.of(size, i -> spearman.get(i) * spearman.get(i) / total)))))
                .chart(Rankings.chart("Correlation with " + name, "Correlation coefficient", names, bars));
        if (!law.isIndependent()) {
            results.warning(
                    "Some variables are correlated, so each one's coefficients and share include the effect of its partners.");
        } else if (total < EXPLAINED) {
            results.warning("Rank correlations explain only " + Math.round(100 * total)
                    + " % of the scatter, so the shares may mislead. Sobol indices do not need a monotonic output.");
        }
    }
}
