package dtn.policy.cli;

import dtn.policy.api.json.InvalidInputException;
import dtn.policy.api.limits.TooLargeException;
import dtn.policy.network.NotDoableException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;

/** Tells the user why a command failed, and picks the exit code. */
final class ExitCodes {
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;
    static final int CANNOT_BE_MET = 3;

    private ExitCodes() {}

    static int report(Exception failure, PrintWriter err) {
        if (failure instanceof InvalidInputException invalid) {
            invalid.faults()
                    .forEach(fault -> err.println(AnswerTable.plain(
                            (fault.pointer().isEmpty() ? "" : fault.pointer() + ": ") + fault.detail())));
            return BAD_INPUT;
        }
        if (failure instanceof TooLargeException || failure instanceof NotDoableException) {
            err.println(AnswerTable.plain(String.valueOf(failure.getMessage())));
            return failure instanceof TooLargeException ? BAD_INPUT : CANNOT_BE_MET;
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            err.println(AnswerTable.plain(String.valueOf(failure.getMessage())));
        } else {
            failure.printStackTrace(err);
        }
        return FAILURE;
    }
}
