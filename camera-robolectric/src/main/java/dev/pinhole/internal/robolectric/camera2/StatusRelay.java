package dev.pinhole.internal.robolectric.camera2;

import android.content.Context;
import android.hardware.CameraStatus;
import android.hardware.ICameraServiceListener;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.service.CameraStatusBoard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** Passes the status of cameras and torches to an {@code ICameraServiceListener}. */
final class StatusRelay implements CameraStatusBoard.Listener {
  private final Platform platform;
  private final ICameraServiceListener listener;
  private final Map<String, Integer> statuses = new LinkedHashMap<>();
  private boolean registered;

  private StatusRelay(Platform platform, ICameraServiceListener listener) {
    this.platform = platform;
    this.listener = listener;
  }

  /** The cameras' present status is the reply. Torches, and all changes, come as calls. */
  static CameraStatus[] register(Platform platform, ICameraServiceListener listener) {
    var relay = new StatusRelay(platform, listener);
    platform
        .services()
        .getService(CameraStatusBoard.NAME, CameraStatusBoard.class)
        .addListener(listener, relay);
    relay.registered = true;
    return relay.statuses.entrySet().stream()
        .map(
            entry -> {
              var status = new CameraStatus();
              status.cameraId = entry.getKey();
              status.status = entry.getValue();
              return status;
            })
        .toArray(CameraStatus[]::new);
  }

  @Override
  public void onStatusChanged(String cameraId, boolean available) {
    setStatus(
        cameraId,
        available
            ? ICameraServiceListener.STATUS_PRESENT
            : ICameraServiceListener.STATUS_NOT_AVAILABLE);
  }

  @Override
  public void onServiceDied() {
    List.copyOf(statuses.keySet())
        .forEach(id -> setStatus(id, ICameraServiceListener.STATUS_NOT_PRESENT));
  }

  @Override
  public void onTorchStatusChanged(String cameraId, CameraStatusBoard.Torch torch) {
    send(
        "onTorchStatusChanged",
        cameraId,
        switch (torch) {
          case NOT_AVAILABLE -> ICameraServiceListener.TORCH_STATUS_NOT_AVAILABLE;
          case OFF -> ICameraServiceListener.TORCH_STATUS_AVAILABLE_OFF;
          case ON -> ICameraServiceListener.TORCH_STATUS_AVAILABLE_ON;
        });
  }

  private void setStatus(String cameraId, int status) {
    statuses.put(cameraId, status);
    if (registered) {
      send("onStatusChanged", cameraId, status);
    }
  }

  /** SDK 35 adds the id of a virtual device to each call. */
  private void send(String method, String cameraId, int status) {
    List<ClassParameter<?>> arguments =
        new ArrayList<>(
            List.of(
                ClassParameter.from(int.class, status),
                ClassParameter.from(String.class, cameraId)));
    if (RuntimeEnvironment.getApiLevel() >= 35) {
      arguments.add(ClassParameter.from(int.class, Context.DEVICE_ID_DEFAULT));
    }
    platform
        .scheduler()
        .postToBinderThread(
            method,
            () ->
                ReflectionHelpers.callInstanceMethod(
                    listener, method, arguments.toArray(new ClassParameter<?>[0])));
  }
}
