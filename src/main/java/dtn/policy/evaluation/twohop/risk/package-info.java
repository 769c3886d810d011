/** The chance that one packet costs more than a budget. */
@NullMarked
package dtn.policy.evaluation.twohop.risk;

import org.jspecify.annotations.NullMarked;
