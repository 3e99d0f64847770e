package android.hardware.camera2.params;

import android.graphics.ColorSpace;
import android.graphics.ImageFormat;
import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.MultiResolutionImageReader;
import android.media.ImageReader;
import android.media.MediaRecorder;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.Size;
import android.view.Surface;
import android.view.SurfaceHolder;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.ParcelCreator;
import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.NotOffered;
import dev.pinhole.internal.core.buffer.BufferQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One stream of a session, with the surfaces that it feeds. */
public class OutputConfiguration implements Parcelable {
  public static final Parcelable.Creator<OutputConfiguration> CREATOR =
      new ParcelCreator<>(OutputConfiguration.class);

  public static final int SURFACE_GROUP_ID_NONE = -1;
  public static final int TIMESTAMP_BASE_DEFAULT = 0;
  public static final int TIMESTAMP_BASE_SENSOR = 1;
  public static final int TIMESTAMP_BASE_MONOTONIC = 2;
  public static final int TIMESTAMP_BASE_REALTIME = 3;
  public static final int TIMESTAMP_BASE_CHOREOGRAPHER_SYNCED = 4;
  public static final int MIRROR_MODE_AUTO = 0;
  public static final int MIRROR_MODE_NONE = 1;
  public static final int MIRROR_MODE_H = 2;
  public static final int MIRROR_MODE_V = 3;

  /** Hidden from apps, but accepted. */
  private static final int TIMESTAMP_BASE_READOUT_SENSOR = 5;

  private static final int MAX_SURFACES = 4;
  private static final long USAGE_CPU_READ_OFTEN = 3;

  private final List<Surface> surfaces = new ArrayList<>();
  private final Set<Integer> pixelModes = new HashSet<>();
  private final BufferQueue.Wishes wishes;
  private final int groupId;
  private final long usage;
  private final boolean madeWithSurface;
  private boolean shared;
  private @Nullable String physicalCameraId;
  private long dynamicRangeProfile = DynamicRangeProfiles.STANDARD;
  private long streamUseCase;
  private int timestampBase;
  private int mirrorMode;
  private boolean readoutTimestamp;
  private ColorSpace.@Nullable Named colorSpace;

  public OutputConfiguration(Surface surface) {
    this(SURFACE_GROUP_ID_NONE, surface);
  }

  public OutputConfiguration(int surfaceGroupId, Surface surface) {
    wishes = queueOf(surface).wishes();
    groupId = surfaceGroupId;
    usage = 0;
    madeWithSurface = true;
    surfaces.add(surface);
  }

  /** A stream whose surface comes later, through {@link #addSurface}. */
  public <T> OutputConfiguration(Size surfaceSize, Class<T> klass) {
    Objects.requireNonNull(surfaceSize, "surfaceSize must not be null");
    boolean shown =
        Objects.requireNonNull(klass, "klass must not be null") == SurfaceHolder.class
            || klass == SurfaceTexture.class;
    boolean encoded =
        klass == MediaRecorder.class || klass.getName().equals("android.media.MediaCodec");
    Checks.argument(shown || encoded, "Unknown surface source class type");
    var standIn = new BufferQueue();
    standIn.setConsumer(
        shown ? BufferQueue.Usage.DISPLAY : BufferQueue.Usage.ENCODER, checked(surfaceSize));
    wishes = standIn.wishes();
    groupId = SURFACE_GROUP_ID_NONE;
    usage = 0;
    madeWithSurface = false;
  }

  public OutputConfiguration(int format, Size surfaceSize) {
    this(SURFACE_GROUP_ID_NONE, format, surfaceSize);
  }

  public OutputConfiguration(int surfaceGroupId, int format, Size surfaceSize) {
    this(
        surfaceGroupId,
        format,
        surfaceSize,
        format == ImageFormat.PRIVATE ? 0 : USAGE_CPU_READ_OFTEN);
  }

  public OutputConfiguration(int format, Size surfaceSize, long usage) {
    this(SURFACE_GROUP_ID_NONE, format, surfaceSize, usage);
  }

  /** A stream whose {@code ImageReader} comes later, through {@link #addSurface}. */
  public OutputConfiguration(int surfaceGroupId, int format, Size surfaceSize, long usage) {
    Objects.requireNonNull(surfaceSize, "surfaceSize must not be null");
    int kind = format == ImageFormat.PRIVATE ? format : ImageFormat.YUV_420_888;
    try (var standIn = ImageReader.newInstance(1, 1, kind, 1, usage)) {
      BufferQueue.Wishes readers = queueOf(standIn.getSurface()).wishes();
      wishes =
          new BufferQueue.Wishes(readers.usage(), checked(surfaceSize), format, readers.maxHeld());
    }
    groupId = surfaceGroupId;
    this.usage = usage;
    madeWithSurface = false;
  }

  public static List<OutputConfiguration> createInstancesForMultiResolutionOutput(
      Collection<MultiResolutionStreamInfo> streams, int format) {
    Checks.argument(
        streams != null && streams.size() > 1, "The streams list must contain at least 2 entries");
    List<OutputConfiguration> outputs = new ArrayList<>();
    for (MultiResolutionStreamInfo stream : streams) {
      var output = new OutputConfiguration(format, new Size(stream.getWidth(), stream.getHeight()));
      output.setPhysicalCameraId(stream.getPhysicalCameraId());
      outputs.add(output);
    }
    return outputs;
  }

  public static void setSurfacesForMultiResolutionOutput(
      Collection<OutputConfiguration> outputConfigurations,
      MultiResolutionImageReader multiResolutionImageReader) {
    Objects.requireNonNull(outputConfigurations, "outputConfigurations must not be null");
    Objects.requireNonNull(
        multiResolutionImageReader, "multiResolutionImageReader must not be null");
    Collection<OutputConfiguration> filled =
        createInstancesForMultiResolutionOutput(multiResolutionImageReader);
    Checks.argument(
        filled.size() == outputConfigurations.size(),
        "outputConfigurations and multiResolutionImageReader sizes must match");
    for (OutputConfiguration output : outputConfigurations) {
      output.addSurface(
          Checks.given(
              filled.stream()
                  .filter(
                      twin ->
                          twin.wishes.size().equals(output.wishes.size())
                              && Objects.equals(twin.physicalCameraId, output.physicalCameraId))
                  .findFirst()
                  .map(OutputConfiguration::getSurface)
                  .orElse(null),
              "configuredSize and physicalCameraId don't match with this MultiResolutionImageReader"));
    }
  }

  public static Collection<OutputConfiguration> createInstancesForMultiResolutionOutput(
      MultiResolutionImageReader multiResolutionImageReader) {
    Objects.requireNonNull(
        multiResolutionImageReader, "Multi-resolution image reader must not be null");
    List<OutputConfiguration> outputs = new ArrayList<>();
    for (ImageReader reader : multiResolutionImageReader.getReaders()) {
      var output = new OutputConfiguration(reader.getSurface());
      output.setPhysicalCameraId(
          multiResolutionImageReader.getStreamInfoForImageReader(reader).getPhysicalCameraId());
      outputs.add(output);
    }
    return outputs;
  }

  /** A negative size or an unknown format is refused only when a session is made of it. */
  private static dev.pinhole.internal.core.camera.Size checked(Size size) {
    Checks.argument(
        size.getWidth() != 0 && size.getHeight() != 0, "Surface size needs to be non-zero");
    return new dev.pinhole.internal.core.camera.Size(size.getWidth(), size.getHeight());
  }

  private static BufferQueue queueOf(Surface surface) {
    BufferQueue queue =
        Checks.given(
            Surface.queueIfValid(Objects.requireNonNull(surface, "Surface must not be null")),
            "Surface was abandoned");
    Checks.argument(!queue.isAbandoned(), "Surface was abandoned");
    return queue;
  }

  /** Not in the SDK: the size and format that the stream had when this was made. */
  @NotOffered
  public BufferQueue.Wishes wishes() {
    return wishes;
  }

  /** Not in the SDK: whether this asks for nothing that no emulated camera has. */
  @NotOffered
  public boolean isPlain() {
    return colorSpace == null
        && dynamicRangeProfile == DynamicRangeProfiles.STANDARD
        && !pixelModes.contains(CameraMetadata.SENSOR_PIXEL_MODE_MAXIMUM_RESOLUTION);
  }

  /** A session's colour space becomes that of its outputs. */
  void useColorSpace(ColorSpace.@Nullable Named named) {
    colorSpace = named;
  }

  public void enableSurfaceSharing() {
    shared = true;
  }

  public void addSurface(Surface surface) {
    Objects.requireNonNull(surface, "Surface must not be null");
    if (surfaces.contains(surface)) {
      throw new IllegalStateException("Surface is already added!");
    }
    if (surfaces.size() == 1 && !shared) {
      throw new IllegalStateException("Cannot have 2 surfaces for a non-sharing configuration");
    }
    Checks.argument(surfaces.size() < MAX_SURFACES, "Exceeds maximum number of surfaces");
    Checks.argument(
        queueOf(surface).wishes().format() == wishes.format(),
        "The format of added surface format doesn't match");
    surfaces.add(surface);
  }

  public void removeSurface(Surface surface) {
    Objects.requireNonNull(surface, "Surface must not be null");
    Checks.argument(
        !Objects.equals(getSurface(), surface),
        "Cannot remove surface associated with this output configuration");
    Checks.argument(surfaces.remove(surface), "Surface is not part of this output configuration");
  }

  public @Nullable Surface getSurface() {
    return surfaces.isEmpty() ? null : surfaces.get(0);
  }

  public List<Surface> getSurfaces() {
    return Collections.unmodifiableList(surfaces);
  }

  public OutputConfiguration makeDeferredAndRemoveSurfaces() {
    surfaces.clear();
    return this;
  }

  public Size getConfiguredSize() {
    return new Size(wishes.size().width(), wishes.size().height());
  }

  public int getConfiguredFormat() {
    return wishes.format();
  }

  public long getUsage() {
    return usage;
  }

  public @Nullable String getPhysicalCameraId() {
    return physicalCameraId;
  }

  public int getSurfaceGroupId() {
    return groupId;
  }

  public int getMaxSharedSurfaceCount() {
    return MAX_SURFACES;
  }

  public void setPhysicalCameraId(@Nullable String id) {
    physicalCameraId = id;
  }

  public void addSensorPixelModeUsed(int mode) {
    Checks.argument(
        mode == CameraMetadata.SENSOR_PIXEL_MODE_DEFAULT
            || mode == CameraMetadata.SENSOR_PIXEL_MODE_MAXIMUM_RESOLUTION,
        "Not a valid sensor pixel mode " + mode);
    pixelModes.add(mode);
  }

  public void removeSensorPixelModeUsed(int mode) {
    Checks.argument(
        pixelModes.remove(mode),
        "sensorPixelMode " + mode + "is not part of this output configuration");
  }

  public void setDynamicRangeProfile(long profile) {
    dynamicRangeProfile = profile;
  }

  public long getDynamicRangeProfile() {
    return dynamicRangeProfile;
  }

  public void setStreamUseCase(long useCase) {
    Checks.argument(
        useCase <= CameraMetadata.SCALER_AVAILABLE_STREAM_USE_CASES_CROPPED_RAW
            || useCase >= 0x10000,
        "Not a valid stream use case value " + useCase);
    streamUseCase = useCase;
  }

  public long getStreamUseCase() {
    return streamUseCase;
  }

  /** Every base reads the same, since an emulated phone has one clock. */
  public void setTimestampBase(int base) {
    Checks.argument(
        base >= TIMESTAMP_BASE_DEFAULT && base <= TIMESTAMP_BASE_READOUT_SENSOR,
        "Not a valid timestamp base value " + base);
    timestampBase = base;
    readoutTimestamp |= base == TIMESTAMP_BASE_READOUT_SENSOR;
  }

  public int getTimestampBase() {
    return timestampBase;
  }

  public void setMirrorMode(int mode) {
    Checks.argument(
        mode >= MIRROR_MODE_AUTO && mode <= MIRROR_MODE_V, "Not a valid mirror mode " + mode);
    mirrorMode = mode;
  }

  public int getMirrorMode() {
    return mirrorMode;
  }

  /** The surfaces of a shared stream cannot be mirrored each its own way here, so that throws. */
  public void setMirrorMode(Surface surface, int mode) {
    if (mode != getMirrorMode(surface) && surfaces.size() > 1) {
      throw new UnsupportedOperationException(
          "Pinhole mirrors all the surfaces of a shared stream alike. Use setMirrorMode(int).");
    }
    setMirrorMode(mode);
  }

  public int getMirrorMode(Surface surface) {
    Checks.argument(surfaces.contains(surface), "Surface is not part of the OutputConfiguration");
    return mirrorMode;
  }

  public void setReadoutTimestampEnabled(boolean on) {
    readoutTimestamp = on;
  }

  public boolean isReadoutTimestampEnabled() {
    return readoutTimestamp;
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  @YieldsToSdkJar
  public void writeToParcel(Parcel out, int flags) {
    throw ParcelCreator.refusal(OutputConfiguration.class);
  }

  private List<@Nullable Object> identity() {
    return Arrays.asList(
        madeWithSurface,
        colorSpace,
        pixelModes,
        wishes,
        groupId,
        shared,
        physicalCameraId,
        dynamicRangeProfile,
        streamUseCase,
        timestampBase,
        mirrorMode,
        readoutTimestamp);
  }

  /** As on a phone, a stream stays the same one when surfaces are added to it. */
  @Override
  public boolean equals(@Nullable Object obj) {
    if (!(obj instanceof OutputConfiguration other)) {
      return false;
    }
    int common = Math.min(surfaces.size(), other.surfaces.size());
    return identity().equals(other.identity())
        && surfaces.subList(0, common).equals(other.surfaces.subList(0, common));
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }
}
