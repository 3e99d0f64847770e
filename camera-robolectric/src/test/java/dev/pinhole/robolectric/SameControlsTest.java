package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.graphics.Bitmap;
import android.hardware.Camera;
import android.os.Build;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import dev.pinhole.trace.Hop;
import dev.pinhole.trace.Layer;
import dev.pinhole.trace.Trace;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

@SuppressWarnings("deprecation")
public class SameControlsTest extends RuleTest {
  @Test
  public void theRuleHasEveryControlOfTheEmulator() {
    assertEquals(
        List.of(),
        Stream.of(CameraEmulator.class.getDeclaredMethods())
            .filter(
                method ->
                    method.getModifiers() == Modifier.PUBLIC && !method.getName().equals("close"))
            .filter(
                method ->
                    Stream.of(EmulatedCameraRule.class.getMethods())
                        .noneMatch(
                            own ->
                                own.getName().equals(method.getName())
                                    && Arrays.equals(
                                        own.getParameterTypes(), method.getParameterTypes())))
            .toList());
  }

  @Test
  public void aPictureFileIsAScene() {
    Bitmap red = Bitmap.createBitmap(90, 120, Bitmap.Config.ARGB_8888);
    red.eraseColor(0xFFCC2020);
    var file = new ByteArrayOutputStream();
    red.compress(Bitmap.CompressFormat.JPEG, 90, file);
    phone.show(Scene.image(file.toByteArray()));
    preview();
    phone.advanceFrames(10);
    ViewsTest.assertRed(Previews.bitmapOf(texture));
  }

  @Test
  public void theTraceFollowsACallbackAcrossGooglesHandler() {
    Camera camera = preview();
    camera.setOneShotPreviewCallback((data, source) -> source.getParameters());
    phone.advanceFrames(2);

    Trace trace = phone.trace();
    Hop call =
        trace.hops().stream()
            .filter(hop -> hop.method().endsWith("native_getParameters"))
            .findFirst()
            .orElseThrow();
    List<Layer> layers = trace.chainTo(call).stream().map(Hop::layer).toList();
    assertTrue(layers.toString(), layers.containsAll(List.of(Layer.values())));
  }

  @Test
  public void aProfileLendsItsNameToBuildUntilItsPhoneStops() {
    String own = Build.MODEL;
    phone.restart(
        CameraEmulator.builder()
            .profile(
                DeviceProfiles.named("stub")
                    .withBuildField("MODEL", "Nexus One")
                    .withBuildField("VERSION.SDK_INT", "10")));
    assertEquals("Nexus One", Build.MODEL);
    assertEquals(35, Build.VERSION.SDK_INT);
    phone.restart(CameraEmulator.builder());
    assertEquals(own, Build.MODEL);
  }
}
