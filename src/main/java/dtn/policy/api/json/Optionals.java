package dtn.policy.api.json;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Between the nullable fields of JSON records and the optionals of the layers below. */
public final class Optionals {
    private Optionals() {}

    public static OptionalDouble of(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
