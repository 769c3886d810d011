/** What a forwarding rule delivers and costs on Poisson contacts. */
@NullMarked
package dtn.policy.evaluation.rule;

import org.jspecify.annotations.NullMarked;
