package dtn.policy.learning.fleet;

import dtn.policy.evaluation.fleet.Deployment;
import dtn.policy.evaluation.fleet.Equipment;
import dtn.policy.forwarding.Fleet;
import dtn.policy.forwarding.Rule;
import dtn.policy.network.Policy;
import dtn.policy.numerics.Digits;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * A family of fleets with one dial, the <em>effort</em>: at 0 nobody copies, and at {@link #FLOODING} everybody does.
 * In between the effort sets the packets' starting value, and all else stays.
 *
 * <p>A copy from a node of reach g_i to one of reach g_j is taken to gain
 *
 * <pre>
 * (1 − 0.7·g_i) · g_j · (g_j / (g_i + g_j))²
 * </pre>
 *
 * The first factor is the chance that the copy is needed. The last says that a relay no better than the giver mostly
 * arrives when the giver would have, and that a better one may still come. It is never 0, so enough energy buys any copy.
 * The copy costs its own transmission and most of the relay's later ones, times the price of the relay's energy. The
 * constants are empirical, and none matters much.
 *
 * @param prices by band, at least 1
 * @param hopDecay what each hop after the first multiplies the value by
 */
record FleetDesign(
        Deployment deployment, List<Band> bands, List<Double> prices, double firstHopFactor, double hopDecay) {
    static final int FLOODING = 32;

    private static final double OWN_REACH_COUNTS = 0.7;
    private static final double LATER_HOPS_COUNT = 0.75;

    /** A node that never came near a sink still has this chance. */
    private static final double LEAST_REACH = 0.003;

    /** Copies share their luck, so each lowers the value by more than its own chance. */
    private static final double VALUE_KEPT = 0.5;

    private static final double MOST_REACH = 0.98;

    /** With this a battery that is 8% down gives as if the value were halved, which saves the rest for deliveries. */
    private static final double BATTERY_EXPONENT = 8;

    private static final int MOST_AGES = 12;

    /** Keeps a fleet's JSON under about 400 kB. */
    private static final int MOST_STEPS = 5000;

    /** Tells the nodes apart by their reach. On batteries the nodes near a sink pay for every hop, so hops count for less. */
    static FleetDesign byReach(FleetTask task, Span past) {
        MeetingRates rates = new MeetingRates(task, past);
        Deployment deployment = task.deployment();
        List<Band> bands = Band.byReach(deployment, rates, new Reach(deployment, rates));
        return new FleetDesign(
                deployment, bands, Collections.nCopies(bands.size(), 1.0), deployment.hasBatteries() ? 0.25 : 0.5, 0.7);
    }

    /**
     * As near to binary spray-and-wait as a fleet comes. The value stands for the copies left, and halves with each. A
     * taker cannot be told how many it got, so it assumes the usual share.
     */
    static FleetDesign likeSpray(Deployment deployment) {
        List<Band> bands = Band.byEquipment(deployment);
        return new FleetDesign(deployment, bands, Collections.nCopies(bands.size(), 1.0), 0.35, 0.35);
    }

    FleetDesign withPrices(List<Double> others) {
        return new FleetDesign(deployment, bands, others, firstHopFactor, hopDecay);
    }

    Fleet fleet(double effort) {
        FleetDesign design = effort >= FLOODING ? likeSpray(deployment) : this;
        return new Fleet(
                deadlineSeconds(),
                deployment.sinks().stream().map(deployment.nodes()::id).toList(),
                IntStream.range(0, design.bands.size())
                        .mapToObj(band -> design.group(band, effort))
                        .toList());
    }

    private Fleet.Group group(int index, double effort) {
        Band band = bands.get(index);
        boolean floods = effort >= FLOODING;
        List<Rule.Value> values = floods ? List.of() : values(effort, band);
        double highest = floods ? 1 : values.get(values.size() - 1).joules();
        List<Rule.ClassRule> classes = new ArrayList<>();
        for (int taker = 0; taker < bands.size(); taker++) {
            List<Rule.Step> steps = !bands.get(taker).equipment().relays()
                    ? List.of()
                    : floods
                            ? List.of(new Rule.Step(deadlineSeconds(), Rule.Step.ANY_VALUE, 1))
                            : steps(band, taker, highest);
            // A rule needs one class, and a group's own also says what its radio costs.
            if (!steps.isEmpty() || taker == index) {
                classes.add(classRule(taker, steps));
            }
        }
        return new Fleet.Group(
                name(index),
                new Rule.Members(
                        band.nodes().stream().map(deployment.nodes()::id).toList(), band.takesNewcomers()),
                floods ? Collections.nCopies(Fleet.MAX_HOP_FACTORS, 1.0) : hopFactors(highest, classes),
                band.equipment().hasBattery() && !floods ? BATTERY_EXPONENT : 0,
                new Rule(deadlineSeconds(), values, classes));
    }

    /** A mix of the two whole efforts around this one, so that the cost rises without jumps. */
    private List<Rule.Value> values(double effort, Band band) {
        int below = (int) effort;
        double share = Math.round((effort - below) * 1000) / 1000.0;
        Rule.Value lower = new Rule.Value(value(below, band), Digits.four(1 - share));
        return share == 0 ? List.of(lower) : List.of(lower, new Rule.Value(value(below + 1, band), share));
    }

    /** Each copy takes a factor off the value, so its logarithm is about the copies, and is spaced ever more widely. */
    private double value(int effort, Band band) {
        double dearest = bands.stream()
                .mapToDouble(other -> other.equipment().copyJoules())
                .max()
                .orElseThrow();
        // A node far from the sinks has few deliveries to save its battery for.
        double spare = band.equipment().hasBattery()
                ? 1 / Math.sqrt(0.02 + band.chance().get(Reach.STEPS * 3 / 4))
                : 1;
        return Digits.four((dearest > 0 ? dearest : 1) * spare * FastMath.expm1(4 * FastMath.sinh(effort / 10.0)));
    }

    /** Without the last steps, if no value passes them. */
    private List<Rule.Step> steps(Band giver, int index, double highestValue) {
        Band taker = bands.get(index);
        Equipment link = taker.equipment();
        int ages = Math.max(1, Math.min(MOST_AGES, MOST_STEPS / (bands.size() * bands.size())));
        List<Rule.Step> steps = new ArrayList<>();
        for (int age = 0; age < ages; age++) {
            int left = (int) Math.round(Reach.STEPS * (1 - (age + 0.5) / ages));
            double own = giver.chance().get(left) + LEAST_REACH;
            double theirs = taker.chanceAsRelay().get(left) + LEAST_REACH;
            double share = theirs / (own + theirs);
            double gain = (1 - OWN_REACH_COUNTS * own) * theirs * share * share;
            double joules = link.copyJoules()
                    / link.transferSuccess()
                    * (1 + LATER_HOPS_COUNT * taker.handOvers().get(left))
                    * prices.get(index);
            Rule.Step step = new Rule.Step(
                    age + 1 == ages ? deadlineSeconds() : Digits.four(deadlineSeconds() * (age + 1) / ages),
                    Digits.four(joules / gain),
                    Digits.four(VALUE_KEPT * (1 - Math.min(MOST_REACH, theirs))));
            if (!steps.isEmpty() && saysTheSame(steps.get(steps.size() - 1), step)) {
                steps.remove(steps.size() - 1);
            }
            steps.add(step);
        }
        while (!steps.isEmpty() && steps.get(steps.size() - 1).minValueJoules() >= highestValue) {
            steps.remove(steps.size() - 1);
        }
        return steps;
    }

    private static boolean saysTheSame(Rule.Step earlier, Rule.Step later) {
        return later.equals(new Rule.Step(later.untilSeconds(), earlier.minValueJoules(), earlier.valueFactor()));
    }

    /** As many as leave a value that passes some step. */
    private List<Double> hopFactors(double highestValue, List<Rule.ClassRule> classes) {
        double least = classes.stream()
                .flatMap(relays -> relays.steps().stream())
                .mapToDouble(Rule.Step::minValueJoules)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return DoubleStream.iterate(firstHopFactor, factor -> factor * hopDecay)
                .limit(Fleet.MAX_HOP_FACTORS)
                .map(Digits::four)
                .takeWhile(factor -> factor * highestValue > least)
                .boxed()
                .toList();
    }

    private Rule.ClassRule classRule(int band, List<Rule.Step> steps) {
        Equipment equipment = bands.get(band).equipment();
        return new Rule.ClassRule(
                name(band),
                equipment.radio().name(),
                equipment.copyJoules(),
                equipment.timeoutSeconds(),
                Policy.NO_LIMIT,
                1,
                Rule.Members.UNLISTED,
                steps);
    }

    private static String name(int band) {
        return "group-" + (band + 1);
    }

    private double deadlineSeconds() {
        return Micros.toSeconds(deployment.deadlineMicros());
    }
}
