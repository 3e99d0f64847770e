package dev.pinhole.internal.robolectric.recording;

import android.media.CamcorderProfile;
import android.media.EncoderProfiles;
import android.media.MediaCodecInfo.CodecProfileLevel;
import android.media.MediaRecorder;
import dev.pinhole.internal.jni.RecorderNatives;
import dev.pinhole.internal.media.MediaProfiles;
import dev.pinhole.internal.media.MediaProfiles.Profile;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowCamcorderProfile;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;
import org.robolectric.util.reflector.Direct;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;
import org.robolectric.util.reflector.Static;

/**
 * The phone's camcorder profiles. One that the test has added to Robolectric's shadow comes first.
 */
@Implements(className = "android.media.CamcorderProfile")
public class CamcorderProfileShadow extends ShadowCamcorderProfile {
  @Implementation
  protected static boolean hasProfile(int cameraId, int quality) {
    return find(cameraId, quality) != null;
  }

  @Implementation
  protected static CamcorderProfile get(int cameraId, int quality) {
    return ShadowCamcorderProfile.hasProfile(cameraId, quality)
        ? ShadowCamcorderProfile.get(cameraId, quality)
        : Reflector.reflector(Real.class).get(cameraId, quality);
  }

  @Implementation
  protected static CamcorderProfile native_get_camcorder_profile(int cameraId, int quality) {
    CamcorderProfile profile = find(cameraId, quality);
    if (profile == null) {
      throw RecorderNatives.noProfile(cameraId, quality);
    }
    return profile;
  }

  @Implementation(minSdk = 31)
  protected static @ClassName("android.media.EncoderProfiles") @Nullable Object
      native_get_camcorder_profiles(int cameraId, int quality, boolean advanced) {
    return all(find(cameraId, quality));
  }

  @Implementation(minSdk = 31, maxSdk = 32)
  protected static @ClassName("android.media.EncoderProfiles") @Nullable Object
      native_get_camcorder_profiles(int cameraId, int quality) {
    return all(find(cameraId, quality));
  }

  private static @Nullable CamcorderProfile find(int cameraId, int quality) {
    RobolectricHost host = RobolectricHost.find();
    if (ShadowCamcorderProfile.hasProfile(cameraId, quality) || host == null) {
      return ShadowCamcorderProfile.get(cameraId, quality);
    }
    return RecorderNatives.camcorderProfile(host.platform(), Integer.toString(cameraId), quality)
        .map(
            video ->
                createProfile(
                    Profile.SECONDS,
                    quality,
                    MediaRecorder.OutputFormat.MPEG_4,
                    MediaRecorder.VideoEncoder.H264,
                    video.bitRate(),
                    video.frameRate(),
                    video.size().width(),
                    video.size().height(),
                    MediaRecorder.AudioEncoder.AAC,
                    Profile.AUDIO_BIT_RATE,
                    Profile.SAMPLE_RATE,
                    Profile.CHANNELS))
        .orElse(null);
  }

  private static @Nullable Object all(@Nullable CamcorderProfile of) {
    if (of == null) {
      return null;
    }
    EncoderProfiles.VideoProfile[] video = {
      make(
          EncoderProfiles.VideoProfile.class,
          of.videoCodec,
          of.videoFrameWidth,
          of.videoFrameHeight,
          of.videoFrameRate,
          of.videoBitRate,
          CodecProfileLevel.AVCProfileBaseline)
    };
    EncoderProfiles.AudioProfile[] audio = {
      make(
          EncoderProfiles.AudioProfile.class,
          of.audioCodec,
          of.audioChannels,
          of.audioSampleRate,
          of.audioBitRate,
          CodecProfileLevel.AACObjectLC)
    };
    return ReflectionHelpers.callConstructor(
        EncoderProfiles.class,
        ClassParameter.from(int.class, of.duration),
        ClassParameter.from(int.class, of.fileFormat),
        ClassParameter.from(video.getClass(), video),
        ClassParameter.from(
            audio.getClass(), Arrays.copyOf(audio, MediaProfiles.isTimeLapse(of.quality) ? 0 : 1)));
  }

  private static <T> T make(Class<T> type, int... numbers) {
    return ReflectionHelpers.callConstructor(
        type,
        IntStream.of(numbers)
            .mapToObj(number -> ClassParameter.from(int.class, number))
            .toArray(ClassParameter<?>[]::new));
  }

  @ForType(className = "android.media.CamcorderProfile")
  interface Real {
    @Static
    @Direct
    CamcorderProfile get(int cameraId, int quality);
  }
}
