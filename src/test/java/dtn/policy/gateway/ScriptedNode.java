package dtn.policy.gateway;

import dtn.policy.forwarding.Rule;
import dtn.policy.gateway.control.Controller;
import dtn.policy.gateway.control.ControllerState;
import dtn.policy.gateway.daemon.Bundle;
import dtn.policy.gateway.rules.RuleBook;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** A controller of the node "me", with a clock and peers that the test moves. */
final class ScriptedNode {
    final Controller controller;
    RuleBook rules;
    private long nowMillis;

    ScriptedNode(Rule rule) {
        this(new ControllerState(), rule, null);
    }

    ScriptedNode(ControllerState state, Rule rule, Double budget) {
        rules = Rules.book(rule);
        controller = new Controller(state, () -> rules, budget, () -> Instant.ofEpochMilli(nowMillis));
        controller.attach("me");
    }

    /** Created here at time 0, for the node "sink", to live 1,000 s. */
    static Bundle own(String id) {
        return new Bundle(id, true, "dtn://sink/in", "sink", 0, 0, 1_000_000);
    }

    static Bundle foreign(String id, int receivedSeconds) {
        return new Bundle(id, false, "dtn://sink/in", "sink", 0, 1000L * receivedSeconds, 1_000_000);
    }

    /** Moves to a time at which these peers, and no others, are in range. */
    ScriptedNode at(double seconds, String... peers) {
        nowMillis = Math.round(1000 * seconds);
        controller.tick();
        controller.peersInRange(Set.of(peers));
        return this;
    }

    List<String> ask(Bundle bundle) {
        return controller.decide(bundle, peer -> true).peers();
    }
}
