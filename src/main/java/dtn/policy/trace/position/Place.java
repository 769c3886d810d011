package dtn.policy.trace.position;

/**
 * Where a node is.
 *
 * @param first the latitude, or x in metres
 * @param second the longitude, or y in metres
 */
public record Place(String node, boolean inDegrees, double first, double second) {}
