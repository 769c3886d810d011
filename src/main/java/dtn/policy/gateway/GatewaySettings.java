package dtn.policy.gateway;

import dtn.policy.api.limits.Limits;
import dtn.policy.gateway.control.Budget;
import dtn.policy.gateway.rules.RuleService;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/**
 * What an operator chooses for a gateway.
 *
 * @param rules the source of each rule, by the keys of a {@link RuleBook}
 * @param classNames the class of each node that a rule does not list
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
        Budget budget,
        Duration refresh,
        Duration poll,
        boolean verbose) {}
