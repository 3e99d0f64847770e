package dev.pinhole.internal.core.camera;

import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A phone. A camera's number is its place in the list.
 *
 * @param build the values of {@code Build}'s fields, by name
 * @param oldApiCameras how many of the cameras, from the first, the old API can see
 * @param shutterSoundForced {@code ro.camera.sound.forced}
 * @param lenses the physical cameras that can be reached only through a logical one
 */
public record PhoneSpec(
    String name,
    Map<String, String> build,
    HalKind hal,
    List<CameraSpec> cameras,
    int oldApiCameras,
    boolean shutterSoundForced,
    List<CameraSpec> lenses) {

  /** Whose HAL serves the old camera API. */
  public enum HalKind {
    TI,
    QUALCOMM,
    STUB,
    /** None: the old API goes through HAL3 too. */
    HAL3
  }

  /** A phone whose cameras can all be seen through both APIs. */
  public PhoneSpec(
      String name,
      String make,
      String model,
      HalKind hal,
      List<CameraSpec> cameras,
      boolean shutterSoundForced) {
    this(
        name,
        Map.of("MANUFACTURER", make, "MODEL", model),
        hal,
        cameras,
        cameras.size(),
        shutterSoundForced,
        List.of());
  }

  public String make() {
    return build.getOrDefault("MANUFACTURER", "Pinhole");
  }

  public String model() {
    return build.getOrDefault("MODEL", "Pinhole");
  }

  /** The cameras, and then the lenses. */
  public List<CameraSpec> all() {
    return Stream.concat(cameras.stream(), lenses.stream()).toList();
  }

  /**
   * A camera or a lens. One that a logical camera lists, but that is not described, is taken to be
   * like that camera.
   */
  public Optional<CameraSpec> find(String id) {
    return all().stream()
        .filter(camera -> camera.id().equals(id))
        .findFirst()
        .or(
            () ->
                cameras.stream()
                    .filter(camera -> camera.camera2().given().physicalIds().contains(id))
                    .findFirst()
                    .map(logical -> logical.edit(lens -> unbundle(lens, id))));
  }

  private static void unbundle(CameraSpec.Draft lens, String id) {
    Tag capabilities = Tag.REQUEST_AVAILABLE_CAPABILITIES;
    Metadata logical = lens.characteristics.build();
    lens.id = id;
    lens.characteristics.retain(
        name ->
            !name.matches(
                "android\\.(logicalMultiCamera\\..*|request.availablePhysical.*|control.zoomRatioRange)"));
    if (logical.has(capabilities)) {
      lens.characteristics.setInts(
          capabilities,
          Arrays.stream(logical.ints(capabilities))
              .filter(capability -> capability != Values.CAPABILITY_LOGICAL_MULTI_CAMERA));
    }
  }

  public PhoneSpec withEachCamera(UnaryOperator<CameraSpec> change) {
    return new PhoneSpec(
        name,
        build,
        hal,
        cameras.stream().map(change).toList(),
        oldApiCameras,
        shutterSoundForced,
        lenses.stream().map(change).toList());
  }
}
