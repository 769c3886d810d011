package dtn.policy.web.trace;

import dtn.policy.web.json.Doc;
import org.jspecify.annotations.Nullable;

@Doc("Needed only if the file is ambiguous.")
record SummaryRequest(@Nullable ReadingSpec reading) {}
