package com.example.lens

import androidx.compose.ui.test.isDisplayed
import androidx.compose.ui.test.junit4.createEmptyComposeRule
import androidx.compose.ui.test.onNodeWithText
import androidx.test.core.app.ActivityScenario
import androidx.test.ext.junit.runners.AndroidJUnit4
import dev.pinhole.robolectric.EmulatedCameraRule
import dev.pinhole.scene.Scene
import kotlinx.coroutines.test.StandardTestDispatcher
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith

@RunWith(AndroidJUnit4::class)
class ScannerTest {
    @get:Rule val phone = EmulatedCameraRule()

    @get:Rule val compose = createEmptyComposeRule(StandardTestDispatcher())

    @Test
    fun showsTheCodeThatTheCameraSees() {
        phone.app().setCameraPermission(true)
        phone.show(Scene.qrCode("Hello, Pinhole"))

        ActivityScenario.launch(MainActivity::class.java).use {
            phone.advanceUntil { compose.onNodeWithText("Hello, Pinhole").isDisplayed() }
        }

        phone.assertNothingOpen()
    }
}
