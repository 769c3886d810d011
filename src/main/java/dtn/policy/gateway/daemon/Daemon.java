package dtn.policy.gateway.daemon;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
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

    /** Those whose bundles it hands to applications. */
    Set<String> endpoints() throws IOException, InterruptedException;

    Set<String> bundleIds() throws IOException, InterruptedException;

    /** Writes the whole bundle, however large, and tells whether the daemon had it to give. */
    boolean download(String bundleId, OutputStream out) throws IOException, InterruptedException;

    /** Gives it back a file from {@link #download}, and tells whether it took it. */
    boolean restore(Path bundle) throws IOException, InterruptedException;

    /** Tells whether the daemon is now without the bundle. It may refuse to delete. */
    boolean delete(String bundleId) throws IOException, InterruptedException;

    /** One spell of routing for the daemon. */
    interface Connection extends AutoCloseable {
        /** Tells the agent whom the daemon lists. */
        void pollPeers() throws IOException, InterruptedException;

        /**
         * Asks a peer which bundles it has or has had, as far as it tells. One thread at a time may call.
         *
         * @throws IOException if the peer does not answer
         */
        Set<String> bundlesSeenBy(String peer) throws IOException;

        /** Throws what ended the connection, if it has ended. That may be an exception of the agent's. */
        void checkOpen() throws IOException;

        @Override
        void close();
    }
}
