package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import dev.pinhole.internal.service.device3.Camera3Device;
import dev.pinhole.internal.service.device3.DeviceListener;
import dev.pinhole.internal.service.device3.FrameProcessorBase;
import org.jspecify.annotations.Nullable;

/**
 * common/Camera2ClientBase.cpp: the life of a HAL3 device and its frame processor, for either API's
 * client. In C++ it is a template that each client extends; here each holds one.
 */
final class Camera2ClientBase {
  private final Platform platform;
  private final CameraProvider provider;
  private final CameraSpec camera;
  private @Nullable Camera3Device device;
  private @Nullable FrameProcessorBase processor;

  Camera2ClientBase(Platform platform, CameraProvider provider, CameraSpec camera) {
    this.platform = platform;
    this.provider = provider;
    this.camera = camera;
  }

  Camera3Device initializeImpl(BasicClient client, DeviceListener listener) {
    client.startCameraOps();
    device =
        new Camera3Device(
            platform, provider, client.cameraId(), camera.camera2().yuvLayout(), listener);
    return device;
  }

  void run(FrameProcessorBase frameProcessor) {
    processor = frameProcessor;
    frameProcessor.run();
  }

  void disconnect() {
    if (device != null && processor != null) {
      device.disconnect();
      processor.requestExit();
    }
  }
}
