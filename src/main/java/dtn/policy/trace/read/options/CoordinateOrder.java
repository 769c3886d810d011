package dtn.policy.trace.read.options;

/** Which comes first in a pair of degrees that has no names. */
public enum CoordinateOrder {
    LATITUDE_FIRST,
    LONGITUDE_FIRST
}
