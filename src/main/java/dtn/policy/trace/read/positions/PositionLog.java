package dtn.policy.trace.read.positions;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Micros;
import dtn.policy.trace.position.Proximity;
import dtn.policy.trace.position.Tracks;
import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.options.TraceLimits;
import dtn.policy.trace.read.store.NodeTable;
import dtn.policy.trace.read.store.RowStore;
import dtn.policy.trace.read.store.TraceBuilder;
import dtn.policy.trace.read.table.Notes;
import dtn.policy.trace.read.text.Row;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The fixes of all parts together, since each vehicle may have a file of its own. At the end they become contacts. */
public final class PositionLog {
    /** By default a gap is long if it is this many times the usual time between fixes, within the two bounds. */
    private static final int STEPS_IN_GAP = 5;

    private static final long SHORTEST_GAP_MICROS = Micros.of(60);
    private static final long LONGEST_GAP_MICROS = Micros.of(3 * 3600);

    private final TraceBuilder builder;
    private final Tracks tracks = new Tracks();

    /** All that have a fix. Only those with a contact become nodes of the trace. */
    private final NodeTable movers;

    /** By lower and then higher node. One large map would need twice its memory at once to grow. */
    private final IntObjectHashMap<IntIntHashMap> lastRowOfPair = new IntObjectHashMap<>();

    private final BitSet met = new BitSet();
    private @Nullable Boolean inDegrees;

    public PositionLog(TraceBuilder builder, TraceLimits limits) {
        this.builder = builder;
        movers = new NodeTable(limits.nodes());
    }

    public Tracks tracks() {
        return tracks;
    }

    /** Call it before a part's fixes. */
    public void startPart(boolean degrees) {
        if (inDegrees != null && inDegrees != degrees) {
            throw new BadTraceException(
                    "One part has positions in metres, and another latitudes and longitudes. Use one kind.");
        }
        inDegrees = degrees;
    }

    public int node(Row row, String id) {
        return movers.add(row, id, "");
    }

    public void toContacts(ReadOptions options, TimeLimit timeLimit, List<String> warnings) {
        Double range = options.rangeMeters();
        if (inDegrees == null || range == null) {
            if (range != null || options.maxGapSeconds() != null) {
                warnings.add(
                        "rangeMeters and maxGapSeconds were ignored, because the rows were read as contacts. If they are positions, set columns.");
            }
            return;
        }
        builder.store().lowerLimit(tracks.count());
        int conflicts = tracks.sort(movers.count());
        if (conflicts > tracks.count()) {
            throw new BadTraceException(
                    "Most fixes put a node in a second place at the same time. Check that the columns hold the node itself and the whole time, and set columns.");
        }
        builder.notes().add(Notes.Note.CONFLICTING_FIX, conflicts);
        long step = tracks.usualStepMicros()
                .orElseThrow(
                        () -> new BadTraceException(
                                "No node has positions at two different times. Check which columns hold the node and the time, and set columns."));
        Double given = options.maxGapSeconds();
        long maxGap = given != null
                ? Micros.of(given)
                : Math.max(SHORTEST_GAP_MICROS, Math.min(LONGEST_GAP_MICROS, STEPS_IN_GAP * step));
        int gaps = tracks.gapsOver(maxGap);
        String ofGaps = String.format(
                Locale.ROOT,
                "Gaps of over %s between a node's fixes, in which it meets nobody: %,d. Set maxGapSeconds to change that.",
                Micros.text(maxGap),
                gaps);
        Proximity.find(tracks, range, maxGap, timeLimit, this::addPiece);
        if (builder.store().count() == 0) {
            throw new BadTraceException(
                    movers.count() == 1
                            ? "The positions are all of one node, and a contact takes two. Send the others too, in this part or in further ones."
                            : "No two of the " + movers.count()
                                    + " nodes come within rangeMeters of each other. Check the range and the columns."
                                    + (gaps > 0 ? " " + ofGaps : ""));
        }
        if (gaps > 0) {
            warnings.add(ofGaps);
        }
        builder.notes().add(Notes.Note.NEVER_IN_RANGE, movers.count() - met.cardinality());
    }

    /** Joins the pieces of a contact at once, so that the limit counts contacts and not fixes. */
    private void addPiece(int node, int other, long fromMicros, long toMicros) {
        RowStore store = builder.store();
        if (!lastRowOfPair.containsKey(node)) {
            lastRowOfPair.put(node, new IntIntHashMap());
        }
        IntIntHashMap lastRows = lastRowOfPair.get(node);
        int row = lastRows.getOrDefault(other, -1);
        if (row >= 0 && fromMicros <= store.end(row)) {
            store.set(row, store.pair(row), store.start(row), Math.max(toMicros, store.end(row)));
        } else {
            store.add(ContactTable.pair(inTrace(node), inTrace(other)), fromMicros, toMicros);
            lastRows.put(other, store.count() - 1);
        }
    }

    private int inTrace(int mover) {
        met.set(mover);
        return builder.nodeTable().addChecked(movers.id(mover));
    }
}
