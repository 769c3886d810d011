package dtn.policy.forwarding;

import org.hipparchus.util.FastMath;

/** A token bucket of joules: it refills evenly, and holds no more than its capacity. */
public final class Battery implements EnergyAccount {
    private static final double MICROS_PER_DAY = 86_400e6;

    /** A battery of ten copies must pay for the tenth, whatever the subtractions have rounded off. */
    private static final double ROUNDING = 1e-9;

    private final double joulesPerDay;
    private final double capacityJoules;
    private double balanceJoules;
    private long atMicros;

    /** {@code joulesPerDay} is what signaling leaves, and drains the battery if it is negative. */
    public Battery(double joulesPerDay, double capacityJoules, double balanceJoules, long atMicros) {
        this.joulesPerDay = joulesPerDay;
        this.capacityJoules = capacityJoules;
        this.balanceJoules = balanceJoules;
        this.atMicros = atMicros;
    }

    /** A time before the last payment adds nothing. */
    public double balanceJoules(long nowMicros) {
        double refill = joulesPerDay * (double) Math.max(0, nowMicros - atMicros) / MICROS_PER_DAY;
        return Math.max(0, Math.min(capacityJoules, balanceJoules + refill));
    }

    @Override
    public boolean pay(Copy copy, Neighbour to, long nowMicros) {
        double left = balanceJoules(nowMicros) - to.copyJoules();
        if (left < -ROUNDING * to.copyJoules()) {
            return false;
        }
        balanceJoules = left;
        atMicros = Math.max(atMicros, nowMicros);
        return true;
    }

    @Override
    public double valueScale(double batteryExponent, long nowMicros) {
        if (batteryExponent == 0) {
            return 1;
        }
        double level = capacityJoules > 0 ? balanceJoules(nowMicros) / capacityJoules : 0;
        int whole = (int) batteryExponent;
        return whole == batteryExponent ? FastMath.pow(level, whole) : FastMath.pow(level, batteryExponent);
    }
}
