package dev.pinhole.internal.robolectric.recording;

import android.media.MediaCodecInfo;
import android.media.MediaCodecInfo.CodecProfileLevel;
import android.media.MediaFormat;
import java.util.List;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.MediaCodecInfoBuilder;
import org.robolectric.shadows.ShadowMediaCodecList;

/** Lists Pinhole's two encoders, after any codecs that the test has added. */
@Implements(className = "android.media.MediaCodecList")
public class CodecListShadow extends ShadowMediaCodecList {
  private static final List<String> TYPES =
      List.of(MediaFormat.MIMETYPE_VIDEO_AVC, MediaFormat.MIMETYPE_AUDIO_AAC);
  private static final List<String> NAMES =
      List.of("c2.pinhole.avc.encoder", "c2.pinhole.aac.encoder");

  @Implementation
  protected static int native_getCodecCount() {
    return ShadowMediaCodecList.native_getCodecCount() + TYPES.size();
  }

  @Implementation
  protected static MediaCodecInfo getNewCodecInfoAt(int index) {
    int added = ShadowMediaCodecList.native_getCodecCount();
    return index < added ? ShadowMediaCodecList.getNewCodecInfoAt(index) : describe(index - added);
  }

  /** Takes a codec's name or its type. */
  static boolean isPinholes(String name) {
    return TYPES.contains(name) || NAMES.contains(name);
  }

  static MediaCodecInfo describe(String name) {
    return describe(Math.max(TYPES.indexOf(name), NAMES.indexOf(name)));
  }

  private static MediaCodecInfo describe(int index) {
    var format = new MediaFormat();
    format.setString(MediaFormat.KEY_MIME, TYPES.get(index));
    var level = new CodecProfileLevel();
    var capabilities =
        MediaCodecInfoBuilder.CodecCapabilitiesBuilder.newBuilder().setIsEncoder(true);
    if (index == 0) {
      level.profile = CodecProfileLevel.AVCProfileBaseline;
      level.level = CodecProfileLevel.AVCLevel52;
      format.setString("alignment", "2x2");
      format.setString("size-range", "2x2-4096x4096");
      capabilities.setColorFormats(
          AvcEncoder.COLOR_FORMATS.stream().mapToInt(color -> color).toArray());
    } else {
      level.profile = CodecProfileLevel.AACObjectLC;
      format.setString("max-channel-count", "2");
    }
    return MediaCodecInfoBuilder.newBuilder()
        .setName(NAMES.get(index))
        .setIsEncoder(true)
        .setCapabilities(
            capabilities
                .setMediaFormat(format)
                .setProfileLevels(new CodecProfileLevel[] {level})
                .build())
        .build();
  }
}
