// Tests that use no camera must pass without Pinhole and with it. -Pmockable=defaults chooses the
// plug-in's other mockable jar, over which the example's plain module is tested too.
val mockable = providers.gradleProperty("mockable").getOrElse("throwing")

android {
    flavorDimensions += "pinhole"
    productFlavors.create("plain")
    productFlavors.create("pinhole")
    testOptions.unitTests {
        isReturnDefaultValues = mockable == "defaults"
        all {
            it.systemProperty("mockable", mockable)
            it.systemProperty("pinhole", "Pinhole" in it.name)
            // This one is for a module with MockK alone.
            it.filter.excludeTestsMatching("*.aContextCanBeStubbedFurther")
        }
    }
    sourceSets["pinhole"].kotlin.directories.add("$rootDir/../../examples/android/booth/src/main/java")
    sourceSets["testPinhole"].kotlin.directories.add("$rootDir/../../examples/android/booth/src/test/java")
}

dependencies {
    implementation(libs.kotlinx.coroutines.android)

    testImplementation(libs.kotlinx.coroutines.test)
    testImplementation(libs.mockk)
    testImplementation("org.mockito:mockito-core:5.24.0")
    testImplementation("org.objenesis:objenesis:3.3")
    "testPinholeImplementation"("dev.pinhole:camera-junit4:0.1.0-SNAPSHOT")
    "testPinholeImplementation"("dev.pinhole:camera-test-fixtures:0.1.0-SNAPSHOT")
    "testPinholeRuntimeOnly"("dev.pinhole:camera-ffmpeg:0.1.0-SNAPSHOT")
}
