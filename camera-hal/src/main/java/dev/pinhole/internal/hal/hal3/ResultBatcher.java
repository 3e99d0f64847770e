package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.trace.Tracer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * In a high-speed session, holds a batch's shutters, each level of its metadata and its video
 * buffers until the last frame's have come, and then sends each group in one call.
 */
final class ResultBatcher implements Hal3.Callback {
  private static final class Batch {
    final long first;
    final long last;
    final List<Hal3.Message> shutters = new ArrayList<>();

    /** By partial index, with the video buffers under 0. */
    final Map<Integer, List<Hal3.Result>> results = new TreeMap<>();

    Batch(long first, long last) {
      this.first = first;
      this.last = last;
    }
  }

  private final Out out;
  private final int finalPartial;
  private final Deque<Batch> batches = new ArrayDeque<>();
  private Set<Integer> videoStreams = Set.of();

  ResultBatcher(Tracer trace, Hal3.Callback service, int finalPartial) {
    this.out = new Out(trace.in(ResultBatcher.class), service);
    this.finalPartial = finalPartial;
  }

  /** Empty unless the session is high-speed. */
  void setVideoStreams(Set<Integer> streamIds) {
    videoStreams = streamIds;
  }

  void registerBatch(long first, long last) {
    if (!videoStreams.isEmpty()) {
      batches.add(new Batch(first, last));
    }
  }

  @Override
  public void notify(List<Hal3.Message> messages) {
    for (Hal3.Message message : messages) {
      Batch batch = batchOf(message.frameNumber());
      if (batch == null) {
        out.notify(List.of(message));
      } else if (message instanceof Hal3.Failure) {
        while (batches.contains(batch)) {
          release(batches.remove());
        }
        out.notify(List.of(message));
      } else {
        batch.shutters.add(message);
        if (message.frameNumber() == batch.last) {
          out.notify(drain(batch.shutters));
        }
      }
    }
  }

  @Override
  public void processCaptureResult(List<Hal3.Result> results) {
    for (Hal3.Result result : results) {
      Batch batch = batchOf(result.frameNumber());
      if (batch == null
          || result.outputs().stream()
              .anyMatch(output -> !videoStreams.contains(output.streamId()))) {
        out.processCaptureResult(List.of(result));
        continue;
      }
      List<Hal3.Result> group =
          batch.results.computeIfAbsent(result.partial(), unused -> new ArrayList<>());
      group.add(result);
      if (result.frameNumber() == batch.last) {
        out.processCaptureResult(drain(group));
        if (result.partial() == finalPartial) {
          batches.remove(batch);
          release(batch);
        }
      }
    }
  }

  private void release(Batch batch) {
    out.notify(drain(batch.shutters));
    batch.results.values().forEach(group -> out.processCaptureResult(drain(group)));
  }

  private @Nullable Batch batchOf(long frameNumber) {
    for (Batch batch : batches) {
      if (batch.first <= frameNumber && frameNumber <= batch.last) {
        return batch;
      }
    }
    return null;
  }

  private static <T> List<T> drain(List<T> held) {
    List<T> all = List.copyOf(held);
    held.clear();
    return all;
  }

  /** The way out to the service. */
  private record Out(Tracer trace, Hal3.Callback service) implements Hal3.Callback {
    @Override
    public void notify(List<Hal3.Message> messages) {
      if (!messages.isEmpty()) {
        try (var hop = trace.up("notify", messages.size())) {
          service.notify(messages);
        }
      }
    }

    @Override
    public void processCaptureResult(List<Hal3.Result> results) {
      if (!results.isEmpty()) {
        try (var hop = trace.up("processCaptureResult", results.size())) {
          service.processCaptureResult(results);
        }
      }
    }
  }
}
