package dtn.policy.numerics;

import org.hipparchus.special.Beta;
import org.hipparchus.util.FastMath;

/** The number of relays, out of many, that have had a copy. */
public final class Binomials {
    private Binomials() {}

    /** ln C(nodes, chosen). */
    public static double logWays(int nodes, int chosen) {
        return chosen == 0 || chosen == nodes
                ? 0
                : -FastMath.log(nodes + 1.0) - Beta.logBeta(chosen + 1.0, nodes - chosen + 1.0);
    }

    /** The chance that at least {@code least} of the nodes succeed. */
    public static double atLeast(int least, int nodes, double chance) {
        if (least <= 0 || least > nodes) {
            return least <= 0 ? 1 : 0;
        }
        return chance <= 0 || chance >= 1
                ? Math.min(1, chance)
                : Beta.regularizedBeta(chance, least, nodes - least + 1.0);
    }
}
