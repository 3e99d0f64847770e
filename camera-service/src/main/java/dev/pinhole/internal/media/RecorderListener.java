package dev.pinhole.internal.media;

/** {@code MediaRecorderListener}. It is called on the stack's threads. */
public interface RecorderListener {
  /** {@code MEDIA_RECORDER_INFO_*}. */
  enum Info {
    MAX_DURATION_REACHED,
    MAX_FILESIZE_REACHED,
    MAX_FILESIZE_APPROACHING,
    NEXT_OUTPUT_FILE_STARTED;

    /** Android numbers them from 800, in this order. */
    @SuppressWarnings("EnumOrdinal")
    public int code() {
      return 800 + ordinal();
    }
  }

  void onInfo(Info info);

  void onError();
}
