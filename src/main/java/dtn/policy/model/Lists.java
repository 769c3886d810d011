package dtn.policy.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Lists on the way of every answer, where setting up a stream costs more than its few entries do. */
public final class Lists {
    private Lists() {}

    /** The unmodifiable list of the entries for 0 to {@code count} − 1. */
    public static <T> List<T> byIndex(int count, IntFunction<T> entry) {
        List<T> entries = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            entries.add(entry.apply(i));
        }
        return Collections.unmodifiableList(entries);
    }
}
