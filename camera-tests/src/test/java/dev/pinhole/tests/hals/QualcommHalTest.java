package dev.pinhole.tests.hals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.graphics.Point;
import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.PhoneTest;
import dev.pinhole.trace.Hop;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.codeaurora.camera.ExtendedFace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QualcommHalTest extends PhoneTest {
  private final List<Camera.Face> faces = new ArrayList<>();

  @Override
  public DeviceProfile profile() {
    return DeviceProfiles.named("qcamera");
  }

  private ExtendedFace detect(Thing face) {
    preview(Scene.solid(GREY).with(face.width(0.6)));
    camera.setFaceDetectionListener((found, source) -> faces.addAll(List.of(found)));
    camera.startFaceDetection();
    phone.advanceFrames(1);
    return latest();
  }

  private ExtendedFace latest() {
    return (ExtendedFace) faces.get(faces.size() - 1);
  }

  private static int colourAt(Frame frame, Point point) {
    return frame.at((point.x + 1000) / 2000.0, (point.y + 1000) / 2000.0);
  }

  @Test
  void theTwelveFieldsDescribeTheFace() {
    ExtendedFace face =
        detect(Thing.face().smiling(0.75).turned(-30).lookingUp(30).blinkingEvery(SECOND));
    assertEquals(
        List.of(75, 98, 0, 0, 135, 30, -30, 0, 0, 0, -30, 30),
        List.of(
            face.smileDegree,
            face.smileScore,
            face.blinkDetected,
            face.faceRecognized,
            face.gazeAngle,
            face.updownDir,
            face.leftrightDir,
            face.rollDir,
            face.leyeBlink,
            face.reyeBlink,
            face.leftrightGaze,
            face.topbottomGaze));
    phone.rotate(0);
    phone.advance(Duration.ofMillis(850));
    assertEquals(
        List.of(1, 100, 100, -90),
        List.of(latest().blinkDetected, latest().leyeBlink, latest().reyeBlink, latest().rollDir));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 40})
  void landmarksSitOnTheEyesAndMouth(int turn) {
    detect(Thing.face().turned(turn).lookingUp(turn).blinkingEvery(SECOND));
    phone.rotate(90);
    Frame frame = nextFrame();
    Frame.assertColor(0x2B2230, colourAt(frame, latest().leftEye));
    Frame.assertColor(0x2B2230, colourAt(frame, latest().rightEye));
    assertLess(Frame.distance(0x7A2E3A, colourAt(frame, latest().mouth)), 20);
    phone.advance(Duration.ofMillis(800));
    Frame.assertColor(0xF2C19B, colourAt(nextFrame(), latest().leftEye));
  }

  @Test
  void anIdLastsWhileTheFaceStaysAndAReturningFaceGetsANewOne() {
    int first = detect(Thing.face().moveTo(4, 0.5, SECOND).moveTo(0.5, 0.5, SECOND)).id;
    phone.advance(SECOND);
    assertEquals(Set.of(first), faces.stream().map(face -> face.id).collect(Collectors.toSet()));
    phone.advance(SECOND);
    assertNotEquals(first, latest().id);
    assertEquals(1, latest().faceRecognized);
  }

  @Test
  void severalSnapshotsComeFromOneShutterAndTheLastEndsTheCapture() {
    preview();
    set(parameters -> parameters.set("num-snaps-per-shutter", 3));
    camera.takePicture(
        () -> heard.add("shutter"),
        null,
        (data, source) -> {
          try {
            source.startPreview();
            heard.add("restarted");
          } catch (RuntimeException stillCapturing) {
            heard.add("busy");
          }
        });
    phone.advance(SECOND);
    assertEquals(List.of("shutter", "busy", "busy", "restarted"), heard);
    assertFails(
        "setParameters failed",
        () -> set(parameters -> parameters.set("num-snaps-per-shutter", 0)));
  }

  @Test
  void aLongshotRunsUntilItIsSwitchedOff() {
    preview();
    set(
        parameters -> {
          parameters.setPictureSize(176, 144);
          parameters.set("long-shot", "on");
        });
    camera.takePicture(null, null, hear("jpeg"));
    phone.advanceUntil(() -> heard.size() == 20);
    set(parameters -> parameters.set("long-shot", "off"));
    camera.startPreview();
    assertEquals(30, framesInASecond());
    assertEquals(20, heard.size());
  }

  @Test
  void bothCamerasCanBeOpenAtOnce() throws IOException {
    preview();
    Camera front = Camera.open(1);
    front.setPreviewTexture(new SurfaceTexture(1));
    front.setPreviewCallback((data, source) -> heard.add("front"));
    front.startPreview();
    assertEquals(30, framesInASecond());
    assertEquals(30, heard.size());
    front.stopPreview();
    assertContains(
        "another camera",
        assertThrows(IOException.class, () -> front.setPreviewTexture(texture))
            .getCause()
            .getMessage());
  }

  @Test
  void everyCallbackComesUpOnTheOneNotifierThread() {
    preview();
    focus();
    nextFrame();
    takeJpeg();
    assertEquals(
        Set.of("CAM_cbNotify"),
        phone.trace().hops().stream()
            .filter(hop -> hop.method().equals("Camera.postEventFromNative"))
            .map(Hop::queue)
            .collect(Collectors.toSet()));
  }
}
