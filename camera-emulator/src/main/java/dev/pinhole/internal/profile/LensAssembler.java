package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes lenses of the blocks that a dump has for the physical cameras behind a logical one. */
final class LensAssembler {
  private LensAssembler() {}

  static List<CameraSpec> assemble(Dump dump, List<CameraSpec> cameras, Notes notes) {
    List<CameraSpec> lenses = new ArrayList<>();
    dump.lenses.forEach(
        (id, found) -> {
          String name = "Physical camera " + id;
          Optional<CameraSpec> logical =
              cameras.stream()
                  .filter(camera -> camera.camera2().given().physicalIds().contains(id))
                  .findFirst();
          if (cameras.stream().anyMatch(camera -> camera.id().equals(id))) {
            notes.drop(name + ", since the block of camera " + id + " counts");
          } else if (found.characteristics.isEmpty()) {
            notes.drop(name + ", whose block is empty");
          } else if (logical.isEmpty()) {
            notes.drop(name + ", which no camera lists among its physical ids");
          } else {
            lenses.add(lens(id, found, logical.get(), notes));
          }
        });
    return List.copyOf(lenses);
  }

  private static CameraSpec lens(String id, Dump.Camera found, CameraSpec logical, Notes notes) {
    String where = "Physical camera " + id + ": ";
    String asLogical = " is that of camera " + logical.id();
    return ProfileRules.checked(
        ProfileRules.BLANK.edit(
            lens -> {
              lens.id = id;
              lens.facing = logical.facing();
              lens.orientation = logical.orientation();
              lens.hardwareLevel = logical.camera2().hardwareLevel();
              Set<String> known =
                  new CharacteristicRepair(lens, where, notes).addAll(found.characteristics);
              Stream.of(Tag.LENS_FACING, Tag.SENSOR_ORIENTATION, Tag.INFO_SUPPORTED_HARDWARE_LEVEL)
                  .map(Tag::keyName)
                  .filter(key -> !known.contains(key))
                  .forEach(key -> notes.assume(where + key + asLogical));
              addParameters(lens, logical, where, notes);
            }));
  }

  /** The old API never sees a lens, but what its block lacks is worked out from parameters. */
  private static void addParameters(
      CameraSpec.Draft lens, CameraSpec logical, String where, Notes notes) {
    Metadata own = lens.characteristics.build();
    lens.derived = new StreamTable(own).formats().isEmpty();
    if (lens.derived) {
      lens.defaults = logical.defaults();
      notes.assume(where + "its streams are made from the parameters of camera " + logical.id());
    } else {
      lens.defaults =
          ParameterRepair.complete(OldApiView.of(own), logical.defaults(), where, notes);
    }
  }
}
