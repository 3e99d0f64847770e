package dev.pinhole.junit4;

import dev.pinhole.DeviceProfile;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.fixtures.Sources;
import dev.pinhole.junit.AcrossProfiles;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.runner.Description;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.manipulation.NoTestsRemainException;
import org.junit.runners.BlockJUnit4ClassRunner;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.InitializationError;
import org.junit.runners.model.Statement;

/**
 * JUnit 4's usual runner, which also runs each {@link AcrossProfiles} method once on each of its
 * phones. Every run has a new instance of the class and a result of its own. The class needs an
 * {@link EmulatedCameraRule}.
 */
public final class AcrossProfilesRunner extends BlockJUnit4ClassRunner {
  /** Carries a run's profile to the rule, among the annotations of its description. */
  @SuppressWarnings({"BadAnnotationImplementation", "ImmutableAnnotationChecker"}) // A record.
  private record OnProfile(DeviceProfile profile) implements Annotation {
    @Override
    public Class<? extends Annotation> annotationType() {
      return OnProfile.class;
    }
  }

  private static final class Run extends FrameworkMethod {
    private final Description description;

    Run(FrameworkMethod method, Description description) {
      super(method.getMethod());
      this.description = description;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return description.hashCode();
    }
  }

  public AcrossProfilesRunner(Class<?> testClass) throws InitializationError {
    super(testClass);
  }

  static @Nullable DeviceProfile profileOf(Description test) {
    OnProfile chosen = test.getAnnotation(OnProfile.class);
    return chosen == null ? null : chosen.profile;
  }

  @Override
  protected List<FrameworkMethod> computeTestMethods() {
    List<FrameworkMethod> across = getTestClass().getAnnotatedMethods(AcrossProfiles.class);
    return Stream.concat(super.computeTestMethods().stream(), across.stream()).distinct().toList();
  }

  @Override
  protected void validateTestMethods(List<Throwable> errors) {
    super.validateTestMethods(errors);
    validatePublicVoidNoArgMethods(AcrossProfiles.class, false, errors);
  }

  @Override
  protected List<FrameworkMethod> getChildren() {
    Class<?> testClass = getTestClass().getJavaClass();
    List<FrameworkMethod> children = new ArrayList<>();
    for (FrameworkMethod method : computeTestMethods()) {
      AcrossProfiles wish = method.getAnnotation(AcrossProfiles.class);
      if (wish == null) {
        children.add(method);
        continue;
      }
      for (DeviceProfile profile : new Sources(testClass).profiles(wish)) {
        Annotation[] annotations =
            Stream.concat(Stream.of(method.getAnnotations()), Stream.of(new OnProfile(profile)))
                .toArray(Annotation[]::new);
        String name = method.getName() + "[" + profile.name() + "]";
        children.add(
            new Run(method, Description.createTestDescription(testClass, name, annotations)));
      }
    }
    return children;
  }

  @Override
  protected Description describeChild(FrameworkMethod method) {
    return method instanceof Run run ? run.description : super.describeChild(method);
  }

  /** Without the rule, every run would pass or fail on no phone at all. */
  @Override
  protected Statement methodInvoker(FrameworkMethod method, Object test) {
    Statement invoke = super.methodInvoker(method, test);
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        if (method instanceof Run) {
          Platform.current();
        }
        invoke.evaluate();
      }
    };
  }

  /** Asking for a method by its plain name, as an IDE does, gives all of its runs. */
  @Override
  public void filter(Filter filter) throws NoTestsRemainException {
    super.filter(
        new Filter() {
          @Override
          public boolean shouldRun(Description test) {
            return filter.shouldRun(test)
                || (profileOf(test) != null
                    && filter.describe().startsWith("Method ")
                    && filter.shouldRun(
                        Description.createTestDescription(
                            test.getClassName(), test.getMethodName().replaceFirst("\\[.*", ""))));
          }

          @Override
          public String describe() {
            return filter.describe();
          }
        });
  }
}
