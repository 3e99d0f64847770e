package dev.pinhole.junit;

import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.internal.core.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;

/** Makes one run of a test for each profile. */
final class AcrossProfilesExtension implements TestTemplateInvocationContextProvider {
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
    var sources = new Sources(context.getRequiredTestClass());
    Stream<String> names =
        wish.value().length > 0
            ? Arrays.stream(wish.value())
            : Stream.concat(
                DeviceProfiles.names().stream(), DeviceProfiles.awkwardNames().stream());
    List<DeviceProfile> profiles = names.flatMap(name -> sources.profiles(name).stream()).toList();
    for (String excepted : wish.except()) {
      if (profiles.stream().noneMatch(profile -> profile.name().equals(excepted))) {
        throw new IllegalArgumentException(
            "\""
                + Text.oneLine(excepted)
                + "\" cannot be left out, since it is not among "
                + profiles
                + ".");
      }
    }
    return profiles.stream()
        .filter(profile -> !List.of(wish.except()).contains(profile.name()))
        .map(Run::new);
  }

  private record Run(DeviceProfile profile) implements TestTemplateInvocationContext {
    @Override
    public String getDisplayName(int invocationIndex) {
      return profile.name();
    }

    @Override
    public void prepareInvocation(ExtensionContext context) {
      context.getStore(EmulatedCameraExtension.NAMESPACE).put(DeviceProfile.class, profile);
    }
  }
}
