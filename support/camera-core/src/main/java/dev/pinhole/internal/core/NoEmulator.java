package dev.pinhole.internal.core;

import java.lang.StackWalker.StackFrame;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out from the stack why a call has found no emulator, so that the advice fits the case. */
public final class NoEmulator {
  public static final String USE_ROBOLECTRICS_RULE =
      "Under Robolectric the phone comes from dev.pinhole.robolectric.EmulatedCameraRule, in the"
          + " artifact camera-robolectric. Keep one in a @Rule field of the test class, and give it"
          + " the builder.";

  private static final String RULE_IS_IDLE =
      "The EmulatedCameraRule has not started it. Put @Rule on its field (in Kotlin, @get:Rule). If"
          + " that is there, this call comes from outside the rule: from an outer rule, or from"
          + " Application.onCreate().";

  private static final Set<String> AROUND_ALL_TESTS =
      Set.of("BeforeAll", "AfterAll", "BeforeClass", "AfterClass", "Parameters");

  private final List<StackFrame> frames =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
          .walk(NoEmulator::innermostRun);

  private NoEmulator() {}

  /** A test may itself run tests, and then it is the inner one that has made the call. */
  private static List<StackFrame> innermostRun(Stream<StackFrame> stack) {
    return stack
        .takeWhile(
            frame ->
                !frame
                    .getClassName()
                    .matches("org\\.junit\\.(platform\\.launcher\\..*|runner\\.JUnitCore)"))
        .toList();
  }

  public static boolean isUnderRobolectric() {
    ClassLoader loader = NoEmulator.class.getClassLoader();
    return loader != null && loader.getClass().getName().startsWith("org.robolectric.");
  }

  /** Advice for a test that has a rule, and finds that its phone is not running. */
  public static String ruleHasNotRun() {
    return "No emulated phone is running. "
        + new NoEmulator().tooEarlyOrLate().orElse(RULE_IS_IDLE);
  }

  /** Refuses a rule that JUnit has applied to a whole class, and so to no method. */
  public static void checkIsForOneTest(@Nullable String testMethod) {
    if (testMethod == null) {
      throw new IllegalStateException(
          "Each test has a phone of its own, so EmulatedCameraRule must be a @Rule, not a @ClassRule.");
    }
  }

  static String advice() {
    var stack = new NoEmulator();
    return "No camera emulator is running. " + stack.tooEarlyOrLate().orElseGet(stack::setUp);
  }

  private Optional<String> tooEarlyOrLate() {
    return testFrame()
        .flatMap(NoEmulator::placeOutsideATest)
        .map(
            place ->
                "This call comes from "
                    + place
                    + ", and each test's phone runs only while that test does. Move the call into"
                    + " the test, or into a "
                    + (runBy("org.junit.jupiter.")
                        ? "@BeforeEach or @AfterEach"
                        : "@Before or @After")
                    + " method.");
  }

  private static Optional<String> placeOutsideATest(StackFrame frame) {
    String owner = frame.getDeclaringClass().getSimpleName();
    if (frame.getMethodName().startsWith("<")) {
      return Optional.of("a field or the constructor of " + owner);
    }
    return annotationsOn(frame).stream()
        .filter(AROUND_ALL_TESTS::contains)
        .findFirst()
        .map(name -> "the @" + name + " method of " + owner);
  }

  private String setUp() {
    Optional<StackFrame> test = testFrame();
    if (isUnderRobolectric()) {
      return USE_ROBOLECTRICS_RULE;
    } else if (runBy("dev.pinhole.junit4.EmulatedCameraRule")) {
      return "The test has closed its phone.";
    } else if (runBy("org.junit.internal.runners.")) {
      return test.filter(NoEmulator::holdsARule).isPresent()
          ? RULE_IS_IDLE
          : (test.filter(NoEmulator::asksForAPhone).isPresent()
                  ? "This is a JUnit 4 test, for which the annotation only holds settings."
                  : "This is a JUnit 4 test.")
              + " Give its class a @Rule field with a dev.pinhole.junit4.EmulatedCameraRule, from"
              + " the artifact camera-junit4.";
    } else if (test.filter(NoEmulator::asksForAPhone).isPresent()) {
      return "The annotation's phone runs only while a test method does, on JUnit 5 or 6, and until"
          + " it is closed.";
    } else if (test.isEmpty() && Platform.hasAnyRun()) {
      return "Thread \""
          + Text.oneLine(Thread.currentThread().getName())
          + "\" is working between tests, or for one that has no phone. If its test has ended,"
          + " have that test wait for it.";
    }
    return "Annotate the test with @EmulatedCamera, or call CameraEmulator.start() first.";
  }

  /** The outermost frame of a class that has anything to do with JUnit. */
  private Optional<StackFrame> testFrame() {
    for (int i = frames.size() - 1; i >= 0; i--) {
      StackFrame frame = frames.get(i);
      if (!frame
              .getClassName()
              .matches("(java|jdk|org\\.junit|org\\.gradle|org\\.apache|org\\.robolectric)\\..*")
          && isTestClass(frame.getDeclaringClass())) {
        return Optional.of(frame);
      }
    }
    return Optional.empty();
  }

  private static boolean isTestClass(Class<?> type) {
    return andSuperclasses(type)
        .flatMap(NoEmulator::methodsOf)
        .flatMap(method -> Stream.of(method.getAnnotations()))
        .anyMatch(annotation -> annotation.annotationType().getName().matches(".*\\.junit\\..*"));
  }

  private static boolean asksForAPhone(StackFrame frame) {
    Set<String> names = annotationsOn(frame);
    for (Class<?> type = frame.getDeclaringClass(); type != null; type = type.getEnclosingClass()) {
      names.addAll(namesOn(type));
    }
    return names.contains("EmulatedCamera") || names.contains("AcrossProfiles");
  }

  private static boolean holdsARule(StackFrame frame) {
    return andSuperclasses(frame.getDeclaringClass())
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .anyMatch(field -> field.getType().getSimpleName().equals("EmulatedCameraRule"));
  }

  private static Stream<Class<?>> andSuperclasses(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass);
  }

  private static Set<String> annotationsOn(StackFrame frame) {
    Set<String> names = new HashSet<>();
    methodsOf(frame.getDeclaringClass())
        .filter(method -> method.getName().equals(frame.getMethodName()))
        .forEach(method -> names.addAll(namesOn(method)));
    return names;
  }

  private static List<String> namesOn(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .map(Annotation::annotationType)
        .map(Class::getSimpleName)
        .toList();
  }

  private static Stream<Method> methodsOf(Class<?> type) {
    try {
      return Stream.of(type.getDeclaredMethods());
    } catch (LinkageError namesAMissingClass) {
      return Stream.empty();
    }
  }

  private boolean runBy(String prefix) {
    return frames.stream().anyMatch(frame -> frame.getClassName().startsWith(prefix));
  }
}
