package dtn.policy.api.trace;

import dtn.policy.evaluation.replay.NodeRoles;
import dtn.policy.network.RelayClass;
import dtn.policy.trace.Nodes;
import java.util.List;

/** Which nodes of a log may relay, in which classes. */
public interface RelaySelection {
    /** The names, technologies and timeouts. Sizes and rates are stand-ins, since the log has not been read. */
    List<RelayClass> outline();

    /** Per class, its nodes. Reports what does not fit the log. */
    List<List<Integer>> members(Nodes nodes);

    /** Reports classes that have nobody to relay. */
    void checkNotEmpty(NodeRoles roles);
}
