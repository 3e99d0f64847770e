pluginManagement {
    repositories {
        mavenCentral()
        google()
    }
}

dependencyResolutionManagement {
    repositories {
        exclusiveContent {
            forRepository { mavenLocal() }
            filter { includeGroup("dev.pinhole") }
        }
        mavenCentral()
        google()
    }
    versionCatalogs.create("libs") { from(files("../../examples/android/gradle/libs.versions.toml")) }
}

rootProject.name = "integration-tests"

include(":camerax", ":compose", ":libraries", ":no-camera")
