package dtn.policy.api.trace;

import dtn.policy.api.network.TechnologySpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields that say which part each node of a trace plays, as fit and replay have them in common. */
interface NodeRoleFields extends SpanFields {
    double deadlineSeconds();

    @Nullable
    Double slotSeconds();

    List<String> sources();

    List<String> sinks();

    @Nullable
    List<TraceClassSpec> classes();

    @Nullable
    List<TechnologySpec> technologies();

    @Nullable
    Boolean countDirectContacts();

    @Nullable
    ReadingSpec reading();

    /** Only a replay has packets. */
    default @Nullable Double packetBytes() {
        return null;
    }
}
