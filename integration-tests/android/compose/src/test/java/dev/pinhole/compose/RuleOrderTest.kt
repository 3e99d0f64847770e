package dev.pinhole.compose

import android.Manifest
import android.content.pm.PackageManager
import androidx.activity.ComponentActivity
import androidx.camera.lifecycle.ProcessCameraProvider
import androidx.camera.lifecycle.awaitInstance
import androidx.compose.material3.Text
import androidx.compose.runtime.LaunchedEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableIntStateOf
import androidx.compose.runtime.setValue
import androidx.compose.ui.test.isDisplayed
import androidx.compose.ui.test.junit4.createAndroidComposeRule
import androidx.compose.ui.test.onNodeWithText
import androidx.test.ext.junit.runners.AndroidJUnit4
import dev.pinhole.robolectric.EmulatedCameraRule
import kotlinx.coroutines.test.StandardTestDispatcher
import org.junit.Assert.assertEquals
import org.junit.Rule
import org.junit.Test
import org.junit.rules.ExternalResource
import org.junit.runner.RunWith

/** The manual's set-up for a rule that launches its Activity at once. */
@RunWith(AndroidJUnit4::class)
class RuleOrderTest {
    @get:Rule(order = 0)
    val phone = EmulatedCameraRule()

    @get:Rule(order = 1)
    val permission = object : ExternalResource() {
        override fun before() = phone.app().setCameraPermission(true)
    }

    @get:Rule(order = 2)
    val compose = createAndroidComposeRule<ComponentActivity>(StandardTestDispatcher())

    @Test
    fun theActivityFindsThePhoneAndThePermission() {
        var cameras by mutableIntStateOf(0)
        compose.setContent {
            LaunchedEffect(Unit) { cameras = ProcessCameraProvider.awaitInstance(compose.activity).availableCameraInfos.size }
            Text("$cameras cameras")
        }

        compose.waitUntil { compose.onNodeWithText("2 cameras").isDisplayed() }

        assertEquals(PackageManager.PERMISSION_GRANTED, compose.activity.checkSelfPermission(Manifest.permission.CAMERA))
    }
}
