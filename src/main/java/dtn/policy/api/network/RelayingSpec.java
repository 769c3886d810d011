package dtn.policy.api.network;

import static dtn.policy.api.json.Bounded.By.MAX_CLASSES;
import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.json.Bounded;
import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Range;
import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.message.Names;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Relaying;
import dtn.policy.network.RelayingFaults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("Lets relays pass the packet on among themselves. Thresholds and the budget still govern only the source.")
public record RelayingSpec(
        @Doc("The most transfers in a delivery, the last one to the sink included. Default: no limit (epidemic).")
        @Range(min = 1)
        @Nullable
        Integer maxHops,

        @Doc("Whether classes on one technology exchange the packet. Default false.") @Nullable
        Boolean acrossClasses,

        @Doc("Pairs of classes that meet at a given rate.") @Bounded(MAX_CLASSES) @Nullable
        List<PairRate> contactRates) {

    /** Also checks that the rate of every pair that meets is known. {@code at} is the place of this object. */
    public Relaying toRelaying(Network network, ValidationContext at) {
        Relaying relaying =
                resolve(network.classes().stream().map(RelayClass::name).toList(), at);
        if (at.isSound()
                && network.classes().stream()
                        .noneMatch(c -> c.technology().name().isEmpty())) {
            RelayingFaults.of(network, relaying)
                    .forEach(fault -> at.below(fault.pointer()).fault(fault.detail()));
        }
        // The order of the pairs means nothing, and must not change an id.
        List<Relaying.PairRate> sorted = new ArrayList<>(relaying.contactRates());
        sorted.sort(Comparator.comparingInt(Relaying.PairRate::first).thenComparingInt(Relaying.PairRate::second));
        return new Relaying(relaying.maxHops(), relaying.acrossClasses(), sorted);
    }

    /** Only turns names into indices, for routes whose contacts do not come from rates. */
    public Relaying resolve(List<String> classNames, ValidationContext at) {
        Map<String, Integer> indices = new LinkedHashMap<>();
        for (int c = 0; c < classNames.size(); c++) {
            indices.putIfAbsent(classNames.get(c), c);
        }
        List<Relaying.PairRate> pairs = new ArrayList<>();
        for (PairRate pair : requireNonNullElse(contactRates, List.<PairRate>of())) {
            pairs.add(pair.resolve(indices, at.field("contactRates").index(pairs.size())));
        }
        return new Relaying(
                requireNonNullElse(maxHops, Relaying.EPIDEMIC), requireNonNullElse(acrossClasses, false), pairs);
    }

    @Doc("How often a node of one class meets a node of another, or of the same.")
    public record PairRate(
            @Doc("Two class names.") @Bounded(MAX_CLASSES) List<String> between,

            @Doc("The rate for one pair of nodes.") @Range(max = Ranges.MAX_PER_SECOND)
            double contactRatePerSecond) {

        private Relaying.PairRate resolve(Map<String, Integer> indices, ValidationContext at) {
            if (between.size() != 2) {
                at.field("between")
                        .fault("The list has " + between.size() + " entries. Give two class names, or one name twice.");
                return new Relaying.PairRate(0, 0, 0);
            }
            int first = index(0, indices, at);
            int second = index(1, indices, at);
            return new Relaying.PairRate(Math.min(first, second), Math.max(first, second), contactRatePerSecond);
        }

        private int index(int end, Map<String, Integer> indices, ValidationContext at) {
            Integer index = indices.get(between.get(end));
            if (index == null) {
                at.field("between").index(end).fault(Names.unknown("class", between.get(end), indices.keySet()));
            }
            return requireNonNullElse(index, 0);
        }
    }
}
