package dev.pinhole.tests.camera1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.hardware.Camera;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.SystemClock;
import dev.pinhole.Importance;
import dev.pinhole.OtherApp;
import dev.pinhole.tests.support.EveryPhoneTest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class OpenAndReleaseTest extends EveryPhoneTest {
  private static final String REFUSED = "Fail to connect to camera service";
  private static final String BECAUSE = "Camera initialization failed because the ";

  private static void openLegacy() {
    Camera.openLegacy(0, Camera.CAMERA_HAL_API_VERSION_1_0);
  }

  @Test
  void theFirstCameraFacesBackAndIsMountedSideways() {
    var info = new Camera.CameraInfo();
    Camera.getCameraInfo(0, info);
    assertEquals(
        List.of(0, 90, true), List.of(info.facing, info.orientation, info.canDisableShutterSound));
    camera = Camera.open();
    assertContains("Device 0 is open", phone.dump());
  }

  @Test
  void anUnknownIdIsRefusedEverywhere() {
    int beyond = Camera.getNumberOfCameras();
    assertFails("Unknown camera ID", () -> Camera.getCameraInfo(beyond, new Camera.CameraInfo()));
    assertFails("Unknown camera ID", () -> Camera.getCameraInfo(-1, new Camera.CameraInfo()));
    assertContains("no camera " + beyond, assertFails(REFUSED, () -> Camera.open(beyond)));
    assertFails("Camera initialization failed", () -> Camera.openLegacy(beyond, 0x100));
  }

  @Test
  void legacyOpenChecksTheHalVersion() {
    assertEquals(
        "Invalid HAL version 255",
        assertThrows(IllegalArgumentException.class, () -> Camera.openLegacy(0, 255)).getMessage());
    assertFails(BECAUSE + "input arugments are invalid", () -> Camera.openLegacy(0, 0x302));
  }

  @Test
  void withoutPermissionThereIsNoSecurityException() {
    phone.app().setCameraPermission(false);
    assertContains("android.permission.CAMERA", assertFails(REFUSED, Camera::open));
    assertFails("Unknown camera error", OpenAndReleaseTest::openLegacy);
    phone.app().setCameraPermission(true);
    assertNotNull(Camera.open());
  }

  @Test
  void anIdleAppAndADisabledCameraAreRefused() {
    phone.app().setImportance(Importance.IDLE);
    assertContains("idle", assertFails(REFUSED, OpenAndReleaseTest::openLegacy));
    phone.app().setImportance(Importance.BACKGROUND);
    phone.setCamerasDisabled(true);
    assertContains("policy", assertFails(REFUSED, OpenAndReleaseTest::openLegacy));
  }

  @Test
  void aStrongerAppKeepsItsCameraUntilItDies() {
    OtherApp other = phone.startOtherApp(Importance.SYSTEM);
    assertTrue(other.openCamera(0));
    assertContains("com.example.other", assertFails(REFUSED, Camera::open));
    assertFails(BECAUSE + "camera device was already opened", OpenAndReleaseTest::openLegacy);
    other.close();
    assertNotNull(Camera.open());
  }

  @Test
  void aWeakerAppIsKeptOutOrEvicted() {
    OtherApp other = phone.startOtherApp(Importance.BACKGROUND);
    assertTrue(other.openCamera(0));
    camera = Camera.open();
    assertFalse(other.holdsCamera(0));
    assertFalse(other.openCamera(0));
  }

  @Test
  void aTieGoesToTheNewcomer() {
    preview();
    hearErrors();
    assertTrue(phone.startOtherApp(Importance.FOREGROUND).openCamera(0));
    assertEquals(List.of(), heard, "events wait for the looper");
    phone.advanceFrames(1);
    assertEquals(List.of("error 2"), heard);
    assertContains(
        "was taken by package com.example.other",
        assertFails("startPreview failed", camera::startPreview));
  }

  @Test
  void anAppEvictsItselfByOpeningTwice() {
    preview();
    hearErrors();
    preview();
    assertNotNull(nextFrame());
    assertEquals(List.of("error 2"), heard);
  }

  @Test
  void revocationIsAnEvictionExceptToADetailedListener() {
    open(0);
    hearErrors();
    phone.app().setCameraPermission(false);
    phone.app().setCameraPermission(true);
    phone.advanceFrames(1);
    open(0);
    hearErrors();
    camera.setDetailedErrorCallback((error, source) -> heard.add("detailed " + error));
    phone.setCamerasDisabled(true);
    phone.advanceFrames(1);
    assertEquals(List.of("error 2", "detailed 3"), heard);
  }

  @Test
  void whenTheServiceDiesTheAppMustWaitAndOpenAnew() {
    preview();
    hearErrors();
    phone.faults().killCameraService(SECOND);
    phone.advanceFrames(1);
    assertEquals(List.of("error 100"), heard);
    assertEquals(0, Camera.getNumberOfCameras());
    assertNull(Camera.open());
    assertFails(REFUSED, () -> Camera.open(0));
    assertFails("Fail to get camera info", () -> Camera.getCameraInfo(0, new Camera.CameraInfo()));
    camera.release();

    phone.advance(SECOND);
    preview();
    assertNotNull(nextFrame());
  }

  @Test
  void afterReleaseEveryCallThatReachesTheBridgeThrows() {
    preview();
    Camera.Parameters parameters = camera.getParameters();
    camera.release();
    List<Executable> calls =
        List.of(
            camera::startPreview,
            camera::stopPreview,
            camera::getParameters,
            camera::lock,
            camera::unlock,
            camera::reconnect,
            camera::cancelAutoFocus,
            camera::startFaceDetection,
            camera::stopFaceDetection,
            camera::stopSmoothZoom,
            camera::previewEnabled,
            () -> camera.setParameters(parameters),
            () -> camera.setPreviewTexture(null),
            () -> camera.setPreviewDisplay(null),
            () -> camera.setPreviewCallback(null),
            () -> camera.setOneShotPreviewCallback(null),
            () -> camera.setPreviewCallbackWithBuffer(null),
            () -> camera.autoFocus(null),
            () -> camera.takePicture(null, null, null),
            () -> camera.startSmoothZoom(1),
            () -> camera.setDisplayOrientation(0),
            () -> camera.enableShutterSound(true),
            () -> camera.setAutoFocusMoveCallback(null));
    calls.forEach(
        call -> assertFails("Camera is being used after Camera.release() was called", call));

    camera.release();
    camera.addCallbackBuffer(new byte[1]);
    camera.setErrorCallback(null);
    camera.setZoomChangeListener(null);
    camera.setFaceDetectionListener(null);
  }

  @Test
  void anEventAlreadyInTheLooperOutlivesRelease() {
    preview();
    camera.takePicture(null, null, hear("jpeg"));
    SystemClock.sleep(1000);
    camera.release();
    phone.advanceFrames(1);
    assertEquals(List.of("jpeg"), heard);
  }

  @Test
  void aRepeatingFrameThatOutlivesReleaseIsDroppedQuietly() {
    preview();
    camera.setPreviewCallback((data, source) -> heard.add("frame"));
    SystemClock.sleep(200);
    camera.release();
    phone.advanceFrames(1);
    assertEquals(List.of(), heard);
  }

  @Test
  void replacingAListenerRedirectsEventsOnTheirWay() {
    preview();
    camera.setOneShotPreviewCallback((data, source) -> heard.add("old"));
    SystemClock.sleep(200);
    camera.setOneShotPreviewCallback((data, source) -> heard.add("new"));
    phone.advance(Duration.ZERO);
    assertEquals(List.of("new"), heard);
  }

  @Test
  void eventsGoToTheLooperOfTheThreadThatOpened() {
    var thread = new HandlerThread("camera");
    thread.start();
    new Handler(thread.getLooper()).post(this::preview);
    phone.advance(Duration.ZERO);
    camera.setPreviewCallback((data, source) -> heard.add(Thread.currentThread().getName()));
    phone.advanceUntil(() -> heard.size() == 2);
    thread.quit();
    assertEquals(List.of("camera", "camera"), heard);
  }

  @Test
  void aThreadWithNoLooperGetsItsEventsOnTheMainOne() throws InterruptedException {
    var thread = new Thread(this::preview);
    thread.start();
    thread.join();
    camera.setPreviewCallback((data, source) -> heard.add(Thread.currentThread().getName()));
    phone.advanceFrames(1);
    assertEquals(List.of("main"), heard);
  }
}
