package dtn.policy.gateway.daemon;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/**
 * A Bundle Protocol daemon that takes its routing from outside. An {@link IOException} means that it is out of reach
 * for now, and a {@link NotDoableException} that it is set up wrongly.
 */
public interface Daemon {
    /** The name of its node, as peers and rules know it. */
    String nodeName() throws IOException, InterruptedException;

    /** Lets an agent route, until the connection is closed or breaks. */
    Connection connect(String nodeName, RoutingAgent agent) throws IOException, InterruptedException;

    Set<String> bundleIds() throws IOException, InterruptedException;

    /** The whole bundle, or nothing if the daemon no longer has it. */
    Optional<byte[]> download(String bundleId) throws IOException, InterruptedException;

    /** Gives it back a bundle from {@link #download}, and tells whether it took it. */
    boolean restore(byte[] bundle) throws IOException, InterruptedException;

    /** Tells whether the daemon is now without the bundle. It may refuse to delete. */
    boolean delete(String bundleId) throws IOException, InterruptedException;

    /** One spell of routing for the daemon. */
    interface Connection extends AutoCloseable {
        /** Tells the agent who is in range. */
        void pollPeers() throws IOException, InterruptedException;

        /** Throws what ended the connection, if it has ended. That may be an exception of the agent's. */
        void checkOpen() throws IOException;

        @Override
        void close();
    }
}
