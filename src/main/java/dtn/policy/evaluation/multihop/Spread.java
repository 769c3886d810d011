package dtn.policy.evaluation.multihop;

import dtn.policy.network.Policy;
import dtn.policy.numerics.CommonRandomNumbers;
import dtn.policy.numerics.Exponentials;
import java.util.stream.IntStream;

/**
 * Draws how the packet spreads through a group, given that the source hands over at least one copy.
 *
 * <p>It uses Sellke's construction (1983): each relay has an exponential resistance, and gets the packet once the
 * pressure on it, the integral of its contact rate with all who would give it, passes that. A run costs one event a
 * copy, where following contacts would cost one for each pair of nodes. Under a slightly different policy the same
 * resistances give slightly different times, so differences between policies have little noise.
 *
 * <p>The chance of no copy at all is known exactly. Leaving those runs out removes most of the noise, both when
 * delivery is rare and when it is almost sure.
 */
final class Spread {
    final Herd[] herds;

    private final Group group;
    private final Policy part;
    private final SourceSchedule schedule;
    private final double[][] sourcePressure;
    private final double[] atBirth;

    /** Per member, −ln of the chance that the source would never offer it a copy. */
    private final double[] offers;

    /** Per member, the chance that the source would offer it one, and the chance for it or any later member. */
    private final double[] offered;

    private final double[] anyOfferedFrom;
    private double now;
    private long waiting;

    Spread(Group group, Policy part, SourceSchedule schedule) {
        this.group = group;
        this.part = part;
        this.schedule = schedule;
        herds = group.members.stream()
                .map(member -> new Herd(member, group.relayRates(member)))
                .toArray(Herd[]::new);
        sourcePressure = IntStream.range(0, schedule.pieceCount())
                .mapToObj(schedule::perSecond)
                .toArray(double[][]::new);
        atBirth =
                IntStream.range(0, herds.length).mapToDouble(schedule::atBirth).toArray();
        offers = new double[herds.length];
        offered = new double[herds.length];
        anyOfferedFrom = new double[herds.length];
        double sum = 0;
        for (int m = herds.length - 1; m >= 0; m--) {
            offers[m] = herds[m].member.nodes() * schedule.total(m);
            sum += offers[m];
            offered[m] = Exponentials.chance(offers[m]);
            anyOfferedFrom[m] = Exponentials.chance(sum);
        }
    }

    /** Leaves the run that a key stands for in {@link #herds}. */
    void draw(long key) {
        reset(key);
        for (int m = 0; m < herds.length; m++) {
            burst(herds[m], atBirth[m]);
        }
        for (int piece = 0; piece < sourcePressure.length && waiting > 0; piece++) {
            for (int m = 0; m < herds.length; m++) {
                herds[m].sourcePressure = herds[m].copiesLeft > 0 ? sourcePressure[piece][m] : 0;
            }
            runUntil(schedule.endSeconds(piece));
        }
    }

    /** Draws each member's lowest resistance, one after another, given that some relay's is within the source's reach. */
    private void reset(long key) {
        now = 0;
        waiting = 0;
        boolean reached = false;
        for (int m = 0; m < herds.length; m++) {
            Herd herd = herds[m];
            herd.reset(CommonRandomNumbers.key(key, herd.member.classIndex()), part.copyLimit(m));
            double lot = herd.draws.nextDouble();
            double share = reached ? 0 : offered[m] / anyOfferedFrom[m];
            double lowest;
            if (reached) {
                lowest = Exponentials.minusLogMiss(lot);
            } else if (lot < share) {
                lowest = Exponentials.minusLogMiss(lot * anyOfferedFrom[m]);
                reached = true;
            } else {
                lowest = offers[m] + Exponentials.minusLogMiss((lot - share) / (1 - share));
            }
            herd.resistance = lowest / herd.waiting;
            waiting += herd.waiting;
        }
    }

    private void burst(Herd herd, double pressure) {
        double left = pressure;
        while (herd.copiesLeft > 0 && herd.resistance < left) {
            left -= herd.resistance;
            herd.sourceCopies++;
            herd.copiesLeft--;
            take(herd, 1);
        }
        herd.resistance -= herd.copiesLeft > 0 ? left : 0;
    }

    private void runUntil(double endSeconds) {
        while (waiting > 0) {
            double wait = endSeconds - now;
            int next = -1;
            boolean drops = false;
            for (int m = 0; m < herds.length; m++) {
                Herd herd = herds[m];
                double pressure = herd.sourcePressure + herd.relayPressure;
                if (herd.resistance < pressure * wait && pressure > 0) {
                    wait = Math.max(0, herd.resistance / pressure);
                    next = m;
                    drops = false;
                }
                if (herd.nextDropSeconds - now < wait) {
                    wait = herd.nextDropSeconds - now;
                    next = m;
                    drops = true;
                }
            }
            for (Herd herd : herds) {
                herd.resistance -= (herd.sourcePressure + herd.relayPressure) * wait;
            }
            if (next < 0) {
                now = endSeconds;
                return;
            }
            now += wait;
            if (drops) {
                herds[next].dropSpreader();
                press(herds[next], -1);
            } else {
                takeFromAnyone(herds[next]);
            }
        }
    }

    /** The giver is drawn in proportion to the pressure that it puts on the taker. */
    private void takeFromAnyone(Herd herd) {
        double pressure = herd.sourcePressure + herd.relayPressure;
        double lot = herd.draws.nextDouble() * pressure - herd.sourcePressure;
        if (herd.sourcePressure > 0) {
            herd.sourceCopies += herd.sourcePressure / pressure;
        }
        if (lot < 0) {
            herd.copiesLeft--;
            herd.sourcePressure = herd.copiesLeft > 0 ? herd.sourcePressure : 0;
        }
        take(herd, lot < 0 || group.epidemic() ? 1 : 1 + giversLevel(herd, lot));
    }

    private int giversLevel(Herd taker, double lot) {
        double left = lot;
        int level = 1;
        for (int m = 0; m < herds.length && left >= 0; m++) {
            int spreaders = herds[m].spreaders();
            double rate = taker.relayRates[m];
            if (spreaders > 0 && rate > 0) {
                level = herds[m].levelOf(Math.min(spreaders - 1, (int) (left / rate)));
                left -= spreaders * rate;
            }
        }
        return level;
    }

    private void take(Herd herd, int level) {
        herd.take(now);
        waiting--;
        if (level < group.lastLevel) {
            double lifeStart = group.slotted ? Math.floor(now / group.slotSeconds) * group.slotSeconds : now;
            herd.addSpreader(level, lifeStart + herd.member.lifeSeconds());
            press(herd, 1);
        }
    }

    private void press(Herd givers, int addedSpreaders) {
        for (int m = 0; m < herds.length; m++) {
            double pressure = herds[m].relayPressure + addedSpreaders * givers.relayRates[m];
            herds[m].relayPressure = pressure > 0 ? pressure : 0;
        }
    }
}
