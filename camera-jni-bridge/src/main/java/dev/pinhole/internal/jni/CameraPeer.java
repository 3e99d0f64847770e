package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.TrackingResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java {@code Camera} as the bridge sees it. It is called on the stack's threads. */
public interface CameraPeer {
  /** Must only post the event. {@code data} is a byte array or null. */
  void postEventFromNative(Msg what, int arg1, int arg2, byte @Nullable [] data);

  /** The same, for PREVIEW_METADATA. The peer makes its own face objects. */
  void postFacesFromNative(List<CameraFace> faces);

  /** The same, for OBJECT_TRACKING. */
  void postTrackingFromNative(@Nullable TrackingResult result);
}
