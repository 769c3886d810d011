package dtn.policy.simulation;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the first of the meetings that it is shown. */
final class Earliest implements Consumer<Meeting> {
    private @Nullable Meeting meeting;

    @Override
    public void accept(Meeting candidate) {
        if (meeting == null || candidate.compareTo(meeting) < 0) {
            meeting = candidate;
        }
    }

    @Nullable
    Meeting meeting() {
        return meeting;
    }
}
