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
 * @param hopDecay what each hop after the first multiplies the value by
 */
record FleetDesign(
        Deployment deployment, List<Band> bands, HandOverSteps steps, double firstHopFactor, double hopDecay) {
    static final int FLOODING = 32;

    /** With this a battery that is 8% down gives as if the value were halved. */
    private static final double LEAST_BATTERY_EXPONENT = 8;

    /** Tells the nodes apart by their reach. On batteries the nodes near a sink pay for every hop, so hops count for less. */
    static FleetDesign byReach(FleetTask task, Span past) {
        MeetingRates rates = new MeetingRates(task, past);
        Deployment deployment = task.deployment();
        List<Band> bands = Band.byReach(deployment, rates, new Reach(deployment, rates));
        return new FleetDesign(
                deployment,
                bands,
                HandOverSteps.unpriced(deployment, bands),
                deployment.hasBatteries() ? 0.25 : 0.5,
                0.55);
    }

    /**
     * As near to binary spray-and-wait as a fleet comes. The value stands for the copies left, and halves with each. A
     * taker cannot be told how many it got, so it assumes the usual share.
     */
    static FleetDesign likeSpray(Deployment deployment) {
        List<Band> bands = Band.byEquipment(deployment);
        return new FleetDesign(deployment, bands, HandOverSteps.unpriced(deployment, bands), 0.35, 0.35);
    }

    boolean hasFreeCopies() {
        return bands.stream().anyMatch(band -> band.equipment().copyJoules() == 0);
    }

    List<Double> prices() {
        return steps.prices;
    }

    FleetDesign withPrices(List<Double> others) {
        return new FleetDesign(
                deployment, bands, new HandOverSteps(deployment, bands, others), firstHopFactor, hopDecay);
    }

    Fleet fleet(double effort) {
        FleetDesign design = floods(effort) ? likeSpray(deployment) : this;
        return new Fleet(
                deadlineSeconds(),
                deployment.sinks().stream().map(deployment.nodes()::id).toList(),
                IntStream.range(0, design.bands.size())
                        .mapToObj(band -> design.group(band, effort))
                        .toList());
    }

    /** On batteries even the highest effort keeps its conditions, in case contacts become more frequent than they were. */
    private boolean floods(double effort) {
        return effort >= FLOODING && !deployment.hasBatteries();
    }

    /** However high the value, it counts for next to nothing at half charge, which saves the rest for deliveries. */
    private static double batteryExponent(double effort) {
        return Math.rint(Math.max(LEAST_BATTERY_EXPONENT, logValue(effort) / FastMath.log(2)));
    }

    /** Each copy takes a factor off the value, so its logarithm is about the copies, and is spaced ever more widely. */
    private static double logValue(double effort) {
        return 4 * FastMath.sinh(effort / 10);
    }

    private Fleet.Group group(int index, double effort) {
        Band band = bands.get(index);
        boolean floods = floods(effort);
        List<Rule.Value> values = floods ? List.of() : values(effort, band);
        double highest = floods ? 1 : values.get(values.size() - 1).joules();
        List<Rule.ClassRule> classes = new ArrayList<>();
        for (int taker = 0; taker < bands.size(); taker++) {
            List<Rule.Step> given = !bands.get(taker).equipment().relays()
                    ? List.of()
                    : floods
                            ? List.of(new Rule.Step(deadlineSeconds(), Rule.Step.ANY_VALUE, 1))
                            : passable(steps.between(index, taker), highest);
            // A rule needs one class, and a group's own also says what its radio costs.
            if (!given.isEmpty() || taker == index) {
                classes.add(classRule(taker, given));
            }
        }
        return new Fleet.Group(
                name(index),
                new Rule.Members(
                        band.nodes().stream().map(deployment.nodes()::id).toList(), band.takesNewcomers()),
                floods ? Collections.nCopies(Fleet.MAX_HOP_FACTORS, 1.0) : hopFactors(highest, classes),
                band.equipment().hasBattery() ? batteryExponent(effort) : 0,
                new Rule(deadlineSeconds(), values, classes));
    }

    /** A mix of the two whole efforts around this one, so that the cost rises without jumps. */
    private List<Rule.Value> values(double effort, Band band) {
        int below = (int) effort;
        double share = Math.round((effort - below) * 1000) / 1000.0;
        Rule.Value lower = new Rule.Value(value(below, band), Digits.four(1 - share));
        return share == 0 ? List.of(lower) : List.of(lower, new Rule.Value(value(below + 1, band), share));
    }

    private double value(int effort, Band band) {
        double dearest = bands.stream()
                .mapToDouble(other -> other.equipment().copyJoules())
                .max()
                .orElseThrow();
        // A node far from the sinks has few deliveries to save its battery for.
        double spare = band.equipment().hasBattery()
                ? 1 / Math.sqrt(0.02 + band.chance().get(Reach.STEPS * 3 / 4))
                : 1;
        return Digits.four((dearest > 0 ? dearest : 1) * spare * FastMath.expm1(logValue(effort)));
    }

    /** Without the last steps, if no value passes them. */
    private static List<Rule.Step> passable(List<Rule.Step> steps, double highestValue) {
        int end = steps.size();
        while (end > 0 && steps.get(end - 1).minValueJoules() >= highestValue) {
            end--;
        }
        return steps.subList(0, end);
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
