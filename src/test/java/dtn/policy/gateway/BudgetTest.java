package dtn.policy.gateway;

import static dtn.policy.gateway.DriftingLog.PERIOD_SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.api.Engine;
import dtn.policy.api.json.JsonOutput;
import dtn.policy.api.limits.Limits;
import dtn.policy.api.network.RuleSpec;
import dtn.policy.cli.Run;
import dtn.policy.forwarding.Rule;
import dtn.policy.gateway.LogDriver.Played;
import dtn.policy.gateway.control.ControllerState;
import dtn.policy.gateway.daemon.Bundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BudgetTest {
    private static final String TRIPLING = DriftingLog.csv(1, 1, 3);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'steps': [{'untilSeconds': 200}]",
                "'steps': [{'untilSeconds': 30}]",
                "'steps': [{'untilSeconds': 200, 'minValueJoules': 0}]",
                "'steps': [{'untilSeconds': 200, 'minValueJoules': 1e-9}]",
                "'copyLimit': 8, 'steps': [{'untilSeconds': 300}]",
                "'steps': [{'untilSeconds': 300, 'minValueJoules': 2, 'valueFactor': 0.85}]"
            })
    void anyKindOfRuleKeepsItsBudgetWhenContactsTriple(String steps) {
        Rule rule = Rules.of("'otherNodes': true, " + steps);
        double budget = DriftingLog.packets(TRIPLING, 1000).play(rule, null).meanJoules();
        LogDriver both = DriftingLog.packets(TRIPLING, 2000);
        assertThat(both.play(rule, null).dearestRun(1000)).isGreaterThan(2 * budget);

        Played held = both.play(rule, budget);

        assertThat(held.dearestRun(1000)).isLessThanOrEqualTo(1.05 * budget);
        assertThat(held.meanJoules()).isGreaterThan(0.9 * budget);
    }

    @Test
    void aLearnedRuleKeepsItsBudgetTheNextDayAndBeatsStoppingWhenSpent(@TempDir Path folder) throws IOException {
        String days = DriftingLog.csv(1, 0.5, 1.5);
        String request = """
                {"source": "source", "sink": "sink", "deadlineSeconds": 900, "toSeconds": %d, "budgetJoules": 1,
                 "technology": "radio", "technologies": [{"name": "radio", "transmissionJoules": 1}]}""".formatted(PERIOD_SECONDS);
        Path log = Files.writeString(folder.resolve("log.csv"), days);
        JsonNode answer = JsonOutput.MAPPER.readTree(
                Run.piping(request, "trace", "rule", log.toString(), "-").ok());
        Rule rule = new Engine(Limits.DEFAULTS)
                .json()
                .read(JsonOutput.bytes(answer.get("rule")), RuleSpec.class)
                .validate(RuleSpec::toRule);
        LogDriver nextDay = DriftingLog.packets(days, PERIOD_SECONDS, 2 * PERIOD_SECONDS, 1000);
        assertThat(nextDay.play(rule, null).meanJoules()).isGreaterThan(1.3);

        Played held = nextDay.play(rule, 1.0);

        assertThat(held.meanJoules()).isBetween(0.95, 1.05);
        assertThat(held.deliveryShare())
                .isGreaterThan(nextDay.playUntilSpent(rule, 1).deliveryShare() + 0.05);
    }

    @Test
    void aQuietPeriodSavesNothingUpForASpree() {
        Played played = DriftingLog.packets(DriftingLog.csv(2, 0.3, 3), 2000)
                .play(Rules.of("'otherNodes': true, 'steps': [{'untilSeconds': 200}]"), 2.0);
        assertThat(played.dearestRun(1000)).isBetween(1.9, 2.1);
    }

    @Test
    void whenContactsThinOutTheValueRises() {
        Rule rule = Rules.of(
                "'otherNodes': true, 'steps': [{'untilSeconds': 900, 'minValueJoules': 5, 'valueFactor': 0.5}]");
        LogDriver log = DriftingLog.packets(DriftingLog.csv(3, 0.1, 0.1), 1000);
        assertThat(log.play(rule, 1.0).meanJoules())
                .isGreaterThan(1.1 * log.play(rule, null).meanJoules());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.5, 3})
    void packetsThatAreAllHeldAtOnceShareTheirBudgets(double budget) {
        ScriptedNode node = new ScriptedNode(new ControllerState(), Rules.of(Rules.spray(10)), budget);
        List<Bundle> bundles = IntStream.range(0, 1000)
                .mapToObj(b -> ScriptedNode.own("dtn://me/-0-" + b))
                .toList();
        bundles.forEach(node::ask);
        for (int relay = 1; relay <= 12; relay++) {
            bundles.forEach(node.at(relay, "r" + relay)::ask);
        }
        assertThat(node.controller.account().spentJoules()).isBetween(900 * budget, 1050 * budget);
    }
}
