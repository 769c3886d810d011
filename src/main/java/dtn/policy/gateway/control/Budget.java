package dtn.policy.gateway.control;

/**
 * Holds the mean cost of a packet to a budget, by a token bucket whose level sets the price of energy.
 *
 * <p>Each new packet pays its budget into the account, and each attempt takes its cost out. The balance may fall to
 * minus one reserve, and no attempt is made that would take it lower. It may rise to one reserve plus the budgets of
 * the <em>open</em> packets, which are those that can still get copies. So, whatever the contacts, all packets together
 * cost at most their budgets and one reserve, and any period costs at most two reserves more than the budgets of the
 * packets that were open in it.
 *
 * <p>That floor alone would spend everything on whoever comes first. So the level between floor and ceiling also
 * scales the packets' starting values, as a virtual queue does in Lyapunov optimisation: an emptying account leaves
 * only the best copies worth giving. The scale applies to the packets already held too, so it acts without delay.
 */
public final class Budget {
    /** Counts what is spent, and changes no decision. */
    public static final Budget NONE = new Budget(0, false);

    /** Two reserves are 5% of the budgets of 1,000 packets. */
    private static final int RESERVE_PACKETS = 25;

    /** The scale is the odds of the level to this power: 1 at half full, 1/9 at a quarter, 9 at three quarters. */
    private static final double STEEPNESS = 2;

    /** Savings are not burnt on copies that are worth less than this fraction of what the rule asks for. */
    private static final double MAX_SCALE = 100;

    private final double packetJoules;
    private final boolean binding;

    private Budget(double packetJoules, boolean binding) {
        this.packetJoules = packetJoules;
        this.binding = binding;
    }

    public static Budget perPacket(double joules) {
        return new Budget(joules, true);
    }

    Account afterNewPacket(Account account) {
        return new Account(
                account.packets() + 1,
                account.attempts(),
                account.spentJoules(),
                account.balanceJoules() + packetJoules);
    }

    Account afterAttempt(Account account, double joules) {
        return new Account(
                account.packets(),
                account.attempts() + 1,
                account.spentJoules() + joules,
                account.balanceJoules() - (binding ? joules : 0));
    }

    /** The bounds of the account at one moment. A reserve is at least half a copy, or a small budget would buy none. */
    Bucket bucket(int openPackets, double dearestCopyJoules) {
        double reserve = Math.max(RESERVE_PACKETS * packetJoules, packetJoules > 0 ? dearestCopyJoules / 2 : 0);
        return new Bucket(-reserve, reserve + openPackets * packetJoules);
    }

    /** The budget between a floor and a ceiling of the balance. */
    final class Bucket {
        private final double floorJoules;
        private final double ceilingJoules;

        private Bucket(double floorJoules, double ceilingJoules) {
            this.floorJoules = floorJoules;
            this.ceilingJoules = ceilingJoules;
        }

        /** The account without the savings that lapse. */
        Account capped(Account account) {
            return binding && account.balanceJoules() > ceilingJoules
                    ? new Account(account.packets(), account.attempts(), account.spentJoules(), ceilingJoules)
                    : account;
        }

        boolean affords(Account account, double joules) {
            return !binding || joules <= 0 || account.balanceJoules() - joules >= floorJoules;
        }

        /** What a packet's starting value is multiplied by. It is above 0, so that a free copy is still given. */
        double valueScale(Account account) {
            if (!binding) {
                return 1;
            }
            double below = Math.max(0, account.balanceJoules() - floorJoules);
            double above = ceilingJoules - account.balanceJoules();
            return above > 0 ? Math.min(MAX_SCALE, Math.max(1e-100, Math.pow(below / above, STEEPNESS))) : MAX_SCALE;
        }

        /**
         * What one packet may cost at steps that ask for no value, where the scale would change nothing: its own budget
         * and more as the account fills. This lowers a copy limit for all packets, which delivers more than leaving
         * some with no copy.
         */
        double allowanceJoules(Account account) {
            return binding ? packetJoules * (1 + valueScale(account)) : Double.POSITIVE_INFINITY;
        }
    }
}
