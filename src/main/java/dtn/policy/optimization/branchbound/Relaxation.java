package dtn.policy.optimization.branchbound;

import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An optimistic stand-in for a set of policies, in which the best choice at a given price of energy is easy to find.
 * For every policy in the set and every price, some choice has at least the policy's value − price·joules.
 *
 * <p>It is a workspace for one search: each call acts on what the calls before it left.
 *
 * @param <R> a restriction of the set
 */
public interface Relaxation<R> {

    /** Narrows the set of all policies to those that meet the restrictions. False if none is left. */
    boolean restrictTo(List<R> restrictions);

    /** Drops the kept choices. Once both sides are kept again, prices lie between theirs. */
    void forget();

    /** Chooses what maximises value − price·joules. At an infinite price, that is the least energy. */
    Outcome choose(double price);

    /** Keeps the last choice as the one on this side of the goal's boundary. */
    void keep(Side side);

    /** Roughly how much the kept choices overstate value − price·joules. */
    double looseness(double price);

    /** Brings that down towards {@code allowance}. False if nothing could be tightened. */
    boolean tighten(double price, double allowance, TimeLimit timeLimit);

    /** Whether it has taken all the memory that it may. The search then ends with the bound it has. */
    boolean isFull();

    /** Makes a real policy near the mix of the kept choices. Returns its outcome, or null if it fails the goal. */
    @Nullable
    Outcome round(Mix mix);

    /** The policy that the last {@link #round} made. */
    Policy rounded();

    /** After a {@link #round}: two restrictions that together leave every policy in, or null if none would help. */
    @Nullable
    Branch<R> branch(Mix mix);

    /** Short of the goal's boundary, or past it. */
    enum Side {
        LEAN,
        RICH
    }

    /** Two restrictions, the more promising one first. */
    record Branch<R>(R first, R second) {
        public static <R> Branch<R> of(R down, R up, boolean upFirst) {
            return upFirst ? new Branch<>(up, down) : new Branch<>(down, up);
        }
    }
}
