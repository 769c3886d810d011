/** The chance that one packet costs more than a budget. */
@NullMarked
package dtn.policy.model.risk;

import org.jspecify.annotations.NullMarked;
