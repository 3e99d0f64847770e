package android.media;

import dev.pinhole.internal.api.CameraIds;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.jni.RecorderNatives;
import dev.pinhole.internal.media.MediaProfiles;
import org.jspecify.annotations.Nullable;

/**
 * The recording settings that suit a camera. It has a profile for each standard size that it lists.
 */
@YieldsToSdkJar
public class CamcorderProfile {
  public static final int QUALITY_LOW = 0;
  public static final int QUALITY_HIGH = 1;
  public static final int QUALITY_QCIF = 2;
  public static final int QUALITY_CIF = 3;
  public static final int QUALITY_480P = 4;
  public static final int QUALITY_720P = 5;
  public static final int QUALITY_1080P = 6;
  public static final int QUALITY_QVGA = 7;
  public static final int QUALITY_2160P = 8;
  public static final int QUALITY_VGA = 9;
  public static final int QUALITY_4KDCI = 10;
  public static final int QUALITY_QHD = 11;
  public static final int QUALITY_2K = 12;
  public static final int QUALITY_8KUHD = 13;
  public static final int QUALITY_TIME_LAPSE_LOW = 1000;
  public static final int QUALITY_TIME_LAPSE_HIGH = 1001;
  public static final int QUALITY_TIME_LAPSE_QCIF = 1002;
  public static final int QUALITY_TIME_LAPSE_CIF = 1003;
  public static final int QUALITY_TIME_LAPSE_480P = 1004;
  public static final int QUALITY_TIME_LAPSE_720P = 1005;
  public static final int QUALITY_TIME_LAPSE_1080P = 1006;
  public static final int QUALITY_TIME_LAPSE_QVGA = 1007;
  public static final int QUALITY_TIME_LAPSE_2160P = 1008;
  public static final int QUALITY_TIME_LAPSE_VGA = 1009;
  public static final int QUALITY_TIME_LAPSE_4KDCI = 1010;
  public static final int QUALITY_TIME_LAPSE_QHD = 1011;
  public static final int QUALITY_TIME_LAPSE_2K = 1012;
  public static final int QUALITY_TIME_LAPSE_8KUHD = 1013;
  public static final int QUALITY_HIGH_SPEED_LOW = 2000;
  public static final int QUALITY_HIGH_SPEED_HIGH = 2001;
  public static final int QUALITY_HIGH_SPEED_480P = 2002;
  public static final int QUALITY_HIGH_SPEED_720P = 2003;
  public static final int QUALITY_HIGH_SPEED_1080P = 2004;
  public static final int QUALITY_HIGH_SPEED_2160P = 2005;
  public static final int QUALITY_HIGH_SPEED_CIF = 2006;
  public static final int QUALITY_HIGH_SPEED_VGA = 2007;
  public static final int QUALITY_HIGH_SPEED_4KDCI = 2008;

  public int duration = MediaProfiles.Profile.SECONDS;
  public int quality;
  public int fileFormat = MediaRecorder.OutputFormat.MPEG_4;
  public int videoCodec = MediaRecorder.VideoEncoder.H264;
  public int videoBitRate;
  public int videoFrameRate;
  public int videoFrameWidth;
  public int videoFrameHeight;
  public int audioCodec = MediaRecorder.AudioEncoder.AAC;
  public int audioBitRate = MediaProfiles.Profile.AUDIO_BIT_RATE;
  public int audioSampleRate = MediaProfiles.Profile.SAMPLE_RATE;
  public int audioChannels = MediaProfiles.Profile.CHANNELS;

  private CamcorderProfile(int quality, MediaProfiles.Profile video) {
    this.quality = quality;
    videoBitRate = video.bitRate();
    videoFrameRate = video.frameRate();
    videoFrameWidth = video.size().width();
    videoFrameHeight = video.size().height();
  }

  /** For the first back-facing camera. Null if there is none. */
  public static @Nullable CamcorderProfile get(int quality) {
    int cameraId = CameraIds.firstBackFacing();
    return cameraId < 0 ? null : get(cameraId, quality);
  }

  public static CamcorderProfile get(int cameraId, int quality) {
    checkQuality(quality);
    return new CamcorderProfile(
        quality,
        RecorderNatives.camcorderProfile(Platform.current(), cameraId, quality)
            .orElseThrow(() -> RecorderNatives.noProfile(cameraId, quality)));
  }

  /** Null if there is no such camera, or it has no profile of that quality. */
  public static @Nullable EncoderProfiles getAll(@Nullable String cameraId, int quality) {
    checkQuality(quality);
    if (cameraId == null) {
      return null;
    }
    return RecorderNatives.camcorderProfile(Platform.current(), cameraId, quality)
        .map(video -> new EncoderProfiles(new CamcorderProfile(quality, video)))
        .orElse(null);
  }

  public static boolean hasProfile(int quality) {
    return hasProfile(CameraIds.firstBackFacing(), quality);
  }

  public static boolean hasProfile(int cameraId, int quality) {
    return RecorderNatives.camcorderProfile(Platform.current(), cameraId, quality).isPresent();
  }

  private static void checkQuality(int quality) {
    Checks.argument(
        (quality >= QUALITY_LOW && quality <= QUALITY_8KUHD)
            || MediaProfiles.isTimeLapse(quality)
            || (quality >= QUALITY_HIGH_SPEED_LOW && quality <= QUALITY_HIGH_SPEED_4KDCI),
        "Unsupported quality level: " + quality);
  }
}
