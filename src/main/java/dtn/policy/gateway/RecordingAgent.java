package dtn.policy.gateway;

import dtn.policy.api.message.Messages;
import dtn.policy.gateway.control.Account;
import dtn.policy.gateway.control.Controller;
import dtn.policy.gateway.daemon.Bundle;
import dtn.policy.gateway.daemon.Decision;
import dtn.policy.gateway.daemon.RoutingAgent;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Passes the daemon's calls on to the controller, and writes the contacts and what an operator should know. */
final class RecordingAgent implements RoutingAgent {
    private final Controller controller;
    private final String node;
    private final ContactLog contacts;
    private final boolean verbose;
    private final Consumer<String> log;
    private final AtomicLong lateDecisions = new AtomicLong();
    private String lastReport = "";

    RecordingAgent(Controller controller, String node, ContactLog contacts, boolean verbose, Consumer<String> log) {
        this.controller = controller;
        this.node = node;
        this.contacts = contacts;
        this.verbose = verbose;
        this.log = log;
    }

    @Override
    public Decision decide(Bundle bundle, Predicate<String> reachable) {
        return controller.decide(bundle, reachable);
    }

    @Override
    public void transferEnded(String bundleId, String peer, boolean succeeded) {
        controller.transferEnded(bundleId, peer, succeeded);
        if (verbose) {
            log.accept((succeeded ? "Sent " : "Failed to send ") + bundleId + " to " + peer + ".");
        }
    }

    @Override
    public void decisionWasLate(String bundleId) {
        controller.decisionWasLate(bundleId);
        lateDecisions.incrementAndGet();
    }

    @Override
    public void peersInRange(Set<String> peers) {
        controller.peersInRange(peers);
        contacts.record(node, peers);
    }

    /** Logs the account, if anything has changed. */
    synchronized void report() {
        Account account = controller.account();
        String report = "Bundles held: " + controller.held().size() + ". Own packets: " + account.packets()
                + ". Attempts: " + account.attempts() + ", for " + Messages.rounded(account.spentJoules())
                + " J. Value scale: " + Messages.rounded(controller.valueScale()) + ". Late answers: " + lateDecisions
                + ".";
        if (!report.equals(lastReport)) {
            log.accept(report);
        }
        lastReport = report;
    }
}
