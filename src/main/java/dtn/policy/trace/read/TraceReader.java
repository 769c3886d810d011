package dtn.policy.trace.read;

import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.Trace;
import dtn.policy.trace.read.bytes.TraceFile;
import dtn.policy.trace.read.contacts.ContactRowReader;
import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.Column;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.plans.CommandPlanReader;
import dtn.policy.trace.read.plans.JsonObjects;
import dtn.policy.trace.read.plans.JsonPlanReader;
import dtn.policy.trace.read.positions.PositionLog;
import dtn.policy.trace.read.positions.PositionRowReader;
import dtn.policy.trace.read.store.PartClocks;
import dtn.policy.trace.read.store.TraceBuilder;
import dtn.policy.trace.read.table.Layout;
import dtn.policy.trace.read.table.Notes;
import dtn.policy.trace.read.table.PartReading;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.text.Line;
import dtn.policy.trace.read.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the parts of a log into one trace. The first lines of a part choose its reader: {@link JsonPlanReader}, {@link
 * CommandPlanReader}, or for a table {@link ContactRowReader} or {@link PositionRowReader}. Each reads in one pass, straight
 * into the arrays that all parts share.
 */
public final class TraceReader {
    private final ReadOptions options;
    private final TraceBuilder builder;
    private final PositionLog positions;
    private final PartClocks clocks;

    private TraceReader(List<TraceFile> parts, ReadOptions options) {
        this.options = options;
        builder = new TraceBuilder(parts.get(0).limits());
        positions = new PositionLog(builder, options, parts.get(0).limits());
        clocks = new PartClocks(builder.store());
    }

    /**
     * Reads the parts, of which there is at least one. The layout that it reports is the first part's.
     *
     * @throws BadTraceException for a bad row, or a layout that is unknown or ambiguous
     * @throws TraceLimits.ExceededException for too many nodes or contacts
     */
    public static Reading read(List<TraceFile> parts, ReadOptions options, TimeLimit timeLimit) {
        return new TraceReader(parts, options).readAll(parts, timeLimit);
    }

    private Reading readAll(List<TraceFile> parts, TimeLimit timeLimit) {
        List<PartReading> readings = new ArrayList<>();
        for (TraceFile part : parts) {
            int firstFix = positions.tracks().count();
            builder.store().startPart();
            try {
                readings.add(readPart(part));
            } catch (BadTraceException bad) {
                throw bad.inPart(readings.size() + 1, parts.size(), "");
            }
            if (parts.size() > 1) {
                clocks.add(builder.store().sortPart(), positions.tracks().timesFrom(firstFix));
            }
            OutOfTimeException.check(timeLimit);
        }
        List<String> warnings = warningsOf(readings);
        clocks.compare(warnings);
        positions.toContacts(timeLimit, warnings);
        Trace trace = builder.build(
                options.mergeGapSeconds(),
                options.needsContact() || positions.tracks().count() == 0);
        warnings.addAll(builder.notes().warnings());
        PartReading first = readings.get(0);
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        first.columns().forEach((column, index) -> columns.put(column, index + 1));
        return new Reading(
                trace,
                first.format(),
                columns,
                first.timeUnit(),
                first.sampleSeconds(),
                positions.preview(),
                List.copyOf(warnings));
    }

    private PartReading readPart(TraceFile file) {
        try (InputStream in = file.open()) {
            if (JsonObjects.recognises(in)) {
                return new JsonPlanReader(builder, options).read(in);
            }
            Lines lines = new Lines(in);
            PartReading reading = readLines(lines, file.lines());
            builder.notes().add(Notes.Note.WINDOWS_TEXT, lines.windowsLines());
            return reading;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PartReading readLines(Lines lines, int lineCount) throws IOException {
        List<Line> firstLines = lines.sample();
        if (firstLines.isEmpty()) {
            throw new BadTraceException("The file is empty.");
        }
        if (CommandPlanReader.recognises(firstLines)) {
            return new CommandPlanReader(builder, options).read(lines);
        }
        Sample sample = Sample.of(firstLines);
        List<String> warnings = new ArrayList<>();
        Layout layout = LayoutDetector.detect(sample, options, warnings);
        if (layout.rows() == Layout.Rows.FIXES) {
            positions.tracks().reserve(lineCount);
            return new PositionRowReader(positions, builder.notes(), sample, layout, options, warnings).read(lines);
        }
        builder.store().reserve(lineCount);
        return new ContactRowReader(builder, sample, layout, options, warnings).read(lines);
    }

    /** With several parts, each warning stands once and names those of which it holds. */
    private static List<String> warningsOf(List<PartReading> readings) {
        Map<String, List<String>> partsByWarning = new LinkedHashMap<>();
        for (int part = 0; part < readings.size(); part++) {
            for (String warning : readings.get(part).warnings()) {
                partsByWarning
                        .computeIfAbsent(warning, unused -> new ArrayList<>())
                        .add(String.valueOf(part + 1));
            }
        }
        List<String> warnings = new ArrayList<>();
        partsByWarning.forEach((warning, parts) -> warnings.add(
                parts.size() == readings.size()
                        ? warning
                        : (parts.size() == 1 ? "Part " : "Parts ") + String.join(", ", parts) + ": " + warning));
        return warnings;
    }
}
