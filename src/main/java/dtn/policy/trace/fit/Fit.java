package dtn.policy.trace.fit;

import dtn.policy.model.Deadline;
import dtn.policy.model.Network;
import dtn.policy.model.Policy;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import dtn.policy.trace.replay.Cast;
import dtn.policy.trace.replay.Setup;
import dtn.policy.trace.replay.Traffic;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A network fitted to a trace, and how well it predicts.
 *
 * @param counts per class
 * @param inSpan the network on the span to which it was fitted
 * @param heldOut a second fit, to the earlier part of the span, on the later part; empty if the span is too short
 */
public record Fit(Network network, List<ContactCounts> counts, Check inSpan, Optional<Check> heldOut) {
    /** A pass looks at this many pairs of a packet and a relay, within the bounds on its packets. */
    private static final int LOOKUPS_PER_PASS = 1_000_000;

    private static final int MIN_PACKETS = 2_000;
    private static final int MAX_PACKETS = 20_000;

    /** Two calibrations of a class take about as long as this many look-ups. */
    private static final double WORK_PER_CLASS = 50_000;

    private static final long DAY_MICROS = Micros.of(86_400);

    /** About the most work that {@link #of} takes, in look-ups of a pair's contacts. */
    public static double work(Setup setup) {
        double passes = 2 * (1 + Check.MAX_POLICIES);
        return passes * packets(setup.cast()) * lookupsPerPacket(setup.cast())
                + WORK_PER_CLASS * setup.cast().classCount();
    }

    public static Fit of(Setup setup, Deadline deadline) {
        List<ContactCounts> counts = ContactCounts.of(setup);
        Network network = calibrate(setup, counts, Calibration.Weights.DEFAULT, deadline);
        List<Policy> policies = Check.policiesFor(network);
        Check inSpan = Check.of(network, setup.span(), setup, traffic(setup), policies, deadline);
        OptionalLong split = splitMicros(setup);
        if (split.isEmpty()) {
            return new Fit(network, counts, inSpan, Optional.empty());
        }
        Setup earlier = setup.during(new Span(setup.span().fromMicros(), split.getAsLong()));
        Setup later = setup.during(new Span(split.getAsLong(), setup.span().toMicros()));
        Network second = calibrate(earlier, ContactCounts.of(earlier), Calibration.Weights.DEFAULT, deadline);
        Check heldOut = Check.of(second, earlier.span(), later, traffic(later), policies, deadline);
        return new Fit(network, counts, inSpan, Optional.of(heldOut));
    }

    /** What the user should know before trusting the network. */
    public List<String> warnings() {
        return FitWarnings.of(this);
    }

    static Network calibrate(Setup setup, List<ContactCounts> counts, Calibration.Weights weights, Deadline deadline) {
        return Calibration.fit(setup, new Observations(setup, traffic(setup), deadline), counts, weights, deadline);
    }

    /**
     * Holds out the last third, and at least two deadlines. Where it can, it makes the births in that part cover whole
     * days, so that nights weigh as much there as in the rest.
     */
    static OptionalLong splitMicros(Setup setup) {
        long deadline = Micros.of(setup.deadlineSeconds());
        long whole = setup.span().micros();
        long held = Math.max(whole / 3, 2 * deadline);
        long inDays = Math.round((double) (held - deadline) / (double) DAY_MICROS) * DAY_MICROS + deadline;
        if (inDays >= 2 * deadline && 2 * inDays <= whole) {
            held = inDays;
        }
        return 2 * held <= whole ? OptionalLong.of(setup.span().toMicros() - held) : OptionalLong.empty();
    }

    static Traffic traffic(Setup setup) {
        return Traffic.sample(packets(setup.cast()), setup.cast(), setup.span(), setup.deadlineSeconds());
    }

    private static int packets(Cast cast) {
        return Math.max(MIN_PACKETS, Math.min(MAX_PACKETS, LOOKUPS_PER_PASS / lookupsPerPacket(cast)));
    }

    private static int lookupsPerPacket(Cast cast) {
        return 1
                + IntStream.range(0, cast.classCount())
                        .map(c -> 1 + cast.relaysOf(c).length)
                        .sum();
    }
}
