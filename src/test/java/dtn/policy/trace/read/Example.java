package dtn.policy.trace.read;

import dtn.policy.trace.read.options.TraceFormat;
import java.util.List;
import java.util.stream.Collectors;

/** The same five contacts in each layout. Cells are written with bars between them, and an empty header is none. */
enum Example {
    ONE(TraceFormat.ONE, " ", "", """
            100.00|CONN|1|2|up
            120.00|CONN|3|1|up
            140.00|CONN|1|2|down
            140.00|CONN|3|1|down
            200.00|CONN|2|4|up
            220.00|CONN|2|4|down
            400.00|CONN|1|2|up
            420.00|CONN|1|2|down
            500.00|CONN|3|4|up
            520.00|CONN|3|4|down"""),
    HAGGLE(TraceFormat.HAGGLE, "\t", "", """
            1|2|100|140|1|0
            1|2|400|420|2|260
            3|1|120|140|1|0
            2|4|200|220|1|0
            3|4|500|520|1|0"""),
    SOCIOPATTERNS(TraceFormat.SOCIOPATTERNS, "\t", "", """
            120|1|2|NUR|MED
            140|1|2|NUR|MED
            140|3|1|PAT|NUR
            220|2|4|MED|NUR
            420|1|2|NUR|MED
            520|3|4|PAT|NUR"""),
    DURATIONS(TraceFormat.CSV, ",", "", """
            1|2|100|40
            3|1|120|20
            2|4|200|20
            1|2|400|20
            3|4|500|20"""),
    SAMPLES(TraceFormat.CSV, ",", "|contact_time|day|id1|id2", """
            0|120|1|1|2
            1|140|1|1|2
            2|140|1|3|1
            3|220|1|2|4
            4|420|1|1|2
            5|520|1|3|4"""),
    INTERVALS(TraceFormat.CSV, ",", "node_a|node_b|start_seconds|end_seconds", """
            1|2|100.0|140.0
            3|1|120.0|140.0
            2|4|200.0|220.0
            1|2|400.0|420.0
            3|4|500.0|520.0"""),
    DATES(TraceFormat.CSV, "\t", "Start time|End time|Source|Target", """
            1970-01-01T00:01:40Z|1970-01-01T00:02:20Z|1|2
            1970-01-01T01:02:00+01:00|1970-01-01T01:02:20+01:00|3|1
            1970-01-01T00:03:20.000Z|1970-01-01T00:03:40.000Z|2|4
            1970-01-01 00:06:40|1970-01-01 00:07:00|1|2
            1970-01-01T00:08:20Z|1970-01-01T00:08:40Z|3|4""");

    static final List<String> CONTACTS =
            List.of("1 2 100 140", "1 2 400 420", "1 3 120 140", "2 4 200 220", "3 4 500 520");

    final TraceFormat format;
    final String separator;
    final String header;
    final String rows;

    Example(TraceFormat format, String separator, String header, String rows) {
        this.format = format;
        this.separator = separator;
        this.header = header;
        this.rows = rows;
    }

    String text() {
        return withBars().replace("|", separator);
    }

    String withBars() {
        return withHeader(rows.lines().toList());
    }

    String withHeader(List<String> lines) {
        return (header.isEmpty() ? "" : header + "\n") + lines.stream().collect(Collectors.joining("\n", "", "\n"));
    }
}
