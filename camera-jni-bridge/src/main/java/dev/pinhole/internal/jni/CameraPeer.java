package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.TrackingResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java {@code Camera} as the bridge sees it. It is called on the stack's threads. */
public interface CameraPeer {
  /** Must only post the event. {@code obj} is null, a byte array, or made by one of the others. */
  void postEventFromNative(Msg what, int arg1, int arg2, @Nullable Object obj);

  /** A {@code Camera.Face[]}. On a phone the bridge makes such objects itself, through JNI. */
  Object newFaces(List<CameraFace> faces);

  /** A {@code Camera.ObjectTrackingResult}, if the class exists. */
  @Nullable Object newTrackingResult(TrackingResult result);
}
