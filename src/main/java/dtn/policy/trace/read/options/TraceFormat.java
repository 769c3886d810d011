package dtn.policy.trace.read.options;

/** The families of layouts. */
public enum TraceFormat {
    /** The ONE simulator's events: time, CONN, two nodes, up or down. */
    ONE,
    /** Two nodes, start, end, and any further columns. */
    HAGGLE,
    /** Time, two nodes and optionally their roles, sampled every 20 seconds. */
    SOCIOPATTERNS,
    /** Any other layout: tables with any separator, contact plans and positions. Released clients know no further value. */
    CSV
}
