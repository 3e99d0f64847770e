// The CameraX suite, once for each version, and each on another SDK level. The older two run only the tests that their API allows.
val versions = mapOf("v13" to "1.3.4", "v14" to "1.4.2", "v15" to "1.5.3", "v16" to libs.versions.camerax.get())
val current = listOf("v15", "v16")

android {
    flavorDimensions += "camerax"
    versions.keys.forEach { productFlavors.create(it) }
    current.forEach { sourceSets["test${it.uppercase()}"].java.directories.add("src/current/java") }
}

dependencies {
    for ((flavor, version) in versions) {
        for (library in listOf("camera2", "lifecycle", "video", "view")) {
            "${flavor}Implementation"("androidx.camera:camera-$library:$version")
        }
    }
    testRuntimeOnly("dev.pinhole:camera-ffmpeg:0.1.0-SNAPSHOT")
    // CameraX brings these only at run time.
    testImplementation("androidx.concurrent:concurrent-futures:1.1.0")
    testImplementation("androidx.lifecycle:lifecycle-runtime:2.3.1")
    testImplementation("com.google.guava:guava:33.4.8-android")
}
