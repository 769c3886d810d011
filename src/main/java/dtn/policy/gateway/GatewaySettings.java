package dtn.policy.gateway;

import dtn.policy.api.limits.Limits;
import dtn.policy.gateway.rules.RuleService;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an operator chooses for a gateway.
 *
 * @param rules the source of each rule, by the keys of a {@link RuleBook}
 * @param classNames the class of each node that a rule does not list
 * @param budgetJoules the mean cost of a packet to hold, if any
 * @param refresh the time between two loads of the rules
 * @param poll the time between two looks at who is in range
 * @param verbose whether each transfer is logged
 */
public record GatewaySettings(
        Path stateFolder,
        Map<String, String> rules,
        Map<String, String> classNames,
        RuleService service,
        Limits limits,
        @Nullable Double budgetJoules,
        Duration refresh,
        Duration poll,
        boolean verbose) {}
