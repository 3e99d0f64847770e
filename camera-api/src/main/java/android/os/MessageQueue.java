package android.os;

import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.Clocks;
import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.time.LooperQueue;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Task;
import java.io.FileDescriptor;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The messages that wait for a {@link Looper}. */
@YieldsToSdkJar
public class MessageQueue {
  public interface IdleHandler {
    boolean queueIdle();
  }

  public interface OnFileDescriptorEventListener {
    int EVENT_INPUT = 1;
    int EVENT_OUTPUT = 2;
    int EVENT_ERROR = 4;

    int onFileDescriptorEvents(FileDescriptor fd, int events);
  }

  private final Looper looper;

  /** The one main looper has a queue in each emulator. */
  private final Map<LooperQueue, List<IdleHandler>> idleHandlers =
      Collections.synchronizedMap(new WeakHashMap<>());

  MessageQueue(Looper looper) {
    this.looper = looper;
  }

  public boolean isIdle() {
    Scheduler scheduler = Clocks.current();
    return scheduler.pendingOn(looper.queueOn(scheduler)).stream().noneMatch(Task::isDue);
  }

  public void addIdleHandler(IdleHandler handler) {
    current().add(Objects.requireNonNull(handler, "Can't add a null IdleHandler"));
    if (looper.isCurrentThread()) {
      // A test's body stands for a message, at whose end the queue may fall idle.
      new Handler(looper).post(() -> {});
    }
  }

  public void removeIdleHandler(IdleHandler handler) {
    current().remove(handler);
  }

  /** Always throws, since Java cannot poll a descriptor. */
  public void addOnFileDescriptorEventListener(
      FileDescriptor fd, int events, OnFileDescriptorEventListener listener) {
    Checks.given(fd, "fd must not be null");
    Checks.given(listener, "listener must not be null");
    throw new UnsupportedOperationException("Pinhole's loopers cannot watch a file descriptor.");
  }

  /** There is none to remove, since none can be added. */
  public void removeOnFileDescriptorEventListener(FileDescriptor fd) {
    Checks.given(fd, "fd must not be null");
  }

  void runIdleHandlers() {
    if (idleHandlers.isEmpty() || current().isEmpty() || !isIdle()) {
      return;
    }
    for (IdleHandler handler : current()) {
      if (!handler.queueIdle()) {
        removeIdleHandler(handler);
      }
    }
  }

  private List<IdleHandler> current() {
    return idleHandlers.computeIfAbsent(
        looper.queueOn(Clocks.current()), unused -> new CopyOnWriteArrayList<>());
  }
}
