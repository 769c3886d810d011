package dtn.policy.trace.read;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Recognises logs of where nodes were, which are easily sent in place of logs of whom they met. */
final class Positions {
    private static final List<List<String>> COORDINATES = List.of(
            List.of("x", "y"),
            List.of("posx", "posy"),
            List.of("xpos", "ypos"),
            List.of("xm", "ym"),
            List.of("lat", "lon"),
            List.of("lat", "lng"),
            List.of("lat", "long"),
            List.of("latitude", "longitude"),
            List.of("easting", "northing"));

    private Positions() {}

    /** Call it once no header has named two nodes: contacts may well come with the place where they happened. */
    static void refuse(Sample sample) {
        if (namesCoordinates(sample) || isMovementScript(sample) || hasFractionalIds(sample) || isTimeByNode(sample)) {
            throw new BadTraceException("The file seems to hold positions, not contacts. Turn it into rows of two "
                    + "nodes and the times when they were within radio range. If it does hold contacts, set columns.");
        }
    }

    private static boolean namesCoordinates(Sample sample) {
        return sample.headings().stream()
                .map(row -> row.cells().stream()
                        .map(cell -> Heading.of(cell).name())
                        .toList())
                .anyMatch(names -> COORDINATES.stream().anyMatch(names::containsAll));
    }

    /** The movement files of ns-2, GPX tracks and well-known-text points. */
    private static boolean isMovementScript(Sample sample) {
        return sample.rows().stream()
                .map(row -> row.line().text())
                .anyMatch(text -> text.contains("$node_(") || text.contains("<trkpt") || text.contains("POINT("));
    }

    /** Two neighbouring columns of fractions, one of them where every layout without a header has a node id. */
    private static boolean hasFractionalIds(Sample sample) {
        return hasFractions(sample, 1) && (hasFractions(sample, 0) || hasFractions(sample, 2));
    }

    private static boolean hasFractions(Sample sample, int column) {
        return Arrays.stream(sample.values(column)).anyMatch(value -> Math.abs(value % 1) > 0);
    }

    /** Rows of time, node, x, y: each node once at each time, where contacts would repeat some pairs and skip most. */
    private static boolean isTimeByNode(Sample sample) {
        if (!sample.holdsTimes(2) || !sample.holdsTimes(3)) {
            return false;
        }
        if (IntStream.of(0, 1).anyMatch(column -> hasFractions(sample, column) || holdsDates(sample, column))) {
            return hasFractions(sample, 2) && hasFractions(sample, 3);
        }
        long first = sample.distinct(0);
        long second = sample.distinct(1);
        long rows = sample.data().size();
        long pairs = sample.data().stream()
                .map(row -> row.cells().subList(0, 2))
                .distinct()
                .count();
        boolean everyNodeEveryTime = Math.min(first, second) >= 2
                && rows == pairs
                && (rows == first * second || (rows > 100 && rows > first * second - Math.max(first, second)));
        return everyNodeEveryTime && (rows >= 12 || (hasFractions(sample, 2) && hasFractions(sample, 3)));
    }

    private static boolean holdsDates(Sample sample, int column) {
        return Dates.isDate(sample.data().get(0).cell(column));
    }
}
