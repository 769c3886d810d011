package dtn.policy.learning.fleet;

import dtn.policy.evaluation.fleet.Deployment;
import dtn.policy.evaluation.fleet.FleetOutcome;
import dtn.policy.evaluation.fleet.ReplayAllowance;
import dtn.policy.evaluation.fleet.ReplayCost;
import dtn.policy.evaluation.fleet.Routing;
import dtn.policy.learning.validation.Folds;
import dtn.policy.learning.validation.PacketSeries;
import dtn.policy.learning.validation.PredictionInterval;
import dtn.policy.trace.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Learns a fleet and finds what to expect of it. A {@link FleetDesign} ranks the nodes, a {@link FleetTuning} sets it to the
 * budget and the batteries, and a {@link FleetWalkForward} tries the two on later time, beside the {@link StockRouters}.
 */
public final class FleetLearning {
    private static final int TUNING_PACKETS = 1000;
    private static final int UNSEEN_PACKETS = 1500;
    private static final int PACKETS_PER_SOURCE = 10;

    /** On large logs there are fewer packets, so that flooding them takes about this many looks, down to a least number. */
    private static final double FLOODING_LOOKS = 3e7;

    private static final int FEWEST_PACKETS = 300;

    /** A fleet near flooding holds as many copies, and remembers several times as much about each. */
    private static final int MEMORY_MARGIN = 5;

    /** All the replays of one learning cost about as much as this many floodings of the unseen packets, and more under limits. */
    private static final int FLOODINGS = 10;

    private static final int FLOODINGS_UNDER_LIMITS = 25;

    private static final List<Integer> FRONTIER_EFFORTS = List.of(0, 4, 6, 8, 10, 12, 15, 19);

    /** Spray-and-wait has won if it leads by this many standard errors, and by this much. */
    private static final double SURE_ERRORS = 2;

    private static final double LEAST_LEAD = 0.005;

    private final FleetTask task;
    private final ReplayAllowance allowance;
    private final List<Long> foldStarts;
    private final FleetTrial unseen;
    private final double tuningPackets;

    /** The target was not reached on unseen time. */
    public static final class OutOfReachException extends RuntimeException {
        private static final long serialVersionUID = 1;

        public final double highestDelivery;

        OutOfReachException(double highestDelivery) {
            this.highestDelivery = highestDelivery;
        }
    }

    /** One kind of design with its validation, at the effort that was asked for. */
    private record Candidate(FleetWalkForward walk, double effort) {
        FleetOutcome outcome() {
            return walk.play(effort);
        }
    }

    /** The span must hold {@link Folds#MIN_DEADLINES}, and the task a source. */
    public FleetLearning(FleetTask task, ReplayAllowance allowance) {
        this.task = task;
        this.allowance = allowance;
        Deployment deployment = task.deployment();
        Set<Integer> sources = Set.copyOf(deployment.sources());
        foldStarts = Arrays.stream(Folds.starts(task.trace(), task.deadlineSeconds(), sources::contains))
                .distinct()
                .boxed()
                .toList();
        Span births = new Span(foldStarts.get(0), task.span().toMicros() - deployment.deadlineMicros());
        double wanted = Math.max(UNSEEN_PACKETS, PACKETS_PER_SOURCE * sources.size());
        FleetTrial full = FleetTrial.of(deployment, task.contacts(), births, wanted, allowance);
        ReplayCost flooding = full.cost(new Routing.Epidemic());
        double byWork = (double) full.packets() * FLOODING_LOOKS / flooding.trafficLooks();
        double byMemory = (double) full.packets() * flooding.shareWithinBytes(allowance.bytes() / MEMORY_MARGIN);
        double packets =
                Math.max(FEWEST_PACKETS, Math.min(Math.min(wanted, byMemory), Math.max(sources.size(), byWork)));
        unseen = FleetTrial.of(deployment, task.contacts(), births, packets, allowance);
        tuningPackets = Math.min(TUNING_PACKETS, packets);
    }

    /** About what all the replays take. */
    public ReplayCost cost() {
        return unseen.cost(new Routing.Epidemic())
                .times(task.deployment().isLimited() ? FLOODINGS_UNDER_LIMITS : FLOODINGS);
    }

    /**
     * The fleet that delivers the most within the budget and the nodes' limits, or the cheapest that reaches a target.
     *
     * @param budgetJoules the mean cost of a packet's copies, infinite if there is no budget
     * @throws OutOfReachException if no allowed effort reaches the target
     */
    public LearnedFleet learn(double budgetJoules, OptionalDouble target) {
        Candidate chosen = candidate(past -> FleetDesign.byReach(task, past), budgetJoules, target);
        StockRouters stock = new StockRouters(unseen);
        boolean onlyBatteries = budgetJoules == Double.POSITIVE_INFINITY && target.isEmpty();
        double lead = sprayLead(chosen.outcome(), stock, onlyBatteries);
        boolean likeSpray = false;
        if (lead > 0 || misses(chosen, target)) {
            Candidate spray = candidate(past -> FleetDesign.likeSpray(task.deployment()), budgetJoules, target);
            likeSpray = isBetter(spray, chosen, stock, target, onlyBatteries);
            chosen = likeSpray ? spray : chosen;
        }
        FleetOutcome outcome = chosen.outcome();
        if (misses(chosen, target)) {
            throw new OutOfReachException(outcome.delivery());
        }
        FleetTuning whole = chosen.walk.learnUntil(task.span().toMicros());
        FleetOutcome onSpan = whole.outcome(chosen.effort);
        return new LearnedFleet(
                whole.fleet(chosen.effort),
                onSpan.copyJoulesPerPacket(),
                unseen,
                outcome,
                PredictionInterval.of(outcome.delivery(), PacketSeries.of(onSpan, task.deployment())),
                frontier(chosen, stock),
                stock,
                comparedJoules(outcome, onlyBatteries),
                lead,
                likeSpray,
                WeakSpots.of(task, outcome, stock.epidemic().outcome(), allowance));
    }

    private Candidate candidate(Function<Span, FleetDesign> designer, double budgetJoules, OptionalDouble target) {
        FleetWalkForward.Learner learner =
                (past, guess) -> new FleetTuning(designer.apply(past), trialOf(past), budgetJoules, guess);
        FleetWalkForward walk = new FleetWalkForward(unseen, foldStarts, learner);
        if (target.isEmpty()) {
            return new Candidate(walk, FleetDesign.FLOODING);
        }
        double best = walk.bestEffort();
        boolean reaches = walk.play(best).delivery() >= target.getAsDouble();
        return new Candidate(walk, reaches ? walk.effortFor(target.getAsDouble(), best) : best);
    }

    /** A past of under two deadlines is cut into births and their lives all the same, and its packets are cut short. */
    private FleetTrial trialOf(Span past) {
        long room =
                Math.max(past.micros() / 2, past.micros() - task.deployment().deadlineMicros());
        return FleetTrial.of(
                task.deployment(),
                task.contacts().until(past.toMicros()),
                new Span(past.fromMicros(), past.fromMicros() + room),
                tuningPackets,
                allowance);
    }

    private static boolean misses(Candidate candidate, OptionalDouble target) {
        return candidate.outcome().delivery() < target.orElse(0);
    }

    private static double comparedJoules(FleetOutcome fleet, boolean onlyBatteries) {
        return onlyBatteries ? Double.POSITIVE_INFINITY : fleet.copyJoulesPerPacket();
    }

    private double sprayLead(FleetOutcome fleet, StockRouters stock, boolean onlyBatteries) {
        StockRouters.Mix spray = stock.sprayWithin(comparedJoules(fleet, onlyBatteries));
        double lead = spray.delivery() - fleet.delivery();
        PacketSeries own = PacketSeries.of(fleet, unseen.deployment());
        double error = spray.mean(outcome ->
                PacketSeries.of(outcome, unseen.deployment()).minus(own).standardError());
        return lead > Math.max(LEAST_LEAD, SURE_ERRORS * error) ? lead : 0;
    }

    /** Two fleets spend differently on unseen time, so each is measured against spray-and-wait at its own cost. */
    private static boolean isBetter(
            Candidate one, Candidate other, StockRouters stock, OptionalDouble target, boolean onlyBatteries) {
        if (misses(one, target) || misses(other, target)) {
            return one.outcome().delivery() > other.outcome().delivery();
        }
        Function<FleetOutcome, Double> gain = fleet -> fleet.delivery()
                - stock.sprayWithin(comparedJoules(fleet, onlyBatteries)).delivery();
        return gain.apply(one.outcome()) > gain.apply(other.outcome());
    }

    private List<FleetOutcome> frontier(Candidate chosen, StockRouters stock) {
        List<FleetOutcome> points = new ArrayList<>();
        // At its highest effort a fleet floods, and that has been played.
        Stream.concat(
                        unseen.thinned(FRONTIER_EFFORTS).map(chosen.walk::playUnbounded),
                        Stream.of(chosen.outcome(), stock.epidemic().outcome()))
                .sorted(Comparator.comparingDouble(FleetOutcome::copyJoulesPerPacket)
                        .thenComparingDouble(outcome -> -outcome.delivery()))
                .forEach(outcome -> {
                    if (points.isEmpty()
                            || outcome.delivery()
                                    > points.get(points.size() - 1).delivery()) {
                        points.add(outcome);
                    }
                });
        return points;
    }
}
