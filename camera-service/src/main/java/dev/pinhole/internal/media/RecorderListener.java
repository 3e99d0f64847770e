package dev.pinhole.internal.media;

/** {@code MediaRecorderListener}. It is called on the stack's threads. */
public interface RecorderListener {
  /** {@code MEDIA_RECORDER_INFO_*}. */
  enum Info {
    MAX_DURATION_REACHED,
    MAX_FILESIZE_REACHED,
    MAX_FILESIZE_APPROACHING,
    NEXT_OUTPUT_FILE_STARTED
  }

  void onInfo(Info info);

  void onError();
}
