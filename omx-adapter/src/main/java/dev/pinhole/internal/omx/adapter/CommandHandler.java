package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Platform;

/**
 * {@code OMXCameraAdapter::CommandHandler}: captures, focus scans and the switch to Executing,
 * which the HAL does not wait for.
 */
final class CommandHandler extends AdapterThread {
  CommandHandler(Platform platform, AdapterListener listener) {
    super(platform, "CallbackThread", listener);
  }

  @Override
  void Handler(String job, Runnable work) {
    try (var hop = trace.down("Handler", job)) {
      work.run();
    }
  }
}
