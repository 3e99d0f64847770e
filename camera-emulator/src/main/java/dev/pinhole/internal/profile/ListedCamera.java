package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a whole camera of a {@link Listing}. What the listing says stays as given characteristics.
 * With an ordinary phone's values in the gaps it gives the parameters, from which the other
 * characteristics are derived.
 */
final class ListedCamera {
  private static final List<Integer> OF_A_FULL_CAMERA =
      List.of(
          Values.CAPABILITY_MANUAL_SENSOR,
          Values.CAPABILITY_MANUAL_POST_PROCESSING,
          Values.CAPABILITY_READ_SENSOR_SETTINGS,
          Values.CAPABILITY_BURST_CAPTURE);

  private final CameraSpec.Draft camera;
  private final String where;
  private final Notes notes;
  private final Metadata.Builder assumed = Metadata.builder();

  private ListedCamera(CameraSpec.Draft camera, String where, Notes notes) {
    this.camera = camera;
    this.where = where;
    this.notes = notes;
  }

  /** Takes a camera that already has the listing's characteristics, and their names. */
  static void fill(
      CameraSpec.Draft camera, Listing listing, Set<String> known, String where, Notes notes) {
    var listed = new ListedCamera(camera, where, notes);
    if (!known.contains(Tag.INFO_SUPPORTED_HARDWARE_LEVEL.keyName())) {
      camera.hardwareLevel = Values.LEVEL_LIMITED;
      listed.assume("its hardware level is LIMITED");
    }
    listed.settleCapabilities();
    listed.settleModes(Tag.CONTROL_AE_AVAILABLE_MODES, Values.AE_MODE_ON);
    listed.settleModes(Tag.CONTROL_AWB_AVAILABLE_MODES, Values.AWB_MODE_AUTO);
    listed.assumeControls();
    listed.assumeLens();
    listed.addParameters(listing);
    listed.assume("what else camera2 shows is made from the parameters");
  }

  private Metadata said() {
    return camera.characteristics.build();
  }

  private void assume(String note) {
    notes.assume(where + note);
  }

  /** Listings are often shortened, so the level adds what it requires. */
  private void settleCapabilities() {
    Metadata said = said();
    boolean highSpeed = !new StreamTable(said).highSpeed().isEmpty();
    if (!highSpeed && !said.has(Tag.REQUEST_AVAILABLE_CAPABILITIES)) {
      assume("its capabilities are those that Pinhole gives its level");
      return;
    }
    boolean full = Values.isFull(camera.hardwareLevel);
    Set<Integer> capabilities = new TreeSet<>(Set.of(Values.CAPABILITY_BACKWARD_COMPATIBLE));
    Arrays.stream(said.ints(Tag.REQUEST_AVAILABLE_CAPABILITIES)).forEach(capabilities::add);
    if (highSpeed) {
      capabilities.add(Values.CAPABILITY_HIGH_SPEED_VIDEO);
    }
    boolean added = full && capabilities.addAll(OF_A_FULL_CAMERA);
    added |=
        camera.hardwareLevel == Values.LEVEL_3
            && capabilities.addAll(
                List.of(Values.CAPABILITY_RAW, Values.CAPABILITY_YUV_REPROCESSING));
    if (added) {
      assume("it also has the capabilities that its level requires");
    }

    camera.characteristics.setInts(
        Tag.REQUEST_AVAILABLE_CAPABILITIES, capabilities.stream().mapToInt(Integer::intValue));
  }

  /** Every camera has the automatic mode, and OFF goes with the manual capabilities. */
  private void settleModes(Tag list, int automatic) {
    Metadata said = said();
    if (!said.has(list)) {
      return;
    }
    boolean full = Values.isFull(camera.hardwareLevel);

    camera.characteristics.setInts(
        list,
        IntStream.concat(
                Arrays.stream(said.ints(list)),
                IntStream.of(full ? Values.OFF : automatic, automatic))
            .distinct()
            .sorted());
  }

  private void assumeControls() {
    Metadata said = said();
    boolean back = camera.facing == Facing.BACK;
    if (said.has(Tag.CONTROL_AE_AVAILABLE_MODES)) {
      boolean flash =
          Arrays.stream(said.ints(Tag.CONTROL_AE_AVAILABLE_MODES))
              .anyMatch(mode -> mode > Values.AE_MODE_ON);
      assumed.set(Tag.FLASH_INFO_AVAILABLE, flash);
      assume("it has " + (flash ? "a" : "no") + " flash, going by its exposure modes");
    } else {
      assumed.set(Tag.FLASH_INFO_AVAILABLE, back).set(Tag.CONTROL_AE_AVAILABLE_MODES, 1, 2, 3);
      assume("it has " + (back ? "a" : "no") + " flash");
    }
    unlessSaid(
        Tag.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES,
        "it runs at 15 to 30 frames a second",
        15,
        30,
        30,
        30);
    unlessSaid(
        Tag.CONTROL_AE_COMPENSATION_RANGE, "exposure compensation runs from -12 to 12", -12, 12);
    unlessSaid(Tag.CONTROL_AE_COMPENSATION_STEP, "a step of exposure compensation is 1/6", 1, 6);
    unlessSaid(Tag.CONTROL_AE_LOCK_AVAILABLE, "exposure can be locked", 1);
    unlessSaid(Tag.CONTROL_AWB_LOCK_AVAILABLE, "white balance can be locked", 1);
    unlessSaid(
        Tag.CONTROL_AWB_AVAILABLE_MODES, "it has every white balance", 1, 2, 3, 4, 5, 6, 7, 8);
    unlessSaid(Tag.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES, "video is not stabilised", 0);
    assumed
        .set(Tag.CONTROL_AE_AVAILABLE_ANTIBANDING_MODES, 0, 1, 2, 3)
        .set(Tag.STATISTICS_INFO_MAX_FACE_COUNT, 10)
        .set(Tag.JPEG_AVAILABLE_THUMBNAIL_SIZES, 0, 0, 256, 144, 240, 240, 320, 240);
    assume("it has antibanding, face detection and thumbnails, and no effects or scene modes");
  }

  private void assumeLens() {
    Metadata said = said();
    Tag modes = Tag.CONTROL_AF_AVAILABLE_MODES;
    boolean focuses = camera.facing == Facing.BACK;
    if (said.has(modes)) {
      focuses = Arrays.stream(said.ints(modes)).anyMatch(mode -> mode != Values.OFF);
      camera.characteristics.setInts(
          modes,
          IntStream.concat(IntStream.of(Values.OFF), Arrays.stream(said.ints(modes)))
              .distinct()
              .sorted());
    } else {
      assumed.set(
          modes,
          Values.OFF,
          Values.AF_MODE_AUTO,
          Values.AF_MODE_CONTINUOUS_VIDEO,
          Values.AF_MODE_CONTINUOUS_PICTURE);
      assume(focuses ? "it has automatic and continuous focus" : "its focus is fixed");
    }
    double[] zoom = said.doubles(Tag.CONTROL_ZOOM_RATIO_RANGE);
    if (zoom.length == 0) {
      assume("it zooms to 4x");
    }
    assumed
        .set(Tag.SCALER_AVAILABLE_MAX_DIGITAL_ZOOM, zoom.length == 0 ? 4 : zoom[1])
        .set(Tag.LENS_INFO_MINIMUM_FOCUS_DISTANCE, focuses ? 10 : 0)
        .set(Tag.CONTROL_MAX_REGIONS, 1, 0, focuses ? 1 : 0)
        .set(Tag.LENS_INFO_AVAILABLE_FOCAL_LENGTHS, 4);
    assume("it has a 4 mm lens on a sensor 5.2 mm wide");
  }

  private void unlessSaid(Tag tag, String note, double... numbers) {
    if (!said().has(tag)) {
      assumed.set(tag, numbers);
      assume(note);
    }
  }

  private void addParameters(Listing listing) {
    int[] array = said().ints(Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE);
    List<Size> frames = new ArrayList<>(listing.frames);
    if (frames.isEmpty()) {
      Size largest =
          array.length == 4
              ? Nv12Image.sizeToHold(new Size(array[2], array[3]))
              : new Size(1920, 1080);
      Stream.of(largest, new Size(1920, 1080), new Size(1280, 720), Sizes.VGA)
          .filter(size -> size.width() <= largest.width() && size.height() <= largest.height())
          .distinct()
          .forEach(frames::add);
      assume("its sizes are " + join(frames));
    }
    if (frames.stream().noneMatch(OldApiView::suitsFirstPreview)) {
      frames.add(Sizes.VGA);
      assume("it also has " + Sizes.VGA + ", since no listed size is small enough for a preview");
    }
    Collection<Size> pictures = listing.pictures.isEmpty() ? frames : listing.pictures;
    if (listing.pictures.isEmpty()) {
      assume("it takes pictures at the sizes of its frames");
    }
    Size largest = largestFirst(pictures).get(0);
    Size sensor = array.length == 4 ? new Size(array[2], array[3]) : largest;
    assumed
        .set(Tag.SENSOR_INFO_PHYSICAL_SIZE, 5.2, 5.2 * sensor.height() / sensor.width())
        .setInts(
            Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS,
            IntStream.concat(
                rows(StreamFormat.PRIVATE, frames), rows(StreamFormat.JPEG, pictures)));
    camera.defaults = OldApiView.of(assumed.addAll(said()).build());
    // A derived camera has frames larger than its previews only at the sizes of its pictures.
    if (camera.hardwareLevel == Values.LEVEL_LEGACY || !pictures.containsAll(frames)) {
      camera.defaults = camera.defaults.with(Keys.values(Keys.PREVIEW_SIZE), join(frames));
    }
  }

  private static IntStream rows(StreamFormat format, Collection<Size> sizes) {
    return largestFirst(sizes).stream()
        .flatMapToInt(size -> IntStream.of(format.halFormat(), size.width(), size.height(), 0));
  }

  private static List<Size> largestFirst(Collection<Size> sizes) {
    return sizes.stream().sorted(Comparator.comparingLong(Size::area).reversed()).toList();
  }

  private static String join(List<Size> sizes) {
    return sizes.stream().map(Size::toString).collect(Collectors.joining(","));
  }
}
