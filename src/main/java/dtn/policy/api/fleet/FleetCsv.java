package dtn.policy.api.fleet;

import dtn.policy.api.json.JsonOutput;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Schemes and their nodes as one table, by RFC 4180. Columns are named like the JSON fields, and {@code row} tells the kinds apart. */
final class FleetCsv {
    private static final List<String> SETTINGS = List.of("scheme", "copies", "margin", "timeUnitSeconds");

    private static final List<String> COLUMNS = List.of("""
            row scheme copies margin timeUnitSeconds share id group deliveryProbability standardError meanDelaySeconds
            meanCopies copyJoulesPerPacket joulesPerPacket joulesPerDay carriedPackets unsentForEnergy unsentForRoom
            unsentForTime flatShare warning
            """.split("\\s+"));

    /**
     * What a spreadsheet would run as a formula, or turn into a number, a date or a truth value. A whole number of up to
     * eleven digits is shown as it was typed, and is left alone so that it still matches the log.
     */
    private static final Pattern REINTERPRETED = Pattern.compile("(?isu)(?![1-9]\\d{0,10}\\z|0\\z)"
            + "(?:[^\\p{L}].*|true|false|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*[-/ .]*\\d.*)");

    private final StringBuilder text = new StringBuilder();

    FleetCsv() {
        line(COLUMNS);
    }

    void scheme(String kind, FleetSchemeReport scheme) {
        row(kind, JsonOutput.MAPPER.valueToTree(scheme));
    }

    void frontierPoint(FleetResponse.FleetFrontierPoint point) {
        ObjectNode fields = JsonOutput.MAPPER.valueToTree(point);
        row("frontier", fields.put("scheme", "fleet").put("copyJoulesPerPacket", point.budgetJoules()));
    }

    void nodes(FleetSchemeReport scheme, List<FleetNodeReport> nodes) {
        ObjectNode settings = JsonOutput.MAPPER.<ObjectNode>valueToTree(scheme).retain(SETTINGS);
        nodes.forEach(node ->
                row("node", JsonOutput.MAPPER.<ObjectNode>valueToTree(node).setAll(settings)));
    }

    FleetCsv warnings(List<String> warnings) {
        warnings.forEach(
                warning -> row("warning", JsonOutput.MAPPER.createObjectNode().put("warning", warning)));
        return this;
    }

    String text() {
        return text.toString();
    }

    private void row(String kind, ObjectNode fields) {
        fields.put("row", kind);
        line(COLUMNS.stream().map(column -> cell(fields.path(column))).toList());
    }

    private static String cell(JsonNode value) {
        if (value.isString()) {
            return REINTERPRETED.matcher(value.asString()).matches() ? "'" + value.asString() : value.asString();
        }
        return value.isNumber() ? JsonOutput.MAPPER.writeValueAsString(value) : "";
    }

    private void line(List<String> cells) {
        text.append(CSVFormat.RFC4180.format(cells.toArray())).append("\r\n");
    }
}
