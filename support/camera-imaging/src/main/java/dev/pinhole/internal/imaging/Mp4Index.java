package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.stream.IntStream;

/** The {@code moov} box of a recording. Each track's samples lie end to end, as one chunk. */
final class Mp4Index {
  private static final int TIMESCALE = 90_000;
  private static final int ONE = 0x10000;
  private static final int ENGLISH = 0x15C7;
  private static final int WIDE = 1 << 24;
  private static final int ENABLED_IN_MOVIE_AND_PREVIEW = 7;
  private static final LocalDateTime EPOCH = LocalDateTime.of(1904, 1, 1, 0, 0);

  ByteBuffer sequenceSet = ByteBuffer.allocate(0);
  ByteBuffer pictureSet = ByteBuffer.allocate(0);

  private final VideoFormat format;
  private final long videoStart;
  private final IntStream.Builder sizes = IntStream.builder();
  private final IntStream.Builder keys = IntStream.builder();

  /** Rows of a count and a duration. A sample's is known only when the next one comes. */
  private final IntStream.Builder durations = IntStream.builder();

  private final BoxWriter out = new BoxWriter();
  private int count;
  private long lastTicks;
  private long created;

  Mp4Index(VideoFormat format, long videoStart) {
    this.format = format;
    this.videoStart = videoStart;
  }

  int count() {
    return count;
  }

  void add(int size, long nanos, boolean key) {
    if (count++ > 0) {
      int duration = (int) Math.max(1, Math.round(nanos * (TIMESCALE / 1e9)) - lastTicks);
      durations.add(1).add(duration);
      lastTicks += duration;
    }
    sizes.add(size);
    if (key) {
      keys.add(count);
    }
  }

  private long ticks() {
    return lastTicks + TIMESCALE / format.frameRate();
  }

  private long soundSamples(SilentAac sound) {
    return Math.max(1, ticks() * sound.sampleRate() / TIMESCALE);
  }

  int soundFrames(SilentAac sound) {
    return (int) ((soundSamples(sound) - 1) / SilentAac.FRAME_SAMPLES + 1);
  }

  /** Only once. */
  ByteBuffer toBox(LocalDateTime date, long soundStart) {
    created = Duration.between(EPOCH, date).toSeconds();
    out.open("moov");
    out.open("mvhd").ints(WIDE).wide(created).wide(created).ints(TIMESCALE).wide(ticks());
    out.ints(ONE).shorts(0x100).zeros(10).ints(matrix(0)).zeros(24).ints(3).close();
    if (format.location() != null) {
      out.open("udta")
          .open("\u00A9xyz")
          .shorts(format.location().length(), ENGLISH)
          .text(format.location())
          .close()
          .close();
    }
    writeVideo();
    if (format.sound() != null) {
      writeSound(format.sound(), soundStart);
    }
    return out.close().toBuffer();
  }

  private void writeVideo() {
    Size size = format.size();
    openTrack(true, TIMESCALE, ticks());
    out.open("avc1").ints(0, 1).zeros(16).shorts(size.width(), size.height());
    out.ints(72 * ONE, 72 * ONE, 0).shorts(1).zeros(32).shorts(24, -1);
    int profile = sequenceSet.getInt(sequenceSet.position()) & 0xFFFFFF;
    out.open("avcC").ints(1 << 24 | profile).bytes(0xFF, 0xE1).withLength(sequenceSet);
    out.bytes(1).withLength(pictureSet).close().close().close();
    durations.add(1).add(TIMESCALE / format.frameRate());
    out.open("stts").ints(0, count).ints(durations.build().toArray()).close();
    int[] keyFrames = keys.build().toArray();
    out.open("stss").ints(0, keyFrames.length).ints(keyFrames).close();
    out.open("stsz").ints(0, 0, count).ints(sizes.build().toArray()).close();
    closeTrack(count, videoStart);
  }

  /** The last frame is cut to make the track as long as the video. */
  private void writeSound(SilentAac sound, long start) {
    int frames = soundFrames(sound);
    openTrack(false, sound.sampleRate(), soundSamples(sound));
    out.open("mp4a")
        .ints(0, 1, 0, 0)
        .shorts(sound.channels(), 16, 0, 0, sound.sampleRate() < ONE ? sound.sampleRate() : 0, 0);
    // Four descriptors, each a tag and a length: the stream, its decoder, AAC's settings, and MP4.
    int bitRate = 8 * sound.frame().length * sound.sampleRate() / SilentAac.FRAME_SAMPLES;
    out.open("esds")
        .ints(0)
        .bytes(3, 25, 0, 0, 0)
        .bytes(4, 17, 0x40, 0x15, 0, 3, 0)
        .ints(bitRate, bitRate);
    out.bytes(5, 2).shorts(sound.config()).bytes(6, 1, 2).close().close().close();
    int last = (int) (soundSamples(sound) - (frames - 1L) * SilentAac.FRAME_SAMPLES);
    out.open("stts").ints(0, frames > 1 ? 2 : 1);
    if (frames > 1) {
      out.ints(frames - 1, SilentAac.FRAME_SAMPLES);
    }
    out.ints(1, last).close();
    out.open("stsz").ints(0, sound.frame().length, frames).close();
    closeTrack(frames, start);
  }

  /** Writes up to where the sample entry goes. */
  private void openTrack(boolean video, int timescale, long duration) {
    Size size = video ? format.size() : new Size(0, 0);
    out.open("trak")
        .open("tkhd")
        .ints(WIDE | ENABLED_IN_MOVIE_AND_PREVIEW)
        .wide(created)
        .wide(created);
    out.ints(video ? 1 : 2, 0).wide(ticks()).zeros(12).shorts(video ? 0 : 0x100, 0);
    out.ints(matrix(video ? format.orientation() : 0))
        .ints(size.width() * ONE, size.height() * ONE)
        .close();
    out.open("mdia")
        .open("mdhd")
        .ints(WIDE)
        .wide(created)
        .wide(created)
        .ints(timescale)
        .wide(duration)
        .shorts(ENGLISH, 0)
        .close();
    out.open("hdlr")
        .ints(0, 0)
        .text(video ? "vide" : "soun")
        .zeros(12)
        .text(video ? "VideoHandle" : "SoundHandle")
        .zeros(1)
        .close();
    out.open("minf").open(video ? "vmhd" : "smhd").ints(video ? 1 : 0).zeros(video ? 8 : 4).close();
    out.open("dinf").open("dref").ints(0, 1).open("url ").ints(1).close().close().close();
    out.open("stbl").open("stsd").ints(0, 1);
  }

  private void closeTrack(int samples, long start) {
    out.open("stsc").ints(0, 1, 1, samples, 1).close();
    out.open("co64").ints(0, 1).wide(start).close();
    out.close().close().close().close();
  }

  private static int[] matrix(int degrees) {
    int cos = (int) Math.round(Math.cos(Math.toRadians(degrees))) * ONE;
    int sin = (int) Math.round(Math.sin(Math.toRadians(degrees))) * ONE;
    return new int[] {cos, sin, 0, -sin, cos, 0, 0, 0, 0x40000000};
  }
}
