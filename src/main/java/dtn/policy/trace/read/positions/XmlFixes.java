package dtn.policy.trace.read.positions;

import dtn.policy.trace.read.table.Layout;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.text.Row;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fixes in an XML file, as the rows of a table: node, time, and two coordinates. */
interface XmlFixes {
    /** Null at the end. */
    @Nullable
    Row next() throws IOException;

    /** The columns of the rows, given the first of them. Without a node, the file is one node's own. */
    Layout layout(Sample sample, List<String> warnings);
}
