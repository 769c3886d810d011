package dtn.policy.network;

import org.hipparchus.special.elliptic.legendre.LegendreEllipticIntegral;

/** Contact rates of two nodes that move at random in an area. */
public final class Geometry {
    /** Random waypoint crowds the middle of the area, which raises the rate (Groenevelt, Nain and Koole, 2005). */
    private static final double WAYPOINT_FACTOR = 1.3683;

    /** The same constant as the paper prints it. */
    private static final double PUBLISHED_WAYPOINT_FACTOR = 1.3693;

    private Geometry() {}

    /** λ = 2ιRV/A and d = πR/(2V) for mean relative speed V. ι is 1 when one of the two stands still. */
    public static ContactRates exact(double rangeMeters, double areaSquareMeters, double speed, double otherSpeed) {
        double relative = meanRelativeSpeed(speed, otherSpeed);
        if (relative == 0) {
            return new ContactRates(0, 0, 0);
        }
        double crowding = speed > 0 && otherSpeed > 0 ? WAYPOINT_FACTOR : 1;
        double rate = 2 * crowding * rangeMeters * relative / areaSquareMeters;
        return new ContactRates(rate, rate, Math.PI * rangeMeters / (2 * relative));
    }

    /** λ = 8ιRv/A with instant contacts, as published: π times the rate that simulation measures. */
    public static ContactRates published(double rangeMeters, double areaSquareMeters, double speed) {
        double rate = 8 * PUBLISHED_WAYPOINT_FACTOR * rangeMeters * speed / areaSquareMeters;
        return new ContactRates(rate, rate, 0);
    }

    /** V = (2/π)(u+v)·E(4uv/(u+v)²), the mean over a uniform angle between the two headings. */
    private static double meanRelativeSpeed(double u, double v) {
        double sum = u + v;
        if (u == 0 || v == 0) {
            return sum;
        }
        double parameter = 4 * (u / sum) * (v / sum);
        return 2 / Math.PI * sum * (parameter >= 1 ? 1 : LegendreEllipticIntegral.bigE(parameter));
    }
}
