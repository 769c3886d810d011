/** The command line: each command reads a request, asks the engine and prints the answer. */
@NullMarked
package dtn.policy.cli;

import org.jspecify.annotations.NullMarked;
