/** Networks, policies, and what a policy delivers and costs. Values arrive here already validated. */
@NullMarked
package dtn.policy.model;

import org.jspecify.annotations.NullMarked;
