package android.hardware.camera2.params;

import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.MultiResolutionImageReader;
import android.media.ImageReader;
import android.util.Size;
import android.view.Surface;
import android.view.SurfaceHolder;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.NativeWindows;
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
public final class OutputConfiguration {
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

  private static final int MAX_SURFACES = 4;

  private final List<Surface> surfaces = new ArrayList<>();
  private final Set<Integer> pixelModes = new HashSet<>();
  private final BufferQueue.Wishes wishes;
  private final int groupId;
  private boolean shared;
  private @Nullable String physicalCameraId;
  private long dynamicRangeProfile = DynamicRangeProfiles.STANDARD;
  private long streamUseCase;
  private int timestampBase;
  private int mirrorMode;
  private boolean readoutTimestamp;

  public OutputConfiguration(Surface surface) {
    this(SURFACE_GROUP_ID_NONE, surface);
  }

  public OutputConfiguration(int surfaceGroupId, Surface surface) {
    wishes = queueOf(surface).wishes();
    groupId = surfaceGroupId;
    surfaces.add(surface);
  }

  /** A stream whose surface comes later, through {@link #addSurface}. */
  public <T> OutputConfiguration(Size surfaceSize, Class<T> klass) {
    Objects.requireNonNull(surfaceSize, "surfaceSize must not be null");
    Checks.argument(
        Objects.requireNonNull(klass, "klass must not be null") == SurfaceHolder.class
            || klass == SurfaceTexture.class,
        "Unknown surface source class type");
    Checks.argument(
        surfaceSize.getWidth() > 0 && surfaceSize.getHeight() > 0,
        "Surface size needs to be non-zero");
    var standIn = new SurfaceTexture(0);
    standIn.setDefaultBufferSize(surfaceSize.getWidth(), surfaceSize.getHeight());
    wishes = standIn.bufferQueue().wishes();
    groupId = SURFACE_GROUP_ID_NONE;
  }

  public static Collection<OutputConfiguration> createInstancesForMultiResolutionOutput(
      MultiResolutionImageReader multiResolutionImageReader) {
    List<OutputConfiguration> outputs = new ArrayList<>();
    for (ImageReader reader : multiResolutionImageReader.getReaders()) {
      var output = new OutputConfiguration(reader.getSurface());
      output.setPhysicalCameraId(
          multiResolutionImageReader.getStreamInfoForImageReader(reader).getPhysicalCameraId());
      outputs.add(output);
    }
    return outputs;
  }

  private static BufferQueue queueOf(Surface surface) {
    BufferQueue queue =
        Checks.given(
            NativeWindows.ofSurface(Objects.requireNonNull(surface, "Surface must not be null")),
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
    return physicalCameraId == null
        && dynamicRangeProfile == DynamicRangeProfiles.STANDARD
        && streamUseCase == 0
        && !pixelModes.contains(CameraMetadata.SENSOR_PIXEL_MODE_MAXIMUM_RESOLUTION);
  }

  public void enableSurfaceSharing() {
    shared = true;
  }

  public void addSurface(Surface surface) {
    BufferQueue.Wishes other = queueOf(surface).wishes();
    if (surfaces.contains(surface)) {
      throw new IllegalStateException("Surface is already added!");
    }
    if (surfaces.size() == 1 && !shared) {
      throw new IllegalStateException("Cannot have 2 surfaces for a non-sharing configuration");
    }
    Checks.argument(surfaces.size() < MAX_SURFACES, "Exceeds maximum number of surfaces");
    Checks.argument(
        other.format() == wishes.format(), "The format of added surface format doesn't match");
    surfaces.add(surface);
  }

  public void removeSurface(Surface surface) {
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
        base >= TIMESTAMP_BASE_DEFAULT && base <= TIMESTAMP_BASE_CHOREOGRAPHER_SYNCED,
        "Not a valid timestamp base value " + base);
    timestampBase = base;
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

  public void setReadoutTimestampEnabled(boolean on) {
    readoutTimestamp = on;
  }

  public boolean isReadoutTimestampEnabled() {
    return readoutTimestamp;
  }

  public int describeContents() {
    return 0;
  }

  private List<@Nullable Object> identity() {
    return Arrays.asList(
        surfaces,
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

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof OutputConfiguration other && identity().equals(other.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }
}
