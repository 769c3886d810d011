package dtn.policy.gateway.daemon;

/**
 * A bundle that the daemon holds. Times are Unix milliseconds.
 *
 * @param own whether an application on this node created it
 * @param destination the whole endpoint, such as {@code dtn://sink/alarms}
 * @param receivedMillis when it came to this node
 */
public record Bundle(
        String id,
        boolean own,
        String destination,
        String destinationNode,
        long createdMillis,
        long receivedMillis,
        long expiresMillis) {}
