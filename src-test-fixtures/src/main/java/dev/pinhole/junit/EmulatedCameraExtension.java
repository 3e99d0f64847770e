package dev.pinhole.junit;

import dev.pinhole.CameraEmulator;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** Keeps each test's emulator in that test's store, so it has no state to share between threads. */
final class EmulatedCameraExtension
    implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(EmulatedCameraExtension.class);

  @Override
  public void beforeEach(ExtensionContext context) {
    CameraEmulator.Builder builder = CameraEmulator.builder();
    if (nearestAnnotation(context).realTime()) {
      builder.realTime();
    }
    context.getStore(NAMESPACE).put(CameraEmulator.class, builder.start());
  }

  @Override
  public void afterEach(ExtensionContext context) {
    CameraEmulator phone =
        context.getStore(NAMESPACE).remove(CameraEmulator.class, CameraEmulator.class);
    if (phone != null) {
      phone.close();
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == CameraEmulator.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    CameraEmulator phone =
        context.getStore(NAMESPACE).get(CameraEmulator.class, CameraEmulator.class);
    if (phone == null) {
      throw new ParameterResolutionException(
          "Each test has its own CameraEmulator, so a constructor or a @BeforeAll method cannot take"
              + " one. Take it in the test method, or in a @BeforeEach method.");
    }
    return phone;
  }

  private static EmulatedCamera nearestAnnotation(ExtensionContext context) {
    return AnnotationSupport.findAnnotation(context.getElement(), EmulatedCamera.class)
        .orElseGet(() -> nearestAnnotation(context.getParent().orElseThrow()));
  }
}
