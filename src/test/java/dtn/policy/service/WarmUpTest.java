package dtn.policy.service;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.api.json.JsonOutput;
import dtn.policy.api.limits.Limits;
import dtn.policy.api.rule.RuleJob;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.testing.http.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WarmUpTest {
    @RegisterExtension
    static final TestService service = TestService.with("dtn.warm-up.seconds=0.3", "dtn.limits.max-classes=1");

    @Test
    void leavesNoMarkAndIsNotHeldToTheLimitsOfCallers() {
        assertThat(service.get("/actuator/prometheus").text())
                .contains("dtn_cache_entries 0.0", "dtn_cache_misses_total 0.0")
                .doesNotContain("dtn_solve_seconds");
        assertThat(service.metric("dtn_solve_timeouts_total")).isZero();
    }

    /** A job that failed would stop the start, but only on a machine fast enough to get to it. */
    @Test
    void everyJobGivesAnAnswerEvenWithNoTime() {
        TimeLimit passed = () -> true;

        assertThat(WarmUp.jobs()).hasAtLeastOneElementOfType(RuleJob.class).allSatisfy(job -> {
            assertThat(JsonOutput.bytes(job.run(Limits.DEFAULTS, passed)))
                    .asString()
                    .contains(job instanceof RuleJob ? "\"rule\"" : "\"thresholds\"");
        });
    }
}
