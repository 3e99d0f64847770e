package dev.pinhole.tests.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String IN = "dev.pinhole.internal.";
  private static final String[] API = {
    "android..", "com.sonyericsson..", "org.codeaurora..", "dev.pinhole.api..", IN + "api.."
  };
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.pinhole", "android", "com.sonyericsson", "org.codeaurora");

  @Test
  void callsGoDownOneLayerAtATime() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("api")
        .definedBy(API)
        .layer("jni")
        .definedBy(IN + "jni..")
        .layer("media")
        .definedBy(IN + "media..")
        .layer("service")
        .definedBy(IN + "service..")
        .layer("hal")
        .definedBy(IN + "hal..")
        .layer("adapter")
        .definedBy(IN + "omx.adapter..")
        .layer("component")
        .definedBy(IN + "omx.ducati..")
        .layer("sensor")
        .definedBy(IN + "sensor..", IN + "world..")
        .whereLayer("api")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("jni")
        .mayOnlyBeAccessedByLayers("api")
        .whereLayer("media")
        .mayOnlyBeAccessedByLayers("jni", "api")
        .whereLayer("service")
        .mayOnlyBeAccessedByLayers("jni", "media", "api")
        .whereLayer("hal")
        .mayOnlyBeAccessedByLayers("service", "jni")
        .whereLayer("adapter")
        .mayOnlyBeAccessedByLayers("hal")
        .whereLayer("component")
        .mayOnlyBeAccessedByLayers("hal")
        .whereLayer("sensor")
        .mayOnlyBeAccessedByLayers("hal", "adapter", "component")
        .check(CLASSES);
  }

  @Test
  void onlyCamera2TalksToTheServiceWithoutTheBridge() {
    noClasses()
        .that()
        .resideInAnyPackage(API)
        .and()
        .resideOutsideOfPackage("android.hardware.camera2")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(IN + "service..")
        .check(CLASSES);
  }

  @Test
  void theOldApiKnowsTheServiceOnlyByItsInterfaces() {
    noClasses()
        .that()
        .resideInAnyPackage(IN + "jni..", "android..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.service\\.(CameraService|Client|CameraClient|Camera2Client)")
        .check(CLASSES);
  }

  @Test
  void theRecordOfHopsKnowsNothingOfItsViewsOrItsPlatform() {
    noClasses()
        .that()
        .resideInAPackage(IN + "core.trace")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Trace|Hop|Platform)")
        .check(CLASSES);
  }

  @Test
  void tisHalReachesTheSensorOnlyThroughOmx() {
    noClasses()
        .that()
        .resideInAnyPackage(IN + "hal.ti..", IN + "omx.adapter..")
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName(IN + "sensor.Sensor")
        .check(CLASSES);
  }

  @Test
  void onlyTheApiNamesAndroid() {
    noClasses()
        .that()
        .resideOutsideOfPackages(API)
        .and()
        .resideOutsideOfPackages("dev.pinhole.testing..", IN + "fixtures..", IN + "conformance")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("android..")
        .check(CLASSES);
  }

  @Test
  void theConformanceSuiteKnowsOnlyTheUsersApi() {
    noClasses()
        .that()
        .resideInAPackage(IN + "conformance")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.pinhole\\.internal\\.(?!conformance\\.).*")
        .check(CLASSES);
  }

  @Test
  void noLayerStartsAThreadSleepsOrReadsTheWallClock() {
    Set<String> banned =
        Set.of(
            "Thread.start",
            "Thread.sleep",
            "System.nanoTime",
            "System.currentTimeMillis",
            "Instant.now",
            "LocalDateTime.now");
    noClasses()
        .that()
        .resideOutsideOfPackages(IN + "core.time..", "android.os..")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "of threads or the wall clock",
                (JavaMethodCall call) ->
                    banned.contains(call.getTargetOwner().getSimpleName() + "." + call.getName())
                        || call.getTargetOwner().getSimpleName().equals("Executors")))
        .check(CLASSES);
  }

  @Test
  void awtStaysInTheCodecs() {
    noClasses()
        .that()
        .resideOutsideOfPackage(IN + "imaging..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.imageio..")
        .check(CLASSES);
  }

  @Test
  void noOfferedMemberNamesAnInternalType() {
    for (JavaClass type : CLASSES) {
      if (type.getPackageName().contains(".internal")
          || !type.getModifiers().contains(JavaModifier.PUBLIC)) {
        continue;
      }
      for (JavaCodeUnit member : type.getCodeUnits()) {
        boolean offered =
            member.getModifiers().contains(JavaModifier.PUBLIC)
                && !member.isAnnotatedWith(IN + "core.NotOffered");
        assertFalse(
            offered
                && member.getAllInvolvedRawTypes().stream()
                    .anyMatch(used -> used.getName().startsWith(IN)),
            member.getFullName());
      }
    }
  }

  @Test
  void everyPackageOfOurOwnIsNullMarked() {
    for (JavaClass type : CLASSES) {
      assertTrue(
          type.getName().startsWith("android.")
              || type.getPackage().isAnnotatedWith(NullMarked.class),
          type.getPackageName());
    }
  }
}
