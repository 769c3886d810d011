package dtn.policy.trace.read.positions;

import dtn.policy.trace.read.bytes.LogPart;
import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.Column;
import dtn.policy.trace.read.options.TraceFormat;
import dtn.policy.trace.read.table.Layout;
import dtn.policy.trace.read.table.Notes;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.text.Dates;
import dtn.policy.trace.read.text.Line;
import dtn.policy.trace.read.text.Row;
import dtn.policy.trace.read.text.XmlStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The track points of a GPX file. A device adds a track for each trip, so the file is one node. But if two of its tracks cover the same
 * time, or it has no name, each track is a node and is known by the track's name.
 */
final class GpxFixes implements XmlFixes {
    private static final int MAX_TRACKS = 100_000;
    private static final int MAX_NAME_CHARS = 200;

    private final XmlStream xml;
    private final Notes notes;
    private final boolean byTrack;
    private String track = "";
    private int tracks;

    private GpxFixes(XmlStream xml, Notes notes, boolean byTrack) {
        this.xml = xml;
        this.notes = notes;
        this.byTrack = byTrack;
    }

    /** Goes through the file once beforehand, to see when its tracks are. */
    static GpxFixes of(XmlStream xml, LogPart part, Notes notes) throws IOException {
        Map<String, DoubleSummaryStatistics> times = new HashMap<>();
        try (InputStream in = part.open();
                XmlStream ahead = new XmlStream(in)) {
            GpxFixes fixes = new GpxFixes(ahead, new Notes(), true);
            for (Row row = fixes.next(); row != null; row = fixes.next()) {
                times.computeIfAbsent(row.cell(0), unused -> new DoubleSummaryStatistics())
                        .accept(Dates.epochSeconds(row.cell(1)));
                if (times.size() > MAX_TRACKS) {
                    throw row.fault("the file has over " + MAX_TRACKS + " tracks. Send a part of it.");
                }
            }
        }
        if (times.isEmpty()) {
            throw new BadTraceException(
                    "The GPX file has no track point with a time. Routes and waypoints are not read: export the recorded track.");
        }
        List<DoubleSummaryStatistics> inOrder = times.values().stream()
                .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
                .toList();
        boolean atOnce = IntStream.range(1, inOrder.size())
                .anyMatch(i -> inOrder.get(i).getMin() < inOrder.get(i - 1).getMax()
                        || inOrder.get(i).getMin() == inOrder.get(i - 1).getMin());
        return new GpxFixes(xml, notes, atOnce || part.name().isEmpty());
    }

    @Override
    public Layout layout(Sample sample, List<String> warnings) {
        if (byTrack) {
            warnings.add("Each track of the GPX file was read as a node, with the track's name as its id.");
        }
        return Layout.inOrder(
                TraceFormat.CSV, byTrack ? Column.NODE : null, Column.TIME, Column.LATITUDE, Column.LONGITUDE);
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (xml.next()) {
            if (xml.starts("trk")) {
                track = "track-" + ++tracks;
            } else if (xml.ends("name") && xml.depth() == 2 && !xml.text().isEmpty()) {
                track = StringUtils.truncate(xml.text(), MAX_NAME_CHARS);
            } else if (xml.starts("trkpt")) {
                Row point = point();
                if (!point.cell(1).isEmpty()) {
                    return point;
                }
                notes.add(Notes.Note.UNTIMED);
            }
        }
        return null;
    }

    private Row point() throws IOException {
        Line line = xml.line();
        String latitude = xml.attribute("lat");
        String longitude = xml.attribute("lon");
        String time = "";
        int depth = xml.depth();
        while (xml.next() && xml.depth() >= depth) {
            time = xml.ends("time") && xml.depth() == depth ? xml.text() : time;
        }
        return new Row(line, List.of(byTrack ? track : "", time, latitude, longitude));
    }
}
