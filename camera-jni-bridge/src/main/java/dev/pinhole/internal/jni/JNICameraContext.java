package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.buffer.Film;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.ViewRect;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.service.PreviewCallbackFlag;
import dev.pinhole.trace.Layer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * {@code JNICameraContext} in android_hardware_Camera.cpp: holds the app's callback buffers, copies
 * data into Java arrays, and posts every message to the Java object.
 *
 * <p>Android refers to that object weakly. We hold it, since a test must not depend on when the
 * garbage collector runs.
 */
final class JNICameraContext implements CameraListener {
  private final Tracer trace;
  private final CameraPeer peer;
  private final Film film;
  final CameraProxy camera;
  private final Deque<byte[]> callbackBuffers = new ArrayDeque<>();
  private final Deque<byte[]> rawImageCallbackBuffers = new ArrayDeque<>();
  private boolean callbackInstalled;
  private boolean manualBufferMode;
  private boolean manualCallbackSet;
  private boolean trackingPrepared;
  volatile boolean released;

  JNICameraContext(Platform platform, CameraPeer peer) {
    this.trace = platform.tracer(Layer.JNI, JNICameraContext.class);
    this.peer = peer;
    this.camera = new CameraProxy(platform);
    this.film = platform.film();
  }

  void release() {
    released = true;
    callbackBuffers.clear();
    rawImageCallbackBuffers.clear();
  }

  void setCallbackMode(boolean installed, boolean manual) {
    callbackInstalled = installed;
    manualBufferMode = installed && manual;
    if (manualBufferMode) {
      setManualCallback(!callbackBuffers.isEmpty());
    } else {
      callbackBuffers.clear();
      manualCallbackSet = false;
      camera.setPreviewCallbackFlags(
          installed ? PreviewCallbackFlag.BARCODE_SCANNER : PreviewCallbackFlag.NOOP);
    }
  }

  void addPreviewBuffer(byte[] buffer) {
    callbackBuffers.add(buffer);
    if (manualBufferMode && !manualCallbackSet) {
      setManualCallback(true);
    }
  }

  void addRawImageBuffer(byte[] buffer) {
    rawImageCallbackBuffers.add(buffer);
  }

  boolean isRawImageCallbackBufferAvailable() {
    return !rawImageCallbackBuffers.isEmpty();
  }

  /** On a phone this looks up the result's class, without which no result can be made. */
  void setUpObjectTracking() {
    trackingPrepared = true;
  }

  @Override
  public void notify(Msg type, int ext1, int ext2) {
    if (!released) {
      try (var hop = trace.up("notify", type)) {
        peer.postEventFromNative(
            type == Msg.RAW_IMAGE_NOTIFY ? Msg.RAW_IMAGE : type, ext1, ext2, null);
      }
    }
  }

  /** If a message has both a frame and faces, the frame is posted first. */
  @Override
  public void postData(
      Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces) {
    if (released) {
      return;
    }
    try (var hop = trace.up("postData", type)) {
      if (type == Msg.OBJECT_TRACKING) {
        postObjectTracking(memory == null ? null : memory.copy(index));
      } else if (type != Msg.PREVIEW_METADATA) {
        copyAndPost(type, memory, index);
      }
      if (faces != null) {
        postMetadata(faces);
      }
    }
  }

  private void copyAndPost(Msg type, @Nullable CameraMemory memory, int index) {
    try (var hop = trace.up("copyAndPost")) {
      if (type == Msg.COMPRESSED_IMAGE && memory != null) {
        film.onPhoto(() -> memory.copy(index));
      }
      if (memory == null) {
        peer.postEventFromNative(type, 0, 0, null);
      } else if (type == Msg.RAW_IMAGE) {
        peer.postEventFromNative(type, 0, 0, fill(rawImageCallbackBuffers.poll(), memory, index));
      } else if (type != Msg.PREVIEW_FRAME || !manualBufferMode) {
        peer.postEventFromNative(type, 0, 0, memory.copy(index));
      } else if (!callbackBuffers.isEmpty()) {
        byte[] filled = fill(callbackBuffers.poll(), memory, index);
        if (callbackBuffers.isEmpty()) {
          setManualCallback(false);
        }
        peer.postEventFromNative(type, 0, 0, filled);
      }
    }
  }

  /** Null if the app's buffer is missing or too small. */
  private byte @Nullable [] fill(byte @Nullable [] buffer, CameraMemory memory, int index) {
    if (buffer == null) {
      return null;
    }
    if (buffer.length < memory.slotSize()) {
      trace.warn(
          "Callback buffer was too small! Expected "
              + memory.slotSize()
              + " bytes, but got "
              + buffer.length
              + " bytes!");
      return null;
    }
    return memory.copyTo(index, buffer);
  }

  private void postMetadata(List<CameraFace> faces) {
    try (var hop = trace.up("postMetadata", faces.size())) {
      film.onFaces(
          Long.MAX_VALUE,
          size ->
              faces.stream()
                  .map(face -> new ViewRect(face.left(), face.top(), face.right(), face.bottom()))
                  .toList());
      peer.postEventFromNative(Msg.PREVIEW_METADATA, 0, 0, peer.newFaces(faces));
    }
  }

  private void postObjectTracking(byte @Nullable [] data) {
    try (var hop = trace.up("postObjectTracking")) {
      peer.postEventFromNative(Msg.OBJECT_TRACKING, 0, 0, convertObjectTrackingResult(data));
    }
  }

  private @Nullable Object convertObjectTrackingResult(byte @Nullable [] data) {
    TrackingResult result = trackingPrepared ? TrackingResult.fromBytes(data) : null;
    film.onTracking(result);
    return result == null ? null : peer.newTrackingResult(result);
  }

  private void setManualCallback(boolean on) {
    manualCallbackSet = on;
    camera.setPreviewCallbackFlags(on ? PreviewCallbackFlag.CAMERA : PreviewCallbackFlag.NOOP);
  }

  @Override
  public Optional<String> waitingFor() {
    if (!callbackInstalled) {
      return Optional.of("no preview callback is set");
    }
    return manualBufferMode && callbackBuffers.isEmpty()
        ? Optional.of("no callback buffer is queued")
        : Optional.empty();
  }
}
