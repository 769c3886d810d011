package dtn.policy.learning.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.evaluation.replay.NodeRoles;
import dtn.policy.network.ContactRates;
import dtn.policy.network.RelayClass;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.SyntheticTrace;
import dtn.policy.trace.Traces;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    private static final NodeRoles SYNTHETIC =
            new NodeRoles(30, Traces.range(0, 8), Traces.range(0, 8), List.of(Traces.range(8, 30)), false);

    @ParameterizedTest
    @CsvSource({"one-equal.txt.gz, 0.01, 0.015", "one-mixed.txt.gz, 0.015, 0.02"})
    void predictsTheSimulatorsRuns(String file, double meanError, double heldOutError) {
        Fit fit = Fit.of(Traces.setup(Traces.one(file), Traces.oneCast(), 900, 300), TimeLimit.NONE);

        assertThat(fit.inSpan().meanError()).isLessThan(meanError);
        assertThat(fit.heldOut().orElseThrow().meanError()).isLessThan(heldOutError);
        assertThat(fit.heldOut().orElseThrow().replayed().fromMicros())
                .isEqualTo(fit.heldOut().orElseThrow().fitted().toMicros());
    }

    @Test
    void recoversTheRateOfPoissonContacts() {
        Fit fit = Fit.of(
                Traces.setup(SyntheticTrace.POISSON.generate(1), SYNTHETIC, 7200, RelayClass.NO_TIMEOUT),
                TimeLimit.NONE);

        ContactRates rates = (ContactRates) fit.network().classes().get(0).mobility();
        assertThat(rates.sourcePerSecond()).isCloseTo(0.1 / 3600, withinPercentage(10));
        assertThat(rates.sinkPerSecond()).isCloseTo(0.1 / 3600, withinPercentage(10));
        assertThat(fit.warnings()).noneMatch(warning -> warning.startsWith("On the fitted span"));
    }

    @Test
    void warnsWhereTheModelDoesNotDescribeTheTrace() {
        SyntheticTrace busyDays = new SyntheticTrace(30, 6, 2, 1, 0, true);

        Fit fit = Fit.of(Traces.setup(busyDays.generate(1), SYNTHETIC, 3600, RelayClass.NO_TIMEOUT), TimeLimit.NONE);

        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("prediction and replay differ"));
    }

    @Test
    void givesUsableRatesForClassesNeverMetOrAlwaysInContact() {
        String log = "a,b,start_seconds,end_seconds\n0,2,0,9000\n1,2,0,9000\n3,4,10,20\n";
        NodeRoles roles = new NodeRoles(5, List.of(0), List.of(1), List.of(List.of(2), List.of(3, 4)), true);

        Fit fit = Fit.of(Traces.setup(Traces.read(log).trace(), roles, 600, RelayClass.NO_TIMEOUT), TimeLimit.NONE);

        ContactRates always = (ContactRates) fit.network().classes().get(0).mobility();
        ContactRates never = (ContactRates) fit.network().classes().get(1).mobility();
        assertThat(Math.max(always.inSourceRange(), always.inSinkRange())).isLessThan(1);
        assertThat(never.sourcePerSecond()).isZero();
        assertThat(fit.inSpan().meanError()).isLessThan(0.05);
    }
}
