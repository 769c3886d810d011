package dtn.policy.trace.read;

import dtn.policy.trace.Trace;
import dtn.policy.trace.position.Place;
import dtn.policy.trace.read.options.Column;
import dtn.policy.trace.read.options.TraceFormat;
import dtn.policy.trace.read.options.TraceTimeUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A trace, and how its file was understood.
 *
 * @param columns numbered from 1
 * @param timeUnit absent when times are dates
 * @param sampleSeconds absent unless rows are samples
 * @param someFixes a sample of the positions, if there are any
 * @param warnings what was assumed, dropped or merged
 */
public record Reading(
        Trace trace,
        TraceFormat format,
        Map<Column, Integer> columns,
        @Nullable TraceTimeUnit timeUnit,
        @Nullable Double sampleSeconds,
        List<Place> someFixes,
        List<String> warnings) {}
