package dev.pinhole.internal.omx.ducati;

import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.OMXCommand;
import dev.pinhole.internal.omx.il.OMXCommand.Flush;
import dev.pinhole.internal.omx.il.OMXCommand.PortDisable;
import dev.pinhole.internal.omx.il.OMXCommand.PortEnable;
import dev.pinhole.internal.omx.il.OMXCommand.StateSet;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.omx.il.OMXEvent;
import dev.pinhole.internal.omx.il.OMXState;
import dev.pinhole.internal.omx.il.Port;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Carries out commands one at a time, and owns the component's state. A command that needs the
 * client to supply or free buffers stays at the head of the line until it has.
 */
final class CommandProcessor {
  private static final Duration LATENCY = Duration.ofMillis(1);

  private final Tracer trace;
  private final StackQueue queue;
  private final OMXPorts ports;
  private final Consumer<OMXEvent> onFinished;
  private final Deque<OMXCommand> commands = new ArrayDeque<>();
  private final Deque<Long> causes = new ArrayDeque<>();
  private OMXState state = OMXState.LOADED;
  private boolean scheduled;

  CommandProcessor(Tracer trace, StackQueue queue, OMXPorts ports, Consumer<OMXEvent> onFinished) {
    this.trace = trace;
    this.queue = queue;
    this.ports = ports;
    this.onFinished = onFinished;
  }

  OMXState state() {
    return state;
  }

  void submit(OMXCommand command) {
    commands.add(command);
    causes.add(trace.cause());
    retry();
  }

  /** Looks at the waiting command again, since a buffer has come or gone. */
  void retry() {
    if (!scheduled && !commands.isEmpty()) {
      scheduled = true;
      queue.postAfter(LATENCY, "process a command", this::processHead);
    }
  }

  /** Whether a command under way is waiting for this port's buffers. */
  boolean wantsBuffersFor(Port port) {
    if (state == OMXState.LOADED || state == OMXState.WAIT_FOR_RESOURCES) {
      return ports.get(port).enabled && commands.contains(new StateSet(OMXState.IDLE));
    }
    return commands.contains(new PortEnable(port)) || commands.contains(new PortEnable(Port.ALL));
  }

  void invalidate() {
    state = OMXState.INVALID;
    commands.clear();
    causes.clear();
  }

  private void processHead() {
    scheduled = false;
    try (var sent = trace.resume(causes.element())) {
      process(commands.element());
    }
  }

  private void process(OMXCommand command) {
    OMXEvent outcome = new OMXEvent.CmdComplete(command);
    if (command instanceof StateSet set && !state.successors().contains(set.state())) {
      boolean same = set.state() == state;
      outcome =
          new OMXEvent.Failure(same ? OMXError.SAME_STATE : OMXError.INCORRECT_STATE_TRANSITION);
    } else if (!tryToComplete(command)) {
      return;
    }
    commands.poll();
    causes.poll();
    retry();
    onFinished.accept(outcome);
  }

  private boolean tryToComplete(OMXCommand command) {
    if (command instanceof StateSet set) {
      return tryToReach(set.state());
    } else if (command instanceof Flush flush) {
      ports.select(flush.port()).forEach(OMXPort::flush);
      return true;
    } else if (command instanceof PortDisable disable) {
      Collection<OMXPort> chosen = ports.select(disable.port());
      chosen.forEach(port -> port.enabled = false);
      chosen.forEach(OMXPort::flush);
      return chosen.stream().allMatch(OMXPort::isUnpopulated);
    }
    Collection<OMXPort> chosen = ports.select(((PortEnable) command).port());
    boolean ready = state == OMXState.LOADED || chosen.stream().allMatch(OMXPort::isPopulated);
    chosen.forEach(port -> port.enabled |= ready);
    return ready;
  }

  private boolean tryToReach(OMXState target) {
    Collection<OMXPort> all = ports.select(Port.ALL);
    if (target == OMXState.IDLE) {
      all.forEach(OMXPort::flush);
    }
    boolean ready =
        switch (target) {
          case IDLE -> all.stream().allMatch(port -> !port.enabled || port.isPopulated());
          case LOADED -> all.stream().allMatch(OMXPort::isUnpopulated);
          default -> true;
        };
    if (ready) {
      state = target;
    }
    return ready;
  }
}
