package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Platform;

/**
 * {@code OMXCameraAdapter::OMXCallbackHandler}: filled buffers and focus status, taken off the
 * component's thread.
 */
final class OMXCallbackHandler extends AdapterThread {
  OMXCallbackHandler(Platform platform, AdapterListener listener) {
    super(platform, "OMXCallbackThread", listener);
  }

  @Override
  void Handler(String job, Runnable work) {
    try (var hop = trace.up("Handler", job)) {
      work.run();
    }
  }
}
