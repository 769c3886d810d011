package dtn.policy.trace;

/** A stretch of a trace's clock. */
public record Span(long fromMicros, long toMicros) {

    public static Span ofSeconds(double fromSeconds, double toSeconds) {
        return new Span(Micros.of(fromSeconds), Micros.of(toSeconds));
    }

    public double fromSeconds() {
        return Micros.toSeconds(fromMicros);
    }

    public double toSeconds() {
        return Micros.toSeconds(toMicros);
    }

    public long micros() {
        return toMicros - fromMicros;
    }

    public double seconds() {
        return Micros.toSeconds(micros());
    }
}
