package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.network.Radios;
import dtn.policy.simulation.AppliedRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Plays one rule on probe packets, for any starting value. It gives what a replay gives, but asks the rule about each
 * encounter only once. The rule must have no copy limits, and the timeouts of the task's classes.
 */
final class ProbeScorer {
    private final LearningTask task;
    private final List<ProbePacket> packets;
    private final Offer[][] offers;
    private final Radios radios;

    /** Per radio, one class that signals for as long as any of the rule's classes on it does. */
    private final List<Rule.ClassRule> signaling = new ArrayList<>();

    private final double[] signalsUntil;
    private final double[] signalingWatts;
    private final double[] copyJoules;

    /** Per relay, the number of the current play if the hand-over at its last encounter was tried and failed. */
    private final long[] failedIn;

    private long plays;

    /**
     * An encounter with the rule's answer: the value that a copy needs, and the factor on the value after it.
     *
     * @param neededFromHereOn the least that this or any later offer needs
     */
    private record Offer(
            ProbePacket.Encounter encounter, double neededValue, double valueFactor, double neededFromHereOn) {}

    ProbeScorer(LearningTask task, Rule rule, List<ProbePacket> packets) {
        this.task = task;
        this.packets = packets;
        radios = new Radios(task.network());
        signalsUntil = new double[radios.count()];
        signalingWatts = IntStream.range(0, radios.count())
                .mapToDouble(radio -> task.network().signalingWatts(radios.technology(radio)))
                .toArray();
        copyJoules = task.network().classes().stream()
                .mapToDouble(relays -> relays.technology().transmissionJoules())
                .toArray();
        failedIn = new long[task.nodeCount()];
        int[] ruleClassOf = ruleClasses(task, rule);
        offers = packets.stream()
                .map(packet -> offers(packet, rule, ruleClassOf))
                .toArray(Offer[][]::new);
        Map<String, List<Rule.Step>> stepsByRadio = new HashMap<>();
        task.relays()
                .map(relay -> ruleClassOf[relay])
                .distinct()
                .mapToObj(rule.classes()::get)
                .forEach(relays -> stepsByRadio
                        .computeIfAbsent(relays.technology(), name -> new ArrayList<>())
                        .addAll(relays.steps()));
        for (int radio = 0; radio < radios.count(); radio++) {
            List<Rule.Step> steps =
                    stepsByRadio.getOrDefault(radios.technology(radio).name(), List.of());
            signaling.add(Rule.ClassRule.of(task.network().classes().get(radios.classesOn(radio)[0]), latest(steps)));
        }
    }

    /** Per relay, the class that lists it, or else the one named like its own. */
    private static int[] ruleClasses(LearningTask task, Rule rule) {
        ToIntFunction<String> byId = rule.classOfNode();
        IntBinaryOperator byName = AppliedRule.byName(rule, task.network()).ruleClassOf();
        int[] classes = new int[task.nodeCount()];
        task.relays().forEach(relay -> {
            int listed = byId.applyAsInt(task.trace().nodes().id(relay));
            classes[relay] = listed != Rule.NO_CLASS
                    ? listed
                    : byName.applyAsInt(relay, task.roles().classOf(relay));
        });
        return classes;
    }

    private static Offer[] offers(ProbePacket packet, Rule rule, int[] ruleClassOf) {
        List<Offer> offers = new ArrayList<>();
        for (ProbePacket.Encounter met : packet.encounters()) {
            Rule.ClassRule relays = rule.classes().get(ruleClassOf[met.relay()]);
            double age = met.ageSeconds();
            if (relays.gives(age, Double.MAX_VALUE, 0, age == 0, met.draw())) {
                offers.add(new Offer(met, relays.minValueJoules(age), relays.valueAfter(age, 1), 0));
            }
        }
        offers.sort(Comparator.comparingDouble((Offer offer) -> offer.encounter.ageSeconds())
                .thenComparingDouble(Offer::neededValue));
        Offer[] ordered = new Offer[offers.size()];
        double least = Double.POSITIVE_INFINITY;
        for (int i = ordered.length - 1; i >= 0; i--) {
            Offer offer = offers.get(i);
            least = Math.min(least, offer.neededValue);
            ordered[i] = new Offer(offer.encounter, offer.neededValue, offer.valueFactor, least);
        }
        return ordered;
    }

    /** The steps that are the last for some value to pass, in order of age. */
    private static List<Rule.Step> latest(List<Rule.Step> steps) {
        Deque<Rule.Step> kept = new ArrayDeque<>();
        steps.stream()
                .sorted(Comparator.comparingDouble(Rule.Step::untilSeconds).reversed())
                .forEach(step -> {
                    if (kept.isEmpty()
                            || step.minValueJoules() < kept.getFirst().minValueJoules()) {
                        kept.addFirst(step);
                    }
                });
        return List.copyOf(kept);
    }

    /** The result if every packet starts at this value. */
    ProbeScore score(double value) {
        return outcomes(List.of(new Rule.Value(value, 1))).score();
    }

    ProbeOutcomes outcomes(List<Rule.Value> values) {
        ProbeOutcomes outcomes = new ProbeOutcomes(task.network(), packets.size());
        addTo(outcomes, 0, values);
        return outcomes;
    }

    /** Adds these packets to a longer series, in which the first has the number {@code first}. */
    void addTo(ProbeOutcomes outcomes, int first, List<Rule.Value> values) {
        for (Rule.Value value : values) {
            for (int packet = 0; packet < offers.length; packet++) {
                play(packet, value, outcomes, first + packet);
            }
        }
    }

    private void play(int packet, Rule.Value start, ProbeOutcomes outcomes, int number) {
        plays++;
        double value = start.joules();
        double joules = 0;
        double arrival = packets.get(packet).directAgeSeconds();
        int lastHopAttempts = 1;
        double lastHopJoules = 0;
        Arrays.fill(signalsUntil, task.deadlineSeconds());
        shortenSignaling(0, value);
        for (Offer offer : offers[packet]) {
            if (value <= offer.neededFromHereOn) {
                break;
            }
            ProbePacket.Encounter met = offer.encounter;
            boolean offered = !met.isRetry() || failedIn[met.relay()] == plays;
            if (!offered || value <= offer.neededValue) {
                failedIn[met.relay()] = 0;
                continue;
            }
            int relayClass = task.roles().classOf(met.relay());
            double price = copyJoules[relayClass];
            joules += price;
            outcomes.addAttempt(relayClass, met.succeeds(), start.share());
            if (!met.succeeds()) {
                failedIn[met.relay()] = plays;
                continue;
            }
            value *= offer.valueFactor;
            shortenSignaling(met.ageSeconds(), value);
            if (met.arrivalAgeSeconds() < arrival) {
                arrival = met.arrivalAgeSeconds();
                lastHopAttempts = met.deliveryAttempts();
                lastHopJoules = lastHopAttempts * price;
            }
        }
        for (int radio = 0; radio < signalsUntil.length; radio++) {
            double listening = signalingWatts[radio] * signalsUntil[radio];
            joules += listening;
            outcomes.addSignaling(radio, listening, start.share());
        }
        outcomes.noteCost(joules);
        if (arrival < ProbePacket.NEVER) {
            outcomes.addDelivery(number, arrival, lastHopAttempts, lastHopJoules, start.share());
        }
    }

    private void shortenSignaling(double ageSeconds, double value) {
        for (int radio = 0; radio < signalsUntil.length; radio++) {
            if (signalingWatts[radio] > 0) {
                double needed = Math.max(ageSeconds, signaling.get(radio).signalsUntil(value));
                signalsUntil[radio] = Math.min(signalsUntil[radio], needed);
            }
        }
    }
}
