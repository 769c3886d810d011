package dtn.policy.gateway.rules;

import dtn.policy.api.json.JsonInput;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a rule or a fleet is found in JSON, and written back. */
interface DocumentFormat<T> {
    /** What messages call it. */
    String noun();

    /**
     * Reads a bare document, or an answer of the service that holds one.
     *
     * @param flow the name of a plan's flow, or null
     * @throws InvalidInputException with pointers that lead from the rule or fleet
     */
    T read(byte[] document, @Nullable String flow, JsonInput json);

    byte[] write(T document);

    /** The route that answers this, if it is a request. */
    Optional<String> routeFor(byte[] document);
}
