import { fileURLToPath } from 'node:url'

/** Found from the package's root, which is as far from this file in src/ as in dist/. The build copies it, because a server may have no fonts. */
const FONT_FILE = fileURLToPath(new URL('../../../dist/fonts/DejaVuSans.ttf', import.meta.url))

/** An SVG as a PNG. The renderer is loaded on first use. */
export async function renderPicture(svg: string): Promise<Buffer> {
  const { renderAsync } = await import('@resvg/resvg-js')
  const font = { loadSystemFonts: false, fontFiles: [FONT_FILE], defaultFontFamily: 'DejaVu Sans' }
  return (await renderAsync(svg, { background: 'white', font })).asPng()
}
