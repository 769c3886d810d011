package dtn.policy.gateway.daemon;

import java.util.List;

/**
 * Whom the daemon is to send a bundle to now.
 *
 * @param release whether it gives up its own copy if the transfer succeeds
 */
public record Decision(List<String> peers, boolean release) {
    public static final Decision WAIT = new Decision(List.of(), false);
}
