package com.example.lens

import androidx.annotation.OptIn
import androidx.camera.core.ExperimentalGetImage
import androidx.camera.core.ImageAnalysis
import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.padding
import androidx.compose.material3.Card
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.runtime.DisposableEffect
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.Alignment
import androidx.compose.ui.Modifier
import androidx.compose.ui.unit.dp
import com.google.mlkit.vision.barcode.BarcodeScannerOptions
import com.google.mlkit.vision.barcode.BarcodeScanning
import com.google.mlkit.vision.barcode.common.Barcode
import com.google.mlkit.vision.common.InputImage
import java.util.concurrent.Executors

/** Shows the text of the last QR code that was in view. */
@OptIn(ExperimentalGetImage::class)
@Composable
fun ScannerScreen() {
    var text by remember { mutableStateOf("Point at a code") }
    val analysis = remember { ImageAnalysis.Builder().build() }

    DisposableEffect(analysis) {
        val executor = Executors.newSingleThreadExecutor()
        val scanner = BarcodeScanning.getClient(BarcodeScannerOptions.Builder().setBarcodeFormats(Barcode.FORMAT_QR_CODE).build())
        analysis.setAnalyzer(executor) { frame ->
            scanner
                .process(InputImage.fromMediaImage(frame.image!!, frame.imageInfo.rotationDegrees))
                .addOnSuccessListener { codes -> codes.firstOrNull()?.rawValue?.let { text = it } }
                .addOnCompleteListener { frame.close() }
        }
        onDispose {
            analysis.clearAnalyzer()
            scanner.close()
            executor.shutdown()
        }
    }

    Box(contentAlignment = Alignment.BottomCenter) {
        Viewfinder(listOf(analysis))
        Card(Modifier.padding(24.dp)) { Text(text, Modifier.padding(16.dp)) }
    }
}
