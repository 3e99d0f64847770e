package android.media;

import dev.pinhole.internal.media.MediaProfiles;
import java.util.List;

/** A {@link CamcorderProfile} in the form that Android 12 brought: one choice for each track. */
public class EncoderProfiles {
  public static class VideoProfile {
    public static final int HDR_NONE = 0;
    public static final int HDR_HLG = 1;
    public static final int HDR_HDR10 = 2;
    public static final int HDR_HDR10PLUS = 3;
    public static final int HDR_DOLBY_VISION = 4;
    public static final int YUV_420 = 0;
    public static final int YUV_422 = 1;
    public static final int YUV_444 = 2;

    private static final int AVC_PROFILE_BASELINE = 1;

    private final CamcorderProfile settings;

    private VideoProfile(CamcorderProfile settings) {
      this.settings = settings;
    }

    public int getCodec() {
      return settings.videoCodec;
    }

    public String getMediaType() {
      return "video/avc";
    }

    public int getBitrate() {
      return settings.videoBitRate;
    }

    public int getFrameRate() {
      return settings.videoFrameRate;
    }

    public int getWidth() {
      return settings.videoFrameWidth;
    }

    public int getHeight() {
      return settings.videoFrameHeight;
    }

    public int getProfile() {
      return AVC_PROFILE_BASELINE;
    }

    public int getBitDepth() {
      return 8;
    }

    public int getChromaSubsampling() {
      return YUV_420;
    }

    public int getHdrFormat() {
      return HDR_NONE;
    }
  }

  public static class AudioProfile {
    /** What Android says of the plain AAC encoder, whichever profile that writes. */
    private static final int AAC_OBJECT_MAIN = 1;

    private final CamcorderProfile settings;

    private AudioProfile(CamcorderProfile settings) {
      this.settings = settings;
    }

    public int getCodec() {
      return settings.audioCodec;
    }

    public String getMediaType() {
      return "audio/mp4a-latm";
    }

    public int getBitrate() {
      return settings.audioBitRate;
    }

    public int getSampleRate() {
      return settings.audioSampleRate;
    }

    public int getChannels() {
      return settings.audioChannels;
    }

    public int getProfile() {
      return AAC_OBJECT_MAIN;
    }
  }

  private final CamcorderProfile settings;

  EncoderProfiles(CamcorderProfile settings) {
    this.settings = settings;
  }

  public int getDefaultDurationSeconds() {
    return settings.duration;
  }

  public int getRecommendedFileFormat() {
    return settings.fileFormat;
  }

  public List<VideoProfile> getVideoProfiles() {
    return List.of(new VideoProfile(settings));
  }

  /** Empty for a time lapse. */
  public List<AudioProfile> getAudioProfiles() {
    return MediaProfiles.isTimeLapse(settings.quality)
        ? List.of()
        : List.of(new AudioProfile(settings));
  }
}
