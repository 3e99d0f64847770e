package dev.pinhole.scene;

/** The kinds of barcode that a scene can show. The first four are 2D, and take any Unicode text. */
public enum Barcode {
  QR_CODE,
  AZTEC,
  DATA_MATRIX,
  PDF_417,
  EAN_13,
  EAN_8,
  UPC_A,
  UPC_E,
  CODE_128,
  CODE_93,
  CODE_39,
  ITF,
  CODABAR
}
