package dev.pinhole.tests.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import android.hardware.Camera;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.pinhole.CameraEmulator;
import dev.pinhole.tests.support.PhoneTest;
import dev.pinhole.trace.Hop;
import dev.pinhole.trace.Trace;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class TraceTest extends PhoneTest {
  private List<String> chainTo(String method) {
    Trace trace = phone.trace();
    Hop last =
        trace.hops().stream()
            .filter(hop -> hop.method().equals(method))
            .reduce((a, b) -> b)
            .orElseThrow();
    List<Hop> chain = trace.chainTo(last);
    return chain.stream()
        .dropWhile(hop -> last.isUp() && !hop.isUp())
        .map(hop -> hop.method() + " on " + hop.queue())
        .toList();
  }

  private static List<String> onMain(String... methods) {
    return Arrays.stream(methods).map(method -> method + " on main").toList();
  }

  @Test
  void openingPassesThroughEveryLayer() {
    open(0);
    assertEquals(
        onMain(
            "Camera.open",
            "Camera-JNI.native_setup",
            "CameraProxy.connect",
            "CameraService.connect",
            "CameraClient.initialize",
            "CameraHardwareInterface.initialize",
            "CameraHal.camera_device_open",
            "CameraHal.initialize",
            "OMXCameraAdapter.initialize",
            "OMXCameraComponent.SendCommand"),
        chainTo("OMXCameraComponent.SendCommand"));
  }

  @Test
  void aFaceComesUpFromTheSensorAcrossFourQueues() {
    preview();
    camera.setFaceDetectionListener((faces, source) -> {});
    camera.startFaceDetection();
    phone.advanceFrames(1);
    assertEquals(
        List.of(
            "Sensor.expose on Sensor",
            "OMXCameraComponent.FillBufferDone on Ducati",
            "OMXCallbackHandler.Handler on OMXCallbackThread",
            "OMXCameraAdapter.fillBufferDone on OMXCallbackThread",
            "OMXCameraAdapter.detectFaces on OMXCallbackThread",
            "OMXCameraAdapter.encodeFaceCoordinates on OMXCallbackThread",
            "AppCallbackNotifier.notifyEvent on NotificationThread",
            "CameraHardwareInterface.dataCallback on NotificationThread",
            "CameraClient.handleGenericData on NotificationThread",
            "JNICameraContext.postData on NotificationThread",
            "JNICameraContext.postMetadata on NotificationThread",
            "Camera.postEventFromNative on NotificationThread",
            "EventHandler.handleMessage on main",
            "EventHandler.onFaceDetection on main"),
        chainTo("EventHandler.onFaceDetection"));
  }

  @Test
  void aDeferredStartWarmsTheComponentUpStepByStep() throws IOException {
    camera = Camera.open();
    int opened = phone.trace().hops().size();
    camera.startPreview();
    camera.setPreviewTexture(texture);
    assertEquals(
        List.of(
            "CmdComplete PortDisable PREVIEW on CallbackThread",
            "CmdComplete StateSet IDLE on CallbackThread",
            "CmdComplete StateSet EXECUTING on CallbackThread",
            "CmdComplete PortEnable PREVIEW on main"),
        phone.trace().hops().stream()
            .skip(opened)
            .filter(hop -> hop.method().endsWith("RegisterForEvent"))
            .map(hop -> hop.detail() + " on " + hop.queue())
            .toList());
  }

  @Test
  void hopsAreLoggedAtDebugUnderAndroidsTags() {
    var logger = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("CameraService");
    var log = new ListAppender<ILoggingEvent>();
    log.start();
    logger.addAppender(log);
    logger.setAdditive(false);
    logger.setLevel(Level.DEBUG);
    try (var logged = CameraEmulator.start()) {
      Camera.open(0);
    } finally {
      logger.setLevel(null);
      logger.setAdditive(true);
      logger.detachAppender(log);
    }
    assertEquals("[[DEBUG] v connect(0)]", log.list.toString());
  }

  @Test
  void theDumpShowsClientsEventsAndParametersAsText() {
    preview();
    set(parameters -> parameters.set("note", "one\ntwo"));
    String dump = phone.dump();
    assertContains("Number of camera devices: 2", dump);
    assertContains(
        "06-01 12:00:00 : CONNECT device 0 client for package com.example.app (PID 4242)", dump);
    assertContains("adapter PREVIEW, component EXECUTING", dump);
    assertContains("\tpreview-size: 640x480\n", dump);
    assertContains("\tnote: one\\ntwo\n", dump);
  }
}
