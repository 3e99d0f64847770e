package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.RecommendedStreamConfigurationMap;
import android.hardware.camera2.params.SessionConfiguration;
import android.hardware.camera2.params.StreamConfigurationMap;
import android.media.ImageReader;
import android.util.Size;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.testing.Contexts;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Oracles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What each phone advertises through camera2 is what it does. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.pinhole.DeviceProfiles#names")
class CharacteristicsTest extends Camera2Test {
  @Parameter String profileName;

  @Override
  public DeviceProfile profile() {
    return DeviceProfiles.named(profileName);
  }

  @Test
  void everyValueHasTheTypeOfItsKeyAndEveryListedKeyHasAValue() throws Exception {
    CameraCharacteristics traits = traits("0");
    configure(display);
    CaptureRequest.Builder builder = request(display);
    builder.set(CaptureRequest.STATISTICS_LENS_SHADING_MAP_MODE, 1);
    builder.set(CaptureRequest.STATISTICS_HOT_PIXEL_MAP_MODE, true);
    builder.set(CaptureRequest.JPEG_GPS_LOCATION, new ImageReaderTest.Place());
    TotalCaptureResult result = capture(builder);
    assertTypes(
        CameraCharacteristics.class,
        traits.getKeys(),
        key -> traits.get((CameraCharacteristics.Key<?>) key));
    assertTypes(
        CaptureRequest.class,
        traits.getAvailableCaptureRequestKeys(),
        key -> builder.get((CaptureRequest.Key<?>) key));
    assertTypes(
        CaptureResult.class,
        traits.getAvailableCaptureResultKeys(),
        key -> result.get((CaptureResult.Key<?>) key));
    var unlisted = new HashSet<>(result.getKeys());
    unlisted.removeAll(traits.getAvailableCaptureResultKeys());
    unlisted.remove(CaptureResult.STATISTICS_LENS_SHADING_CORRECTION_MAP);
    assertEquals(Set.of(), unlisted);
    assertEquals(CameraMetadata.LENS_FACING_BACK, traits.get(CameraCharacteristics.LENS_FACING));
    assertLess(
        result.get(CaptureResult.REQUEST_PIPELINE_DEPTH) - 1,
        traits.get(CameraCharacteristics.REQUEST_PIPELINE_MAX_DEPTH));
  }

  private static void assertTypes(Class<?> owner, List<?> keys, Function<Object, Object> read)
      throws Exception {
    assertLess(15, keys.size());
    for (Field field : owner.getDeclaredFields()) {
      if (Modifier.isPublic(field.getModifiers()) && keys.contains(field.get(null))) {
        String declared =
            ((java.lang.reflect.ParameterizedType) field.getGenericType())
                .getActualTypeArguments()[0]
                .getTypeName()
                .replaceAll("<.*>", "");
        Object value = read.apply(field.get(null));
        if (value == null
            && Set.of("TONEMAP_CURVE", "STATISTICS_OIS_SAMPLES").contains(field.getName())) {
          continue; // The framework lists these on every phone.
        }
        assertNotNull(value, field.getName());
        assertTrue(
            declared.equals("java.lang.Object") || declared.equals(value.getClass().getTypeName()),
            field.getName());
      }
    }
  }

  @Test
  void onlyAFullCameraHasRawAndTheManualTemplate() throws Exception {
    boolean full = !Set.of("stub", "qcamera").contains(profileName);
    StreamConfigurationMap map =
        traits("0").get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP);
    Size largest = map.getOutputSizes(ImageFormat.YUV_420_888)[0];
    ImageReader reader =
        ImageReader.newInstance(
            largest.getWidth(), largest.getHeight(), ImageFormat.YUV_420_888, 1);
    openDevice("0");
    var both =
        new SessionConfiguration(
            0,
            List.of(new OutputConfiguration(display), new OutputConfiguration(reader.getSurface())),
            Runnable::run,
            sessionEvents);
    assertTrue(device.isSessionConfigurationSupported(both));
    assertEquals(full, map.isOutputSupportedFor(ImageFormat.RAW_SENSOR));
    assertNull(map.getOutputSizes(ImageFormat.NV21));
    assertEquals(
        full,
        traits("0")
                .getRecommendedStreamConfigurationMap(RecommendedStreamConfigurationMap.USECASE_RAW)
            != null);
    if (full) {
      assertEquals(
          CameraMetadata.CONTROL_MODE_OFF,
          device
              .createCaptureRequest(CameraDevice.TEMPLATE_MANUAL)
              .get(CaptureRequest.CONTROL_MODE));
    } else {
      assertThrows(
          IllegalArgumentException.class,
          () -> device.createCaptureRequest(CameraDevice.TEMPLATE_MANUAL));
    }
  }

  @Test
  void webRtcEnumeratesCamerasAndFormats() throws Exception {
    try (var loader =
        new URLClassLoader(
            Oracles.urls("webrtc.aar", "android-stubs.jar"), getClass().getClassLoader())) {
      Object context = Contexts.mock(loader.loadClass("android.content.Context"));
      Object enumerator = Oracles.make(loader, "org.webrtc.Camera2Enumerator", context);
      assertArrayEquals(
          manager().getCameraIdList(), (String[]) Oracles.call(enumerator, "getDeviceNames"));
      assertEquals(true, Oracles.call(enumerator, "isBackFacing", "0"));
      assertEquals(!profileName.equals("stub"), Oracles.call(enumerator, "isSupported", context));
      assertContains(
          profileName.equals("stub") ? "640x480@[0.0:15.0]" : "1280x720@[0.0:30.0]",
          Oracles.call(enumerator, "getSupportedFormats", "0").toString());
    }
  }
}
