package dtn.policy.trace.read.positions;

import dtn.policy.trace.read.bytes.LogPart;
import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.options.TraceFormat;
import dtn.policy.trace.read.table.Layout;
import dtn.policy.trace.read.table.PartReading;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.text.Lines;
import dtn.policy.trace.read.text.Row;
import dtn.policy.trace.read.text.Separator;
import dtn.policy.trace.read.text.XmlStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads GPX and SUMO's floating-car data, by handing their fixes to the reader of tables. */
public final class PositionXmlReader {
    private PositionXmlReader() {}

    public static PartReading read(InputStream in, LogPart part, PositionLog log, ReadOptions options)
            throws IOException {
        try (XmlStream xml = new XmlStream(in)) {
            XmlFixes fixes = byRoot(xml, part, log, options);
            Sample sample = sample(fixes);
            List<String> warnings = new ArrayList<>();
            if (!options.columns().isEmpty()) {
                warnings.add("columns was ignored, because XML says what each value is.");
            }
            Layout layout = fixes.layout(sample, warnings);
            PositionRowReader rows = new PositionRowReader(log, sample, layout, options, warnings);
            rows.start(part);
            sample.rows().forEach(rows::add);
            for (Row row = fixes.next(); row != null; row = fixes.next()) {
                rows.add(row);
            }
            log.endPart();
            return new PartReading(TraceFormat.CSV, Map.of(), rows.unit(), null, warnings);
        }
    }

    private static XmlFixes byRoot(XmlStream xml, LogPart part, PositionLog log, ReadOptions options)
            throws IOException {
        if (!xml.next() || !(xml.starts("gpx") || xml.starts("fcd-export"))) {
            throw new BadTraceException(
                    "The file is XML, but neither GPX nor SUMO's floating-car data (fcd-export). Send one of those, or a table.");
        }
        PositionColumns.requireRange(options);
        return xml.starts("gpx") ? GpxFixes.of(xml, part, log.builder().notes()) : new SumoFixes(xml, options);
    }

    private static Sample sample(XmlFixes fixes) throws IOException {
        List<Row> rows = new ArrayList<>();
        int chars = 0;
        for (Row row = fixes.next(); row != null; row = fixes.next()) {
            rows.add(row);
            chars += row.cells().stream().mapToInt(String::length).sum();
            if (rows.size() == Lines.SAMPLE_LINES || chars > Lines.SAMPLE_CHARS) {
                break;
            }
        }
        return new Sample(Separator.COMMA, rows, rows);
    }
}
