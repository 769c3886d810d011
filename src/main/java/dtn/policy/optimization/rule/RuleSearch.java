package dtn.policy.optimization.rule;

import static java.util.Objects.requireNonNull;

import dtn.policy.evaluation.rule.RuleModel;
import dtn.policy.forwarding.Rule;
import dtn.policy.network.Network;
import dtn.policy.network.Radios;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Aim;
import dtn.policy.optimization.rule.RuleDesign.IdleRadio;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best of the rules that backward passes suggest, by their sampled value curves. Most networks have just one
 * such rule. Others have a few: see {@link RuleDesign}, and {@link #withoutARadio}.
 *
 * <p>Every method throws {@link OutOfTimeException} once the time is up.
 */
final class RuleSearch {
    private static final int TRACE_SAMPLES = 14;

    /** Signaling is costly where a whole deadline of it costs this share of a copy. */
    private static final double COSTLY = 0.1;

    private static final int MOST_RADIOS_LEFT_OUT = 4;

    /** Steps are dropped if they ask for this many times the highest starting value. Pacing gets the room below. */
    private static final double OUT_OF_REACH = 100;

    private final RuleModel model;

    private final TimeLimit timeLimit;
    private final Map<Rule, ValueCurve> curves = new LinkedHashMap<>();

    private boolean designed;
    private @Nullable RuleDesign design;

    RuleSearch(RuleModel model, TimeLimit timeLimit) {
        this.model = model;
        this.timeLimit = timeLimit;
    }

    private @Nullable RuleDesign design() {
        if (!designed) {
            design = RuleDesign.of(model, timeLimit).orElse(null);
            designed = true;
        }
        return design;
    }

    /** Points that the rules reach, from no energy up to many copies. */
    List<TradeOff> frontier(double highestDelivery) {
        RuleDesign design = design();
        if (design == null) {
            return List.of();
        }
        curve(design, Double.POSITIVE_INFINITY, IdleRadio.STAYS_ON).trace(TRACE_SAMPLES, highestDelivery);
        return curves.values().stream()
                .flatMap(curve -> curve.hull().stream())
                .map(probe -> TradeOff.of(probe.outcome()))
                .toList();
    }

    Optional<ScoredRule> best(Aim aim, double maxStandardError) {
        RuleDesign design = design();
        if (design == null) {
            return Optional.empty();
        }
        ValueCurve first = curve(design, Double.POSITIVE_INFINITY, IdleRadio.STAYS_ON);
        Map<ValueCurve, ValueCurve.Bracket> aimed = new LinkedHashMap<>(Map.of(first, first.aimAt(aim)));
        double topValue = requireNonNull(aimed.get(first)).high().value();
        Stream<ValueCurve> others = Stream.concat(Stream.of(design), withoutARadio())
                .flatMap(each -> Arrays.stream(IdleRadio.values()).map(idle -> curve(each, topValue, idle)));
        Stream.concat(others, Stream.of(curve(design, 0, IdleRadio.STAYS_ON)))
                .forEach(curve -> aimed.computeIfAbsent(curve, unaimed -> unaimed.aimAt(aim)));
        Map.Entry<ValueCurve, ValueCurve.Bracket> best = Collections.max(
                aimed.entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().score()));
        return new ValueMix(model, best.getKey(), aim, maxStandardError, timeLimit)
                .settle(best.getValue())
                .map(scored -> new ScoredRule(trimmed(scored.rule()), scored.evaluation()));
    }

    private ValueCurve curve(RuleDesign from, double topValue, IdleRadio idle) {
        return curves.computeIfAbsent(from.rule(topValue, idle), rule -> new ValueCurve(model, rule, from, timeLimit));
    }

    /** The pass counts on switching radios freely, so it may lean on a costly one that is better left off for good. */
    private Stream<RuleDesign> withoutARadio() {
        Radios radios = model.radios();
        Network network = model.network();
        return IntStream.range(0, radios.count() > 1 && radios.count() <= MOST_RADIOS_LEFT_OUT ? radios.count() : 0)
                .filter(radio -> model.signalingWatts(radio) * network.deadlineSeconds()
                        > COSTLY * radios.technology(radio).transmissionJoules())
                .mapToObj(radio -> network.withClasses(network.classes().stream()
                        .map(relays ->
                                relays.technology().equals(radios.technology(radio)) ? relays.withNodes(0) : relays)
                        .toList()))
                .flatMap(fewer -> RuleDesign.of(new RuleModel(fewer), timeLimit).stream());
    }

    private static Rule trimmed(Rule rule) {
        double reach = OUT_OF_REACH * rule.highestValue();
        return rule.withSteps(relays -> {
            double until = relays.signalsUntil(reach);
            return relays.steps().stream()
                    .filter(step -> step.untilSeconds() <= until)
                    .toList();
        });
    }
}
