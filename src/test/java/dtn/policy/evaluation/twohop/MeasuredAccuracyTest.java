package dtn.policy.evaluation.twohop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.network.ModelKind;
import dtn.policy.numerics.Exponentials;
import dtn.policy.testing.Reference;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table in docs/model.md: predictions against deliveries measured in the ONE simulator, in percentage points. */
class MeasuredAccuracyTest {

    @ParameterizedTest
    @CsvSource({
        "one-equal.txt.gz, EXACT, 0.7, 2.2",
        "one-equal.txt.gz, PAPER, 41.8, 69.3",
        "one-mixed.txt.gz, EXACT, 5.4, 11.4",
        "one-mixed.txt.gz, PAPER, 25.9, 74.8"
    })
    void errorsAreAsDocumented(String trace, ModelKind kind, double mean, double worst) {
        DoubleSummaryStatistics errors = Reference.entries("one-measurements.json").stream()
                .filter(entry -> entry.get("trace").asString().equals(trace))
                .mapToDouble(entry -> {
                    DeliveryModel model = DeliveryModel.of(kind, Reference.network(entry.get("network")));
                    double predicted =
                            Exponentials.chance(model.minusLogMiss(Reference.doubles(entry.get("thresholds"))));
                    return 100
                            * Math.abs(predicted
                                    - entry.get("measuredDeliveryProbability").asDouble());
                })
                .summaryStatistics();

        assertThat(new double[] {errors.getAverage(), errors.getMax()})
                .containsExactly(new double[] {mean, worst}, within(0.05));
    }
}
