package dtn.policy.evaluation.multihop;

import dtn.policy.evaluation.Method;
import dtn.policy.network.Policy;
import dtn.policy.numerics.CommonRandomNumbers;
import dtn.policy.numerics.Exponentials;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;

/**
 * Scores a group by sampling. All policies see the same draws (common random numbers).
 *
 * @param runs at least 2
 */
record MonteCarlo(ClassGroup group, Sample sample, int runs) implements GroupModel {
    /** What starting a run and recording it cost for each member, in events. */
    private static final int RUN_OVERHEAD = 5;

    private static final double WORK_PER_CURVE_POINT = 0.5;

    /** Each batch walks all slots. This is far above that cost, so that a work limit bounds their arrays too. */
    private static final int WORK_PER_SLOT = 500;

    private static final int SLOTS_PER_EVENT = 16;
    private static final int EVENTS_BETWEEN_CLOCK_READS = 4096;

    /** Independent sets of draws. A policy is never scored on those that chose it. */
    enum Sample {
        SEARCH(1),
        CALIBRATION(2),
        SCORE(3);

        private final long seed;

        Sample(long seed) {
            this.seed = seed;
        }
    }

    /** The work of one run, in the unit of {@link MultiHopScorer#work}. */
    static double runWork(ClassGroup group, Policy part) {
        SourceSchedule schedule = new SourceSchedule(group, part);
        double sourceCopies = 0;
        for (int m = 0; m < group.size(); m++) {
            double offered = group.members.get(m).nodes() * Exponentials.chance(schedule.total(m));
            sourceCopies += Math.min(offered, part.copyLimit(m));
        }
        double events = (group.hasTimeouts() ? 2 : 1) * group.reach(sourceCopies) + schedule.pieceCount();
        return RUN_OVERHEAD * group.size() + events * (3 + group.size()) / 4;
    }

    /** The work of closing a batch of runs. In the smallest samples each run is a batch. */
    static int batchWork(ClassGroup group) {
        return group.slotted ? group.size() * (group.slotsBy(group.horizonSeconds) / SLOTS_PER_EVENT) : 0;
    }

    /** The work of one score. */
    static double work(ClassGroup group, Policy part, int runs, int curvePoints) {
        return group.slotted
                ? runs * runWork(group, part)
                        + (double) WORK_PER_SLOT * group.size() * group.slotsBy(group.horizonSeconds)
                : runs * (runWork(group, part) + WORK_PER_CURVE_POINT * curvePoints);
    }

    @Override
    public GroupScore score(Policy part, double[] curveSeconds, TimeLimit timeLimit) {
        SourceSchedule schedule = new SourceSchedule(group, part);
        double offers = schedule.total();
        if (offers == 0) {
            return GroupScore.nothing(Method.MONTE_CARLO, group, curveSeconds.length);
        }
        SellkeSampler sampler = new SellkeSampler(group, part, schedule);
        DeliveryEstimator sink = group.slotted
                ? new SlottedEstimator(group, offers, curveSeconds, runs)
                : new ContinuousTimeEstimator(group, offers, curveSeconds);
        double anyCopy = Exponentials.chance(offers);
        double weight = anyCopy / runs;
        double[] sourceCopies = new double[group.size()];
        double[] relayCopies = new double[group.size()];
        RunningVariance joules = new RunningVariance();
        int batchWork = batchWork(group);
        long events = EVENTS_BETWEEN_CLOCK_READS;
        for (int run = 0; run < runs; run++) {
            if (events >= EVENTS_BETWEEN_CLOCK_READS) {
                OutOfTimeException.check(timeLimit);
                events = 0;
            }
            sampler.draw(CommonRandomNumbers.key(sample.seed, run));
            sink.add(sampler.byClass);
            double runJoules = 0;
            for (int m = 0; m < sourceCopies.length; m++) {
                ClassCarriers relays = sampler.byClass[m];
                sourceCopies[m] += weight * relays.sourceCopies;
                relayCopies[m] += weight * (relays.takenSeconds.size() - relays.sourceCopies);
                runJoules += relays.member.copyJoules() * relays.sourceCopies;
                events += RUN_OVERHEAD + relays.takenSeconds.size();
            }
            joules.add(anyCopy * runJoules);
            events += batchWork;
        }
        return new GroupScore(Method.MONTE_CARLO, sink.result(), sourceCopies, relayCopies, joules.varianceOfMean());
    }
}
