package dev.pinhole;

import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.emulator.Phone;
import dev.pinhole.internal.service.AppProcess;
import dev.pinhole.internal.service.ICamera;
import dev.pinhole.internal.service.ICameraClient;
import dev.pinhole.internal.service.ICameraService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Another app on the phone, which competes for the cameras through the same service. */
public final class OtherApp implements AutoCloseable {
  private final Phone phone;
  private final AppProcess process;
  private final Map<Integer, ICamera> cameras = new HashMap<>();

  OtherApp(Phone phone, int pid, Importance importance) {
    this.phone = phone;
    this.process = new AppProcess(pid, "com.example.other");
    importance.applyTo(process);
    phone.service().addProcess(process);
  }

  /**
   * Tries to open a camera, evicting a holder that is no more important.
   *
   * @return whether it got the camera
   * @throws IllegalArgumentException if the phone has no such camera
   */
  public boolean openCamera(int cameraId) {
    try (var stack = phone.enter()) {
      int count = phone.service().getNumberOfCameras();
      if (cameraId < 0 || cameraId >= count) {
        throw new IllegalArgumentException(
            "There is no camera " + cameraId + ". This phone has " + count + ".");
      }
      ICameraService service =
          phone.platform().services().getService(ICameraService.NAME, ICameraService.class);
      cameras.put(cameraId, service.connect(new DeafClient(), cameraId, -1, process.pid()));
      return true;
    } catch (StatusException refused) {
      return false;
    }
  }

  /** False once it has been evicted. */
  public boolean holdsCamera(int cameraId) {
    try (var stack = phone.enter()) {
      ICamera client = cameras.get(cameraId);
      return client != null && client.isConnected();
    }
  }

  /** Ends the app's process, which frees its cameras. */
  @Override
  public void close() {
    try (var stack = phone.scheduler().enterStack()) {
      phone.service().binderDied(process);
    }
  }

  /** The other app asks for no frames, and learns of an eviction only when the test asks. */
  private static final class DeafClient implements ICameraClient {
    @Override
    public void notifyCallback(Msg type, int ext1, int ext2) {}

    @Override
    public void dataCallback(
        Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces) {}

    @Override
    public void dataCallbackTimestamp(@Nullable VideoFrame frame) {}

    @Override
    public Optional<String> waitingFor() {
      return Optional.empty();
    }
  }
}
