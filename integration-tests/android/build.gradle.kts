import com.android.build.api.dsl.LibraryExtension
import java.time.Duration

plugins {
    alias(libs.plugins.android.library) apply false
    alias(libs.plugins.kotlin.compose) apply false
}

val checkout = rootDir.resolve("../..").normalize()

subprojects {
    apply(plugin = "com.android.library")

    configure<LibraryExtension> {
        namespace = "dev.pinhole.integration"
        compileSdk = 36
        defaultConfig.minSdk = 24
        compileOptions {
            sourceCompatibility = JavaVersion.VERSION_17
            targetCompatibility = JavaVersion.VERSION_17
        }
        if (project.name != "no-camera") {
            testOptions.targetSdk = 36
            testOptions.unitTests.isIncludeAndroidResources = true
            sourceSets["test"].java.directories.add("$checkout/camera-robolectric/src/helpers/java")
        }
    }

    dependencies {
        "testImplementation"(rootProject.libs.junit)
        "testAnnotationProcessor"("com.google.errorprone:error_prone_core:2.42.0")
        if (project.name != "no-camera") {
            "testImplementation"(rootProject.libs.robolectric)
            "testImplementation"("dev.pinhole:camera-robolectric:0.1.0-SNAPSHOT")
        }
    }

    tasks.withType<JavaCompile>().named { it.contains("UnitTest") }.configureEach {
        options.isFork = true
        options.forkOptions.jvmArgs = checkout.resolve(".mvn/jvm.config").readLines().map { it.replace(' ', '=') }
        options.compilerArgs.addAll(
            listOf("-Werror", "-Xlint:-options", "-XDcompilePolicy=simple", "--should-stop=ifError=FLOW", "-Xplugin:ErrorProne"),
        )
    }

    tasks.withType<Test>().configureEach {
        maxHeapSize = "3g"
        timeout = Duration.ofMinutes(20)
        jvmArgs("--add-opens=java.base/java.io=ALL-UNNAMED", "--add-exports=java.base/jdk.internal.access=ALL-UNNAMED")
        systemProperty("pinhole.corpus", System.getProperty("pinhole.corpus", "$checkout/../shared/corpus"))
        testLogging {
            events("failed")
            setExceptionFormat("full")
        }
    }
}
