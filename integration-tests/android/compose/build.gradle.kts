// Compose, coroutines, screenshots and ML Kit, on the template's target: Android 16.
plugins {
    alias(libs.plugins.kotlin.compose)
}

android.buildFeatures.compose = true

dependencies {
    implementation(platform(libs.androidx.compose.bom))
    implementation(libs.androidx.activity.compose)
    implementation(libs.androidx.compose.material3)
    implementation(libs.androidx.camera.camera2)
    implementation(libs.androidx.camera.compose)
    implementation(libs.androidx.camera.lifecycle)
    implementation("androidx.camera:camera-view:${libs.versions.camerax.get()}")
    implementation(libs.mlkit.barcode.scanning)

    testImplementation(libs.androidx.junit)
    testImplementation(libs.androidx.espresso.core)
    testImplementation(libs.androidx.compose.ui.test.junit4)
    testImplementation(libs.roborazzi)
    testImplementation("dev.pinhole:camera-mlkit:0.1.0-SNAPSHOT")
    debugImplementation("androidx.compose.ui:ui-test-manifest")
}
