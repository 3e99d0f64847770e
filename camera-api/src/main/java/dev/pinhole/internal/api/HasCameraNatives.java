package dev.pinhole.internal.api;

import dev.pinhole.internal.jni.CameraNatives;

/**
 * Lets {@code MediaRecorder}, which is in another package, reach a {@code Camera}'s native half.
 */
public interface HasCameraNatives {
  /** Not in the SDK. */
  CameraNatives cameraNatives();
}
