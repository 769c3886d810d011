package dtn.policy.trace.read.text;

/** A line of the file that is not blank, with its number from 1. */
public record Line(int number, String text) {

    /** Also true of the code fence around a pasted table, and of the line that tells Excel the separator. */
    public boolean isComment() {
        char first = text.charAt(0);
        return first == '#'
                || first == '%'
                || text.startsWith("//")
                || text.startsWith("\"#")
                || text.startsWith("```")
                || (number == 1 && text.regionMatches(true, 0, "sep=", 0, 4));
    }

    public Line uncommented() {
        return new Line(number, text.replaceFirst("^[#%/]+ *", ""));
    }
}
