package dtn.policy.gateway;

import dtn.policy.gateway.control.Controller;
import dtn.policy.gateway.control.ControllerState;
import dtn.policy.gateway.control.StateChange;
import dtn.policy.gateway.daemon.Daemon;
import dtn.policy.gateway.journal.Journal;
import dtn.policy.gateway.rules.RuleKeeper;
import dtn.policy.network.NotDoableException;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Keeps a {@link Controller} connected to a daemon. Decisions are made on the connection's thread. Everything that
 * waits for the network runs on other threads: polling the peers, saving and deleting bundles, and fetching rules.
 */
public final class Gateway {
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration UPKEEP = Duration.ofMillis(250);
    private static final Duration REPORT = Duration.ofMinutes(1);
    private static final int UPKEEPS_PER_LISTING = 20;

    private final Daemon daemon;
    private final GatewaySettings settings;
    private final Controller controller;
    private final ContactLog contacts;
    private final BundleSpool spool;
    private final Consumer<String> log;
    private boolean hasConnected;
    private boolean deletingWasRefused;
    private String lastTrouble = "";

    private Gateway(
            Daemon daemon, GatewaySettings settings, Controller controller, StateFolder folder, Consumer<String> log)
            throws IOException {
        this.daemon = daemon;
        this.settings = settings;
        this.controller = controller;
        this.log = log;
        contacts = new ContactLog(folder.contacts(), InstantSource.system(), ContactLog.MAX_BYTES);
        spool = new BundleSpool(folder.bundles(), daemon, log);
    }

    /**
     * Runs until the thread is interrupted.
     *
     * @throws NotDoableException if the daemon or the state folder cannot be used at the start
     * @throws UncheckedIOException if the state cannot be written
     */
    public static void run(Daemon daemon, GatewaySettings settings, Consumer<String> log)
            throws IOException, InterruptedException {
        try (StateFolder folder = new StateFolder(settings.stateFolder());
                Journal<StateChange> journal = new Journal<>(folder.journal(), StateChange.class);
                Chores chores = new Chores()) {
            RuleKeeper rules = new RuleKeeper(
                    settings.rules(),
                    settings.classNames(),
                    settings.service(),
                    settings.limits(),
                    folder.rules(),
                    log);
            rules.start();
            Controller controller = new Controller(
                    new ControllerState(journal, log), rules, settings.budgetJoules(), InstantSource.system());
            Gateway gateway = new Gateway(daemon, settings, controller, folder, log);
            chores.repeat("rules", settings.refresh(), rules::refresh);
            while (true) {
                gateway.controlUntilCutOff(chores);
                chores.check();
                Thread.sleep(RETRY.toMillis());
            }
        }
    }

    private void controlUntilCutOff(Chores lasting) throws InterruptedException {
        try {
            String node = daemon.nodeName();
            controller.attach(node);
            control(node, lasting);
        } catch (IOException e) {
            reportTrouble("Not controlling the daemon at " + daemon + ": " + e.getMessage() + ".");
        } catch (NotDoableException e) {
            if (!hasConnected) {
                throw e;
            }
            reportTrouble(String.valueOf(e.getMessage()));
        }
    }

    private void control(String node, Chores lasting) throws IOException, InterruptedException {
        RecordingAgent agent = new RecordingAgent(controller, node, contacts, settings.verbose(), log);
        try (Daemon.Connection connection = daemon.connect(node, agent);
                Chores chores = new Chores()) {
            hasConnected = true;
            lastTrouble = "";
            log.accept("Controlling " + node + " at " + daemon + ".");
            AtomicLong round = new AtomicLong();
            controller.tick();
            chores.repeat("timeouts", UPKEEP, this::dropTimedOut);
            chores.repeat("spool", UPKEEP, () -> keepSpool(round.getAndIncrement()));
            chores.repeat("report", REPORT, agent::report);
            while (true) {
                Thread.sleep(settings.poll().toMillis());
                connection.checkOpen();
                chores.check();
                lasting.check();
                connection.pollPeers();
            }
        } finally {
            agent.peersInRange(Set.of());
        }
    }

    private void dropTimedOut() throws IOException, InterruptedException {
        controller.tick();
        for (String id : controller.takeDrops()) {
            if (!daemon.delete(id) && !deletingWasRefused) {
                deletingWasRefused = true;
                log.accept("The daemon would not delete " + id + ". Such bundles go to no one, and stay until they"
                        + " expire. It lets only a controller on its own machine delete.");
            }
        }
    }

    private void keepSpool(long round) throws IOException, InterruptedException {
        if (round == 0) {
            spool.restore(controller.held());
        } else if (round % UPKEEPS_PER_LISTING == 0) {
            spool.discardDeleted();
        }
        spool.follow(controller.held());
    }

    private void reportTrouble(String trouble) {
        if (!trouble.equals(lastTrouble)) {
            log.accept(trouble + " Trying again every second.");
        }
        lastTrouble = trouble;
    }
}
