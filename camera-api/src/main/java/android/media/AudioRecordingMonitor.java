package android.media;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Tells of changes to the capture of audio. An emulated phone captures none. */
public interface AudioRecordingMonitor {
  void registerAudioRecordingCallback(Executor executor, AudioManager.AudioRecordingCallback cb);

  void unregisterAudioRecordingCallback(AudioManager.AudioRecordingCallback cb);

  @Nullable AudioRecordingConfiguration getActiveRecordingConfiguration();
}
