/** The field's stock routers, to compare a fleet with. Each instance belongs to one node. */
@NullMarked
package dtn.policy.forwarding.stock;

import org.jspecify.annotations.NullMarked;
