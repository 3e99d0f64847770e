package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Camera2Traits;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.StillCamera;
import dev.pinhole.internal.sensor.Surroundings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** {@code ICameraProvider}: a phone's cameras as HAL3 devices. */
public class CameraProvider {
  private final Platform platform;
  private final PhoneSpec phone;
  private final Surroundings surroundings;
  private final Map<String, Advertised> advertised = new HashMap<>();

  public CameraProvider(Platform platform, PhoneSpec phone, Surroundings surroundings) {
    this.platform = platform;
    this.phone = phone;
    this.surroundings = surroundings;
  }

  /**
   * What apps are told. Null unless the id is that of a camera, or of a physical camera behind one.
   */
  public @Nullable Metadata getCameraCharacteristics(String id) {
    return phone.find(id).map(camera -> advertisedBy(camera).reported()).orElse(null);
  }

  public Metadata getCameraCharacteristics(int cameraId) {
    return advertisedBy(phone.cameras().get(cameraId)).reported();
  }

  /**
   * What the stack works by. It has every key that the stack needs, even those that a profile
   * lacks.
   */
  public Metadata getWorkingCharacteristics(int cameraId) {
    return advertisedBy(phone.cameras().get(cameraId)).working();
  }

  /** The working characteristics of a logical camera's physical ones, by their ids. */
  public Map<String, Metadata> getPhysicalCharacteristics(int cameraId) {
    Map<String, Metadata> cameras = new LinkedHashMap<>();
    for (String id : getWorkingCharacteristics(cameraId).physicalIds()) {
      cameras.put(id, advertisedBy(phone.find(id).orElseThrow()).working());
    }
    return cameras;
  }

  private Advertised advertisedBy(CameraSpec camera) {
    return advertised.computeIfAbsent(
        camera.id(),
        id ->
            getConcurrentCameraIds().stream().anyMatch(pair -> pair.contains(id))
                ? Advertised.by(camera).concurrent()
                : Advertised.by(camera));
  }

  /**
   * The names of each two cameras that one app can have open together, which it may whatever they
   * cost.
   */
  public Set<Set<String>> getConcurrentCameraIds() {
    Set<Set<String>> pairs = new LinkedHashSet<>();
    List<CameraSpec> cameras = opensOneAtATime() ? List.of() : phone.cameras();
    for (int i = 0; i < cameras.size(); i++) {
      for (int j = i + 1; j < cameras.size(); j++) {
        CameraSpec one = cameras.get(i);
        CameraSpec other = cameras.get(j);
        if (!CameraSpec.conflict(i, one.conflicts(), j, other.conflicts())
            && takesPictures(one)
            && takesPictures(other)) {
          pairs.add(new TreeSet<>(List.of(one.id(), other.id())));
        }
      }
    }
    return pairs;
  }

  /** Android promises a JPEG from each of a pair, which an iris or depth camera cannot give. */
  private static boolean takesPictures(CameraSpec camera) {
    Camera2Traits traits = camera.camera2();
    Tag streams = Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS;
    return !traits.hidden().contains(streams.keyName())
        && (!traits.given().has(streams)
            || !new StreamTable(traits.given()).sizes(StreamFormat.JPEG).isEmpty());
  }

  /** Lights the torch of a camera that is not open. */
  public void setTorchMode(int cameraId, boolean on) {
    surroundings.setTorch(phone.cameras().get(cameraId).id(), on);
  }

  /** Whether the image processor can serve only one camera at a time, whichever HAL drives it. */
  public boolean opensOneAtATime() {
    return phone.hal() == PhoneSpec.HalKind.TI;
  }

  /** Whether the phone has no HAL1, so that the old API must run on these devices too. */
  public boolean servesOldApi() {
    return phone.hal() == PhoneSpec.HalKind.HAL3;
  }

  /** How many cameras, at the end of the list, only camera2 can see. */
  public int hiddenFromOldApi() {
    return phone.cameras().size() - phone.oldApiCameras();
  }

  /** Throws BAD_VALUE, with the reason, unless the camera can give these streams together. */
  public void checkStreamCombination(int cameraId, List<Hal3.Stream> streams, boolean highSpeed) {
    StreamRules.check(
        getWorkingCharacteristics(cameraId),
        getPhysicalCharacteristics(cameraId),
        streams,
        highSpeed);
  }

  public Hal3.Session open(int cameraId, Hal3.Callback callback) {
    CameraSpec camera = phone.cameras().get(cameraId);
    return new CameraDeviceSession(
        platform,
        getWorkingCharacteristics(cameraId),
        getPhysicalCharacteristics(cameraId),
        new Sensor(platform, camera, surroundings),
        new StillCamera(phone, camera),
        callback);
  }
}
