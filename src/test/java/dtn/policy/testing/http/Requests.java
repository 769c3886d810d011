package dtn.policy.testing.http;

import java.util.Collection;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Requests that are too long, or too alike, to keep as examples. */
public final class Requests {
    private Requests() {}

    /** A class on Bluetooth with a given rate. {@code more} is further fields, each after a comma. */
    public static String relays(String name, int nodes, double ratePerSecond, String more) {
        return "{\"name\":\"" + name + "\",\"nodes\":" + nodes
                + ",\"technology\":\"bluetooth\",\"contactRatePerSecond\":" + ratePerSecond + more + "}";
    }

    public static String policy(double deadlineSeconds, int classCount, IntFunction<String> classes, double joules) {
        return "{\"network\":{\"deadlineSeconds\":" + deadlineSeconds + ",\"classes\":["
                + IntStream.range(0, classCount).mapToObj(classes).collect(Collectors.joining(","))
                + "]},\"budgetJoules\":" + joules + "}";
    }

    /** Classes that all differ. Other budgets give other ids. */
    public static String policy(int classCount, double joules) {
        return policy(900, classCount, c -> relays("c" + c, 10, (1000 + c) / 1e7, ""), joules);
    }

    public static String batch(Collection<?> requests) {
        return requests.stream().map(Object::toString).collect(Collectors.joining(",", "{\"requests\":[", "]}"));
    }
}
