/** Numerical building blocks that know nothing of networks. */
@NullMarked
package dtn.policy.numerics;

import org.jspecify.annotations.NullMarked;
