package dtn.policy.api.json;

/** A part of a request that is kept as text and read on its own, so that its faults do not fail the rest. */
public final class Deferred<T> {
    final Class<T> type;
    final String json;
    final String pointer;

    Deferred(Class<T> type, String json, String pointer) {
        this.type = type;
        this.json = json;
        this.pointer = pointer;
    }
}
