package dev.pinhole.tests.camera1;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import android.media.MediaRecorder;
import dev.pinhole.Importance;
import dev.pinhole.api.Viewfinder;
import dev.pinhole.tests.support.FullPhoneTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every call in every state that an app can see. */
class StateTableTest extends FullPhoneTest {
  enum State {
    IDLE,
    AFTER_PICTURE,
    WAITING,
    PREVIEW,
    CAPTURING,
    RECORDING,
    UNLOCKED,
    LOST
  }

  private static final String TABLE =
      """
      call              idle after wait prev capt rec  unl  lost
      sameTarget        ok   ok    ok   ok   ok   ok   FAIL FAIL
      otherTarget       ok   ok    ok   FAIL FAIL FAIL FAIL FAIL
      startPreview      ok   ok    ok   ok   FAIL ok   FAIL FAIL
      stopPreview       ok   ok    ok   ok   ok   ok   ok   ok
      takePicture       FAIL FAIL  FAIL ok   FAIL ok   FAIL FAIL
      autoFocus         FAIL FAIL  FAIL ok   FAIL ok   FAIL FAIL
      cancelAutoFocus   ok   ok    ok   ok   ok   ok   FAIL FAIL
      stopFaces         ok   ok    ok   ok   ok   ok   FAIL FAIL
      stopZoom          ok   ok    ok   ok   ok   ok   FAIL FAIL
      startFaces        FAIL FAIL  FAIL ok   FAIL ok   FAIL FAIL
      startZoom         FAIL FAIL  FAIL ok   FAIL ok   FAIL FAIL
      setQuality        ok   ok    ok   ok   ok   ok   FAIL FAIL
      setSize           ok   ok    ok   FAIL FAIL FAIL FAIL FAIL
      setFormat         ok   ok    ok   FAIL FAIL FAIL FAIL FAIL
      getParameters     ok   ok    ok   ok   ok   ok   FAIL FAIL
      orientation       ok   ok    ok   ok   ok   ok   FAIL FAIL
      shutterSound      ok   ok    ok   ok   ok   ok   FAIL FAIL
      focusMoveCallback ok   ok    ok   ok   ok   ok   FAIL FAIL
      previewCallback   ok   ok    ok   ok   ok   ok   ok   ok
      unlock            ok   ok    ok   ok   ok   FAIL FAIL FAIL
      """;

  private static final Set<String> ALSO_OK_OVER_HAL3 =
      Set.of(
          "otherTarget PREVIEW",
          "autoFocus CAPTURING",
          "startZoom IDLE",
          "startZoom AFTER_PICTURE",
          "startZoom WAITING",
          "startZoom CAPTURING");

  private record Call(String failure, Executable body) {}

  @TempDir Path folder;
  private Camera.Parameters parameters;
  private MediaRecorder recorder;

  static Stream<Arguments> cells() {
    return TABLE
        .lines()
        .skip(1)
        .map(line -> line.split(" +"))
        .flatMap(
            row ->
                IntStream.range(1, row.length)
                    .mapToObj(i -> Arguments.of(row[0], State.values()[i - 1], row[i])));
  }

  @ParameterizedTest(name = "{0} in {1}: {2}")
  @MethodSource("cells")
  void cell(String name, State state, String outcome) throws IOException {
    enter(state);
    Call call = call(name, state);
    if (outcome.equals("ok") || (isHal3() && ALSO_OK_OVER_HAL3.contains(name + " " + state))) {
      assertDoesNotThrow(call.body);
    } else {
      Exception thrown = assertThrows(Exception.class, call.body);
      assertEquals(call.failure, thrown.getClass().getSimpleName() + ": " + thrown.getMessage());
      assertNotNull(thrown.getCause(), "our explanation");
    }
    if (recorder != null) {
      recorder.release();
    }
  }

  private void enter(State state) throws IOException {
    open(0);
    set(small -> small.setPictureSize(176, 144));
    parameters = camera.getParameters();
    if (state == State.WAITING) {
      camera.setPreviewTexture(null);
    }
    if (state != State.IDLE) {
      camera.startPreview();
    }
    switch (state) {
      case AFTER_PICTURE -> takeJpeg();
      case CAPTURING -> camera.takePicture(null, null, null);
      case RECORDING -> {
        recorder = recorder(folder.resolve("video.mp4"), unchanged -> {});
        recorder.start();
      }
      case UNLOCKED -> camera.unlock();
      case LOST -> phone.startOtherApp(Importance.SYSTEM).openCamera(0);
      default -> {}
    }
  }

  private Call call(String name, State state) {
    String re = "RuntimeException: ";
    // TI's HAL answers BAD_VALUE when there is no preview, which the bridge blames on the argument.
    boolean blamesArgument =
        profileName.equals("omap4") && state != State.UNLOCKED && state != State.LOST;
    return switch (name) {
      case "sameTarget" ->
          new Call(
              "IOException: setPreviewTexture failed", () -> camera.setPreviewTexture(texture));
      case "otherTarget" ->
          new Call(
              "IOException: setPreviewTexture failed",
              () -> camera.setPreviewDisplay(new Viewfinder(4, 3).show()));
      case "startPreview" -> new Call(re + "startPreview failed", camera::startPreview);
      case "stopPreview" -> new Call("", camera::stopPreview);
      case "takePicture" ->
          new Call(re + "takePicture failed", () -> camera.takePicture(null, null, null));
      case "autoFocus" -> new Call(re + "autoFocus failed", () -> camera.autoFocus(null));
      case "cancelAutoFocus" -> new Call(re + "cancelAutoFocus failed", camera::cancelAutoFocus);
      case "stopFaces" -> new Call(re + "stop face detection failed", camera::stopFaceDetection);
      case "stopZoom" -> new Call(re + "stop smooth zoom failed", camera::stopSmoothZoom);
      case "startFaces" ->
          new Call(
              blamesArgument
                  ? "IllegalArgumentException: invalid face detection type=0"
                  : re + "start face detection failed",
              camera::startFaceDetection);
      case "startZoom" ->
          new Call(
              blamesArgument
                  ? "IllegalArgumentException: invalid zoom value=3"
                  : re + "start smooth zoom failed",
              () -> camera.startSmoothZoom(3));
      case "setQuality" -> setting(changed -> changed.setJpegQuality(50));
      case "setSize" -> setting(changed -> changed.setPreviewSize(1280, 720));
      case "setFormat" -> setting(changed -> changed.setPreviewFormat(ImageFormat.YV12));
      case "getParameters" ->
          new Call(re + "getParameters failed (empty parameters)", camera::getParameters);
      case "orientation" ->
          new Call(re + "set display orientation failed", () -> camera.setDisplayOrientation(90));
      case "shutterSound" ->
          new Call(re + "enable shutter sound failed", () -> camera.enableShutterSound(false));
      case "focusMoveCallback" ->
          new Call(
              re + "enable focus move callback failed",
              () -> camera.setAutoFocusMoveCallback(null));
      case "previewCallback" -> new Call("", () -> camera.setPreviewCallback((data, source) -> {}));
      case "unlock" -> new Call(re + "unlock failed", camera::unlock);
      default -> throw new AssertionError(name);
    };
  }

  private Call setting(Consumer<Camera.Parameters> change) {
    change.accept(parameters);
    return new Call(
        "RuntimeException: setParameters failed", () -> camera.setParameters(parameters));
  }
}
