package android.media;

import android.os.Handler;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses an audio device. An emulated phone has none. */
public interface AudioRouting {
  interface OnRoutingChangedListener {
    void onRoutingChanged(AudioRouting router);
  }

  boolean setPreferredDevice(@Nullable AudioDeviceInfo deviceInfo);

  @Nullable AudioDeviceInfo getPreferredDevice();

  @Nullable AudioDeviceInfo getRoutedDevice();

  default List<AudioDeviceInfo> getRoutedDevices() {
    return new ArrayList<>();
  }

  void addOnRoutingChangedListener(OnRoutingChangedListener listener, @Nullable Handler handler);

  void removeOnRoutingChangedListener(OnRoutingChangedListener listener);
}
