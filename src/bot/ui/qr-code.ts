/** A PNG. The library is loaded when the first one is drawn. */
export async function drawQrCode(text: string): Promise<Buffer> {
  const { default: QRCode } = await import('qrcode')
  return QRCode.toBuffer(text, { scale: 8 })
}
