package dtn.policy.learning.fleet;

import dtn.policy.evaluation.fleet.FleetOutcome;
import dtn.policy.evaluation.fleet.ReplayCost;
import dtn.policy.evaluation.fleet.Routing;
import dtn.policy.trace.Micros;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The stock routers on the same unseen packets as a fleet, each with several settings. The best setting is picked on
 * those packets themselves, which can only favour the rival.
 */
public final class StockRouters {
    /** The looks that PRoPHET's tables may take for all its margins together. */
    private static final double TABLE_LOOKS = 1.2e9;

    private final Played direct;
    private final Played epidemic;
    private final List<Played> sprays;
    private final List<List<Played>> families = new ArrayList<>();
    private final boolean hasProphet;

    /** One setting of a scheme, and what it did. */
    public record Played(Routing routing, FleetOutcome outcome) {
        double joules() {
            return outcome.copyJoulesPerPacket();
        }
    }

    /** A share of the packets follows one setting, and the rest a cheaper one. Its figures are interpolated. */
    public record Mix(Played dearer, Played cheaper, double share) {
        static Mix only(Played played) {
            return new Mix(played, played, 1);
        }

        public double mean(ToDoubleFunction<FleetOutcome> figure) {
            return share * figure.applyAsDouble(dearer.outcome) + (1 - share) * figure.applyAsDouble(cheaper.outcome);
        }

        public double delivery() {
            return mean(FleetOutcome::delivery);
        }
    }

    StockRouters(FleetTrial unseen) {
        double deadline = Micros.toSeconds(unseen.deployment().deadlineMicros());
        int nodes = unseen.deployment().nodeCount();
        direct = play(unseen, Stream.of(new Routing.Direct())).get(0);
        epidemic = play(unseen, Stream.of(new Routing.Epidemic())).get(0);
        sprays = play(
                unseen,
                unseen.thinned(List.of(2, 3, 4, 6, 8, 16, 32, 64, 128))
                        .filter(copies -> copies <= 2 * nodes)
                        .map(Routing.Spray::new));
        families.add(sprays);
        families.add(play(
                unseen,
                unseen.thinned(List.of(1, 2, 4, 8))
                        .map(copies -> new Routing.Focus(copies, Routing.Focus.usualMarginSeconds(deadline)))));
        double unit = Routing.ByPredictability.usualTimeUnitSeconds(deadline);
        ReplayCost tables = ReplayCost.fixed(
                        unseen.deployment(), unseen.contacts(), new Routing.ByPredictability(0, unit))
                .times(unseen.phases().size());
        long margins =
                tables.fixedBytes() > unseen.allowance().bytes() / 2 ? 0 : (long) (TABLE_LOOKS / tables.fixedLooks());
        hasProphet = margins > 0;
        if (hasProphet) {
            families.add(play(
                    unseen,
                    DoubleStream.of(0, 0.1, 0.3, 0.03)
                            .limit(margins)
                            .sorted()
                            .mapToObj(margin -> new Routing.ByPredictability(margin, unit))));
        }
        families.add(play(unseen, Stream.of(new Routing.ByDelegation())));
    }

    private static List<Played> play(FleetTrial unseen, Stream<Routing> settings) {
        return settings.map(routing -> new Played(routing, unseen.play(routing)))
                .toList();
    }

    /** False where its tables would be too large. */
    public boolean hasProphet() {
        return hasProphet;
    }

    public Played direct() {
        return direct;
    }

    public Played epidemic() {
        return epidemic;
    }

    public List<Played> all() {
        return Stream.concat(Stream.of(direct, epidemic), families.stream().flatMap(List::stream))
                .toList();
    }

    /** The best of each tunable scheme for at most this cost of a packet's copies, which may be infinite. */
    public List<Mix> within(double joules) {
        return families.stream().map(family -> best(family, joules)).toList();
    }

    Mix sprayWithin(double joules) {
        return best(sprays, joules);
    }

    /** Over the settings that are cheap enough, and the mixes of a dearer one with one of those or with plain waiting. */
    private Mix best(List<Played> family, double joules) {
        List<Played> cheap = Stream.concat(family.stream(), Stream.of(direct))
                .filter(played -> played.joules() <= joules)
                .toList();
        Stream<Mix> alone = cheap.stream().filter(family::contains).map(Mix::only);
        Stream<Mix> mixed = family.stream()
                .filter(dearer -> dearer.joules() > joules)
                .flatMap(dearer -> cheap.stream()
                        .map(cheaper -> new Mix(
                                dearer, cheaper, (joules - cheaper.joules()) / (dearer.joules() - cheaper.joules()))));
        return Stream.concat(alone, mixed)
                .max(Comparator.comparingDouble(Mix::delivery))
                .orElseThrow();
    }
}
