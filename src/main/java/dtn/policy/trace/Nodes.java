package dtn.policy.trace;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A trace's nodes, numbered in {@link #ID_ORDER} so that no result depends on the order of the file's rows. Idle nodes,
 * which are in the file and meet nobody, come last, so that they change no other node's number.
 */
public final class Nodes {
    /** Shorter ids first, which puts 9 before 10. Ids that differ only in letter case are neighbours. */
    public static final Comparator<String> ID_ORDER = anyCase().thenComparing(Comparator.naturalOrder());

    private final List<String> ids;
    private final List<String> roles;

    private final int activeCount;
    private final List<String> sortedIds;
    private final int[] sortedNodes;

    /** Takes ids in {@link #ID_ORDER} and their roles, empty for a node without one. */
    public Nodes(List<String> ids, List<String> roles) {
        this(ids, roles, List.of());
    }

    public Nodes(List<String> activeIds, List<String> roles, List<String> idleIds) {
        ids = Stream.concat(activeIds.stream(), idleIds.stream()).toList();
        this.roles =
                Stream.concat(roles.stream(), idleIds.stream().map(id -> "")).toList();
        activeCount = activeIds.size();
        sortedNodes = IntStream.range(0, ids.size())
                .boxed()
                .sorted(Comparator.comparing(ids::get, ID_ORDER))
                .mapToInt(Integer::intValue)
                .toArray();
        sortedIds = Arrays.stream(sortedNodes).mapToObj(ids::get).toList();
    }

    private static Comparator<String> anyCase() {
        return Comparator.comparingInt(String::length).thenComparing(String.CASE_INSENSITIVE_ORDER);
    }

    public int count() {
        return ids.size();
    }

    /** How many are not idle. */
    public int activeCount() {
        return activeCount;
    }

    public String id(int node) {
        return ids.get(node);
    }

    public Optional<String> role(int node) {
        return Optional.of(roles.get(node)).filter(role -> !role.isEmpty());
    }

    /** The node with this id, or else the only one whose id differs from it in letter case alone. */
    public OptionalInt find(String typed) {
        String id = Normalizer.normalize(typed, Normalizer.Form.NFC);
        int exact = Collections.binarySearch(sortedIds, id, ID_ORDER);
        if (exact >= 0) {
            return OptionalInt.of(sortedNodes[exact]);
        }
        int near = Collections.binarySearch(sortedIds, id, anyCase());
        return near < 0 || hasId(near - 1, id) || hasId(near + 1, id)
                ? OptionalInt.empty()
                : OptionalInt.of(sortedNodes[near]);
    }

    private boolean hasId(int rank, String inAnyCase) {
        return rank >= 0 && rank < count() && sortedIds.get(rank).equalsIgnoreCase(inAnyCase);
    }

    /** The nodes of each role. Roles are sorted, and are found in any letter case. */
    public SortedMap<String, List<Integer>> byRole() {
        SortedMap<String, List<Integer>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, List<Integer>> spelled =
                IntStream.range(0, count()).boxed().collect(Collectors.groupingBy(roles::get));
        groups.putAll(spelled);
        groups.remove("");
        return groups;
    }
}
