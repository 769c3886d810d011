package dtn.policy.numerics;

/** The moment at which a computation must stop. Searches ask inside their loops; tests pass a counting one. */
@FunctionalInterface
public interface TimeLimit {
    TimeLimit NONE = () -> false;

    boolean passed();

    static TimeLimit after(double seconds) {
        long start = System.nanoTime();
        long nanos = (long) (seconds * 1e9);
        return () -> System.nanoTime() - start >= nanos;
    }

    /** Passes when either does. */
    default TimeLimit or(TimeLimit other) {
        return () -> passed() || other.passed();
    }

    /** The same limit, which remembers whether it has stopped any work. */
    default Latch latched() {
        return new Latch(this);
    }

    /** For loops whose steps are quicker than reading the clock: it is read at every 1,024th call. For one thread. */
    default TimeLimit sparingly() {
        int[] calls = {0};
        return () -> ++calls[0] % 1024 == 0 && passed();
    }

    /** A limit that stays passed once it has said so. For one thread. */
    final class Latch implements TimeLimit {
        private final TimeLimit clock;
        private boolean passed;

        private Latch(TimeLimit clock) {
            this.clock = clock;
        }

        @Override
        public boolean passed() {
            passed = passed || clock.passed();
            return passed;
        }

        /** Whether {@link #passed} was ever true. It does not read the clock, so work that ended in time stays so. */
        public boolean stoppedWork() {
            return passed;
        }
    }
}
