package dtn.policy.simulation;

/** The nodes that take part, numbered from 0. A packet's own source and sink never act as its relays. */
public final class Roster {
    private final int nodeCount;
    private final int[][] relaysByClass;
    private final boolean directContacts;

    /**
     * Keeps the arrays, which must not change afterwards.
     *
     * @param relaysByClass per class, its nodes; a node is in at most one class
     * @param directContacts whether a contact of source and sink delivers the packet
     */
    public Roster(int nodeCount, int[][] relaysByClass, boolean directContacts) {
        this.nodeCount = nodeCount;
        this.relaysByClass = relaysByClass;
        this.directContacts = directContacts;
    }

    int nodeCount() {
        return nodeCount;
    }

    int[] relaysOf(int relayClass) {
        return relaysByClass[relayClass];
    }

    boolean directContacts() {
        return directContacts;
    }
}
