package dtn.policy.learning.rule;

/** How far a learned rule goes when its budget would pay for more. */
public enum Spending {
    /** It buys no copy, since no relay meets the sink, or none meets the source. */
    NONE,
    /** It stops where further copies are forecast to add little, and added nothing in the past. */
    THRIFTY,
    /** It goes on until every relay that the source meets gets a copy. */
    FULL
}
