package dtn.policy.optimization.plan;

import dtn.policy.forwarding.Rule;
import dtn.policy.network.Network;
import dtn.policy.network.Radios;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Aim;
import dtn.policy.optimization.rule.RuleOptimizer;
import dtn.policy.optimization.rule.TradeOff;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Maximises the weighted deliveries of a day's traffic within a day's energy, by Lagrangian decomposition: at one price
 * of energy the flows are independent.
 *
 * <p>A radio is either paid for once, and is then free to every packet, or paid for by each packet. For a choice of
 * radios, each flow's frontier of rules is found and {@link EnergySplit} shares out what is left. The best choice then
 * gets the best rule for each flow's share. With up to three radios in question every choice is tried; with more, one
 * radio after another is switched on if that helps.
 */
public final class PlanOptimizer {
    private static final int MOST_RADIOS_ENUMERATED = 3;

    /** A radio that costs less than this share of the energy for a whole day is set aside for, with no search. */
    private static final double NEGLIGIBLE_SHARE = 0.002;

    private final List<Flow> flows;
    private final double joulesPerDay;
    private final Radios radios;
    private final double[] watts;
    private final TimeLimit timeLimit;
    private boolean timedOut;

    /** The radios that are paid for once, with the flows' optimizers on what is then left to pay. */
    private record Choice(Set<Integer> paidOnce, List<RuleOptimizer> optimizers, EnergySplit split) {}

    public PlanOptimizer(List<Flow> flows, double joulesPerDay, TimeLimit outer) {
        this.flows = flows;
        this.joulesPerDay = joulesPerDay;
        timeLimit = () -> timedOut = timedOut || outer.passed();
        Network network = flows.get(0).network();
        radios = new Radios(network);
        watts = IntStream.range(0, radios.count())
                .mapToDouble(radio -> radios.technology(radio).signalingJoulesPerSlot() / network.slotSeconds())
                .toArray();
    }

    /** Roughly the steps that {@link #plan} takes, each like one evaluation of one class. */
    public double work() {
        int open = inQuestion().size();
        double choices = open <= MOST_RADIOS_ENUMERATED ? 1 << open : 1 + open;
        return choices
                * flows.stream()
                        .mapToDouble(flow -> RuleOptimizer.work(flow.network()))
                        .sum();
    }

    /** Once the time is up, the rules are the best that there was time for. */
    public Plan plan(double maxStandardError, double maxHardWork) {
        Choice choice = bestChoice();
        List<RuleOptimizer.Best> rules = IntStream.range(0, flows.size())
                .mapToObj(f -> choice.optimizers
                        .get(f)
                        .best(new Aim.Budget(choice.split.joulesPerPacket().get(f)), maxStandardError, maxHardWork))
                .toList();
        List<Plan.RadioUse> uses = IntStream.range(0, radios.count())
                .mapToObj(radio -> use(radio, rules))
                .toList();
        List<Plan.FlowRule> parts = new ArrayList<>();
        for (RuleOptimizer.Best best : rules) {
            Flow flow = flows.get(parts.size());
            double joules = best.evaluation().energy().transmissionJoules();
            for (int radio = 0; radio < watts.length; radio++) {
                joules += uses.get(radio).alwaysOn()
                        ? 0
                        : watts[radio] * best.evaluation().signalingSeconds().get(radio);
            }
            parts.add(new Plan.FlowRule(
                    flow, worth(best.rule(), flow.weight() / choice.split.price()), best.evaluation(), joules));
        }
        return new Plan(parts, uses, timedOut);
    }

    private Choice bestChoice() {
        Set<Integer> cheap =
                worthPayingOnce().filter(this::isNegligible).boxed().collect(Collectors.toSet());
        List<Integer> open = inQuestion();
        Choice best = choice(cheap);
        boolean enumerate = open.size() <= MOST_RADIOS_ENUMERATED;
        for (int trial = 1; trial < (enumerate ? 1 << open.size() : 1 + open.size()) && !timeLimit.passed(); trial++) {
            Set<Integer> paidOnce = new HashSet<>(enumerate ? cheap : best.paidOnce);
            for (int i = 0; i < open.size(); i++) {
                if (enumerate ? (trial >> i & 1) == 1 : i == trial - 1) {
                    paidOnce.add(open.get(i));
                }
            }
            if (left(paidOnce) > 0) {
                Choice other = choice(paidOnce);
                best = other.split.weightedDeliveries() > best.split.weightedDeliveries() ? other : best;
            }
        }
        return best;
    }

    private Choice choice(Set<Integer> paidOnce) {
        Map<Network, RuleOptimizer> byNetwork = new HashMap<>();
        List<RuleOptimizer> optimizers = flows.stream()
                .map(flow -> byNetwork.computeIfAbsent(
                        flow.network(), network -> new RuleOptimizer(freeOn(paidOnce, network), timeLimit)))
                .toList();
        Map<RuleOptimizer, List<TradeOff>> frontiers = new HashMap<>();
        return new Choice(
                paidOnce,
                optimizers,
                EnergySplit.of(
                        flows,
                        optimizers.stream()
                                .map(optimizer -> frontiers.computeIfAbsent(optimizer, RuleOptimizer::frontier))
                                .toList(),
                        left(paidOnce)));
    }

    /** The radios whose whole day fits the battery, and costs less than all packets could pay for it. */
    private IntStream worthPayingOnce() {
        double packetSeconds = flows.stream()
                .mapToDouble(flow -> flow.packetsPerDay() * flow.network().deadlineSeconds())
                .sum();
        return IntStream.range(0, watts.length)
                .filter(radio ->
                        watts[radio] > 0 && packetSeconds > Plan.SECONDS_A_DAY && allDay(radio) < joulesPerDay);
    }

    /** Among many radios the share is smaller, so that their sum stays small. */
    private boolean isNegligible(int radio) {
        return allDay(radio) <= NEGLIGIBLE_SHARE * joulesPerDay / Math.max(1, watts.length / MOST_RADIOS_ENUMERATED);
    }

    /** From the cheapest up. */
    private List<Integer> inQuestion() {
        return worthPayingOnce()
                .filter(radio -> !isNegligible(radio))
                .boxed()
                .sorted(Comparator.comparingDouble(this::allDay))
                .toList();
    }

    private double allDay(int radio) {
        return watts[radio] * Plan.SECONDS_A_DAY;
    }

    /** What packets may spend, less a little so that rounding cannot lift the sum above the battery. */
    private double left(Set<Integer> paidOnce) {
        return joulesPerDay * (1 - 1e-12)
                - paidOnce.stream().sorted().mapToDouble(this::allDay).sum();
    }

    private Network freeOn(Set<Integer> paidOnce, Network network) {
        return network.withClasses(IntStream.range(0, network.classes().size())
                .mapToObj(c -> paidOnce.contains(radios.radioOf(c))
                        ? network.classes().get(c).withSignaling(0)
                        : network.classes().get(c))
                .toList());
    }

    /** Whichever way of paying is cheaper for the rules as they came out, which is never dearer than was planned. */
    private Plan.RadioUse use(int radio, List<RuleOptimizer.Best> rules) {
        double byPacket = watts[radio]
                * IntStream.range(0, flows.size())
                        .mapToDouble(f -> flows.get(f).packetsPerDay()
                                * rules.get(f).evaluation().signalingSeconds().get(radio))
                        .sum();
        return new Plan.RadioUse(
                radios.technology(radio).name(),
                allDay(radio) < byPacket,
                Math.min(allDay(radio), byPacket),
                allDay(radio));
    }

    /**
     * The same decisions, with all values scaled so that a packet starts at {@code joules}. A rule's own value is near
     * that already, but a whole range of values may decide alike. With one scale, a gateway can pace all flows together.
     */
    private static Rule worth(Rule rule, double joules) {
        double factor = joules / rule.highestValue();
        if (!(factor > 1e-50 && factor < 1e50)) {
            return rule;
        }
        return rule.withValuesScaled(factor)
                .withSteps(relays -> relays.steps().stream()
                        .map(step ->
                                new Rule.Step(step.untilSeconds(), factor * step.minValueJoules(), step.valueFactor()))
                        .toList());
    }
}
