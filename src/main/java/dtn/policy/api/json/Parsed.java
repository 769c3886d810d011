package dtn.policy.api.json;

import java.util.function.BiFunction;

/**
 * A request record that has been read but not yet accepted. Controllers take one as their {@code @RequestBody}.
 *
 * <p>Where a value was missing or unreadable, the record holds a stand-in: NaN, 0, false, "", an empty list, or a
 * record of stand-ins. So the rules that span several fields can run on any request, and add their faults to those
 * found by reading. A rule that must not see stand-ins asks {@link ValidationContext#isSound} first.
 */
public final class Parsed<T> {
    private final T request;
    private final ValidationContext root;

    Parsed(T request, ValidationContext root) {
        this.request = request;
        this.root = root;
    }

    /**
     * What {@code rules} make of the request.
     *
     * @throws InvalidInputException with every fault, if there is any
     */
    public <R> R validate(BiFunction<T, ValidationContext, R> rules) {
        R result = rules.apply(request, root);
        root.throwIfFaulty();
        return result;
    }
}
