package dev.pinhole.junit;

import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.internal.core.Handles;
import dev.pinhole.internal.report.FailureReport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
  static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(EmulatedCameraExtension.class);

  @Override
  public void beforeEach(ExtensionContext context) {
    EmulatedCamera wish = nearestAnnotation(context);
    var sources = new Sources(context.getRequiredTestClass());
    ExtensionContext.Store store = context.getStore(NAMESPACE);
    DeviceProfile profile =
        store.getOrComputeIfAbsent(
            DeviceProfile.class,
            unused ->
                sources.profile(
                    wish.profile().isEmpty() ? DeviceProfiles.names().get(0) : wish.profile()),
            DeviceProfile.class);
    CameraEmulator.Builder builder =
        CameraEmulator.builder().profile(profile).scene(sources.scene(wish.scene()));
    store.put(CameraEmulator.class, (wish.realTime() ? builder.realTime() : builder).start());
  }

  /** A test that has failed already is not blamed for what it left open. */
  @Override
  public void afterEach(ExtensionContext context) {
    CameraEmulator phone =
        context.getStore(NAMESPACE).remove(CameraEmulator.class, CameraEmulator.class);
    if (phone != null) {
      try (phone) {
        Throwable failure = context.getExecutionException().orElse(null);
        if (failure != null) {
          report(failure, phone, context);
        } else {
          finish(phone, context);
        }
      }
    }
  }

  private static void finish(CameraEmulator phone, ExtensionContext context) {
    try {
      if (nearestAnnotation(context).checkLeaks()) {
        phone.assertNothingOpen();
      }
      phone.close();
    } catch (RuntimeException | Error failure) {
      report(failure, phone, context);
      throw failure;
    }
  }

  private static void report(Throwable failure, CameraEmulator phone, ExtensionContext context) {
    if (!(failure instanceof TestAbortedException)) {
      // A parameterized or repeated test has a number for each run.
      String runs =
          Pattern.compile(":#(\\d+)]")
              .matcher(context.getUniqueId())
              .results()
              .map(run -> "." + run.group(1))
              .collect(Collectors.joining());
      FailureReport.attach(
          failure,
          Handles.unwrap(phone),
          context.getRequiredTestClass().getName()
              + "."
              + context.getRequiredTestMethod().getName()
              + runs);
    }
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
    Object value = context.getStore(NAMESPACE).get(parameter.getParameter().getType());
    if (value == null) {
      throw new ParameterResolutionException(
          "Each test has its own CameraEmulator, so a constructor or a @BeforeAll method cannot take"
              + " one. Take it in the test method, or in a @BeforeEach method.");
    }
    return value;
  }

  private static EmulatedCamera nearestAnnotation(ExtensionContext context) {
    return AnnotationSupport.findAnnotation(context.getElement(), EmulatedCamera.class)
        .or(() -> context.getParent().map(EmulatedCameraExtension::nearestAnnotation))
        .orElse(Defaults.class.getAnnotation(EmulatedCamera.class));
  }

  @EmulatedCamera
  private interface Defaults {}
}
