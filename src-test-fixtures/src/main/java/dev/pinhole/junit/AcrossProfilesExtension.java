package dev.pinhole.junit;

import dev.pinhole.DeviceProfile;
import dev.pinhole.internal.fixtures.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;

/** Makes one run of a test for each profile. */
final class AcrossProfilesExtension
    implements TestTemplateInvocationContextProvider, ExecutionCondition {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(AcrossProfilesExtension.class);

  private record Runs(List<DeviceProfile> profiles) {}

  private record Run(String name) implements TestTemplateInvocationContext {
    @Override
    public String getDisplayName(int invocationIndex) {
      return name;
    }
  }

  /** Where both JUnits are present, Jupiter also finds the annotation in a JUnit 4 class. */
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    return Stream.of(context.getRequiredTestClass().getAnnotations())
            .anyMatch(annotation -> annotation.toString().contains("junit4.AcrossProfilesRunner"))
        ? ConditionEvaluationResult.disabled("JUnit 4 runs this test")
        : ConditionEvaluationResult.enabled("A Jupiter test");
  }

  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return AnnotationSupport.isAnnotated(context.getTestMethod(), AcrossProfiles.class);
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    AcrossProfiles wish =
        AnnotationSupport.findAnnotation(context.getTestMethod(), AcrossProfiles.class)
            .orElseThrow();
    List<DeviceProfile> profiles = new Sources(context.getRequiredTestClass()).profiles(wish);
    context.getStore(NAMESPACE).put(Runs.class, new Runs(profiles));
    return profiles.stream().map(profile -> new Run(profile.name()));
  }

  /**
   * The profile of one run, or null in any other test. It goes by the run's number, since before
   * JUnit 5.13 a run has no way to prepare its own store.
   */
  static @Nullable DeviceProfile profileOf(ExtensionContext context) {
    Runs runs = context.getStore(NAMESPACE).get(Runs.class, Runs.class);
    if (runs == null) {
      return null;
    }
    List<Integer> numbers = runNumbers(context);
    return runs.profiles.get(numbers.get(numbers.size() - 1) - 1);
  }

  /** Which run this is, from 1, of each template that it lies in. */
  static List<Integer> runNumbers(ExtensionContext context) {
    List<Integer> numbers = new ArrayList<>();
    String id = context.getUniqueId();
    for (int at = id.indexOf(":#"); at >= 0; at = id.indexOf(":#", at + 1)) {
      numbers.add(Integer.parseInt(id, at + 2, id.indexOf(']', at), 10));
    }
    return numbers;
  }
}
