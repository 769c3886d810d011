package dtn.policy.optimization.plan;

import dtn.policy.forwarding.Rule;
import dtn.policy.network.ContactRates;
import dtn.policy.network.Network;
import dtn.policy.network.Radios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * Plays a plan contact by contact, the slow and obvious way. All packets share one timeline of instant contacts, and a
 * radio is paid for while any packet has it on, or all day if the plan says so.
 */
final class DaySimulation {
    final double[] deliveredPerDay;
    double joulesPerDay;

    private final Network network;
    private final Radios radios;
    private final SplittableRandom random;
    private final List<Contact> withSource = new ArrayList<>();
    private final List<NavigableSet<Double>> withSink = new ArrayList<>();
    private final List<List<double[]>> signaling = new ArrayList<>();

    private record Contact(double seconds, int node, int relayClass) {}

    /** Contacts go on for a day after the last birth, so that no packet is cut short. */
    DaySimulation(Plan plan, int days, long seed) {
        network = plan.flows().get(0).flow().network();
        radios = new Radios(network);
        random = new SplittableRandom(seed);
        double span = days * Plan.SECONDS_A_DAY;
        for (int c = 0; c < network.classes().size(); c++) {
            ContactRates rates = (ContactRates) network.classes().get(c).mobility();
            for (int i = 0; i < network.classes().get(c).nodes(); i++) {
                int relayClass = c;
                times(rates.sourcePerSecond(), span + Plan.SECONDS_A_DAY)
                        .forEach(t -> withSource.add(new Contact(t, withSink.size(), relayClass)));
                withSink.add(times(rates.sinkPerSecond(), span + Plan.SECONDS_A_DAY));
            }
        }
        withSource.sort(Comparator.comparingDouble(Contact::seconds));
        plan.radios()
                .forEach(use ->
                        signaling.add(new ArrayList<>(use.alwaysOn() ? List.of(new double[] {0, span}) : List.of())));
        deliveredPerDay = new double[plan.flows().size()];
        for (int f = 0; f < deliveredPerDay.length; f++) {
            Plan.FlowRule part = plan.flows().get(f);
            int next = 0;
            for (double birth : times(part.flow().packetsPerDay() / Plan.SECONDS_A_DAY, span)) {
                while (next < withSource.size() && withSource.get(next).seconds < birth) {
                    next++;
                }
                deliveredPerDay[f] += play(part.rule(), birth, next) ? 1.0 / days : 0;
            }
        }
        for (int radio = 0; radio < radios.count(); radio++) {
            joulesPerDay += radios.technology(radio).signalingJoulesPerSlot()
                    / network.slotSeconds()
                    * union(signaling.get(radio), span);
        }
        joulesPerDay /= days;
    }

    private boolean play(Rule rule, double birth, int firstContact) {
        double value = rule.startingValue(random.nextDouble());
        int[] attempts = new int[rule.classes().size()];
        double[] off = new double[radios.count()];
        Arrays.fill(off, rule.deadlineSeconds());
        switchOff(off, rule, 0, value);
        Set<Integer> met = new HashSet<>();
        boolean delivered = false;
        for (int i = firstContact;
                i < withSource.size() && withSource.get(i).seconds < birth + rule.deadlineSeconds();
                i++) {
            Contact contact = withSource.get(i);
            Rule.ClassRule relays = rule.classes().get(contact.relayClass);
            double age = contact.seconds - birth;
            if (met.add(contact.node) && relays.gives(age, value, attempts[contact.relayClass], false, 0)) {
                attempts[contact.relayClass]++;
                joulesPerDay += relays.copyJoules();
                Double arrival = withSink.get(contact.node).higher(contact.seconds);
                delivered |= arrival != null
                        && arrival
                                <= Math.min(birth + rule.deadlineSeconds(), contact.seconds + relays.timeoutSeconds());
                value = relays.valueAfter(age, value);
                switchOff(off, rule, age, value);
            }
        }
        for (int radio = 0; radio < off.length; radio++) {
            signaling.get(radio).add(new double[] {birth, birth + off[radio]});
        }
        return delivered;
    }

    private void switchOff(double[] off, Rule rule, double age, double value) {
        Arrays.setAll(
                off,
                radio -> Math.min(
                        off[radio],
                        Arrays.stream(radios.classesOn(radio))
                                .mapToDouble(
                                        c -> Math.max(age, rule.classes().get(c).signalsUntil(value)))
                                .max()
                                .orElseThrow()));
    }

    private NavigableSet<Double> times(double perSecond, double until) {
        TreeSet<Double> times = new TreeSet<>();
        for (double t = random.nextExponential() / perSecond; t < until; t += random.nextExponential() / perSecond) {
            times.add(t);
        }
        return times;
    }

    private static double union(List<double[]> stretches, double until) {
        stretches.sort(Comparator.comparingDouble(stretch -> stretch[0]));
        double covered = 0;
        double end = 0;
        for (double[] stretch : stretches) {
            covered += Math.max(0, Math.min(until, stretch[1]) - Math.max(end, stretch[0]));
            end = Math.max(end, stretch[1]);
        }
        return covered;
    }
}
