package dtn.policy.trace.read.table;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What an event does to a link. */
public enum LinkState {
    UP,
    DOWN;

    public static @Nullable LinkState of(String cell) {
        return switch (Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT)) {
            case "up", "connect", "connected", "start", "begin", "on", "true", "1" -> UP;
            case "down", "disconnect", "disconnected", "end", "stop", "off", "false", "0" -> DOWN;
            default -> null;
        };
    }
}
