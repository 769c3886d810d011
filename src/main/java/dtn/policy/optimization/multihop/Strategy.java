package dtn.policy.optimization.multihop;

import java.util.Arrays;
import java.util.Optional;

/** The algorithms that can choose thresholds when relays pass the packet on. */
public enum Strategy {
    GREEDY_GAIN("greedy-gain"),
    GREEDY_RATIO("greedy-ratio"),
    GREEDY_BEST("greedy-best"),
    ARRIVAL_RATE("arrival-rate"),
    CLASS_INDEPENDENT("class-independent");

    private final String keyword;

    Strategy(String keyword) {
        this.keyword = keyword;
    }

    /** The name that its two-hop counterpart has too. */
    public String keyword() {
        return keyword;
    }

    /** Empty for an algorithm that works on two hops only. */
    public static Optional<Strategy> named(String keyword) {
        return Arrays.stream(values())
                .filter(strategy -> strategy.keyword.equals(keyword))
                .findFirst();
    }
}
