package dev.pinhole.internal.hal.ti;

import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.Gralloc;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.adapter.AdapterState;
import dev.pinhole.internal.omx.adapter.BuffersDescriptor;
import dev.pinhole.internal.omx.adapter.CameraCommand;
import dev.pinhole.internal.omx.adapter.OMXCameraAdapter;
import dev.pinhole.internal.omx.adapter.TICameraParameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The half of CameraHal.cpp that sets up pictures and brackets, and owns their buffers. */
final class HalCapture {
  private static final int MAX_BURST_BUFFERS = 5;

  private final Gralloc gralloc;
  private final Tracer trace;
  private final OMXCameraAdapter adapter;
  private final AppCallbackNotifier notifier;

  /** Kept from shot to shot, for as long as their size and number suit. */
  private List<GraphicBuffer> imageBuffers = List.of();

  /** The raw and reprocess buffers of the capture under way. */
  private final List<GraphicBuffer> singleUse = new ArrayList<>();

  HalCapture(
      Gralloc gralloc, Tracer trace, OMXCameraAdapter adapter, AppCallbackNotifier notifier) {
    this.gralloc = gralloc;
    this.trace = trace.in(HalCapture.class);
    this.adapter = adapter;
    this.notifier = notifier;
  }

  /** Takes a new picture, or reprocesses {@code input}. If any step fails, all are undone. */
  void start(TICameraParameters parameters, boolean wantsRaw, @Nullable Pixels input) {
    notifier.expectPicture();
    try {
      if (adapter.getState() != AdapterState.BRACKETING) {
        if (input != null) {
          BuffersDescriptor descriptor = allocateOne(input.size());
          descriptor.buffers().get(0).fill(input);
          adapter.sendCommand(CameraCommand.USE_BUFFERS_REPROCESS, descriptor);
        }
        Size size = useImageBuffers(Math.min(parameters.burstCount(), MAX_BURST_BUFFERS));
        if (wantsRaw && adapter.getState() == AdapterState.LOADED_CAPTURE) {
          adapter.sendCommand(CameraCommand.USE_BUFFERS_VIDEO_CAPTURE, allocateOne(size));
        }
      }
      adapter.sendCommand(CameraCommand.START_IMAGE_CAPTURE);
    } catch (StatusException e) {
      stop();
      throw e;
    }
  }

  void startImageBracketing(TICameraParameters parameters) {
    try (var hop = trace.down("startImageBracketing")) {
      useImageBuffers(parameters.framesBefore() + 1);
      adapter.sendCommand(CameraCommand.START_BRACKET_CAPTURE);
    } catch (StatusException e) {
      stop();
      throw e;
    }
  }

  /** Ends whatever capture or bracket is under way, finished or not. */
  void stop() {
    notifier.dropPictures();
    if (adapter.getState().isCapturing() || adapter.getState() == AdapterState.BRACKETING) {
      adapter.rollbackToPreviousState();
    }
    gralloc.free(singleUse, GraphicBuffer.Owner.HAL);
    singleUse.clear();
  }

  /** The preview must have stopped, which takes the buffers off the image port. */
  void freeImageBufs() {
    gralloc.free(imageBuffers, GraphicBuffer.Owner.HAL);
    imageBuffers = List.of();
  }

  private Size useImageBuffers(int count) {
    Size size = adapter.query(CameraCommand.QUERY_BUFFER_SIZE_IMAGE_CAPTURE);
    List<GraphicBuffer> old = imageBuffers;
    boolean suit = old.size() == count && old.get(0).size().equals(size);
    if (!suit) {
      imageBuffers = gralloc.allocate(count, size, GraphicBuffer.Owner.HAL);
    }
    try {
      adapter.sendCommand(
          CameraCommand.USE_BUFFERS_IMAGE_CAPTURE, BuffersDescriptor.allQueueable(imageBuffers));
    } finally {
      if (!suit) {
        gralloc.free(old, GraphicBuffer.Owner.HAL);
      }
    }
    return size;
  }

  private BuffersDescriptor allocateOne(Size size) {
    List<GraphicBuffer> buffers = gralloc.allocate(1, size, GraphicBuffer.Owner.HAL);
    singleUse.addAll(buffers);
    return BuffersDescriptor.allQueueable(buffers);
  }
}
