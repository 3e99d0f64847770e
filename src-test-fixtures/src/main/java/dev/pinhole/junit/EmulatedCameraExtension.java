package dev.pinhole.junit;

import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.internal.fixtures.TestsPhone;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.TestAbortedException;

/** Keeps each test's emulator in that test's store, so it has no state to share between threads. */
final class EmulatedCameraExtension
    implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(EmulatedCameraExtension.class);

  @Override
  public void beforeEach(ExtensionContext context) {
    TestsPhone phone =
        TestsPhone.start(
            context.getRequiredTestClass(),
            nearestAnnotation(context),
            AcrossProfilesExtension.profileOf(context));
    context.getStore(NAMESPACE).put(TestsPhone.class, phone);
  }

  /** A test that has failed already is not blamed for what it left open. */
  @Override
  public void afterEach(ExtensionContext context) {
    TestsPhone phone = context.getStore(NAMESPACE).remove(TestsPhone.class, TestsPhone.class);
    Throwable failure = context.getExecutionException().orElse(null);
    if (phone == null) {
      return;
    } else if (failure == null) {
      phone.finish(nameOf(context));
    } else {
      try (var closing = phone.emulator()) {
        if (!(failure instanceof TestAbortedException)) {
          phone.explain(failure, nameOf(context));
        }
      }
    }
  }

  /** A parameterized or repeated test has a number for each run. */
  private static String nameOf(ExtensionContext context) {
    var name = new StringBuilder(context.getRequiredTestClass().getName());
    name.append('.').append(context.getRequiredTestMethod().getName());
    AcrossProfilesExtension.runNumbers(context).forEach(run -> name.append('.').append(run));
    return name.toString();
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == CameraEmulator.class
        || (type == DeviceProfile.class
            && AnnotationSupport.isAnnotated(context.getTestMethod(), AcrossProfiles.class));
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    TestsPhone phone = context.getStore(NAMESPACE).get(TestsPhone.class, TestsPhone.class);
    if (phone == null) {
      throw new ParameterResolutionException(
          "Each test has its own CameraEmulator, so a constructor or a @BeforeAll method cannot take"
              + " one. Take it in the test method, or in a @BeforeEach method.");
    }
    return parameter.getParameter().getType() == CameraEmulator.class
        ? phone.emulator()
        : phone.profile();
  }

  private static @Nullable EmulatedCamera nearestAnnotation(ExtensionContext context) {
    return AnnotationSupport.findAnnotation(context.getElement(), EmulatedCamera.class)
        .or(() -> context.getParent().map(EmulatedCameraExtension::nearestAnnotation))
        .orElse(null);
  }
}
