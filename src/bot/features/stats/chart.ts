import { max, min } from '../../../domain/amount.js'
import { toMarkup } from '../../ui/html.js'
import { renderPicture } from '../../ui/picture.js'

const [WIDTH, HEIGHT] = [900, 500]
const PLOT = { left: 150, right: WIDTH - 40, top: 90, bottom: HEIGHT - 40 }

/** A line of the running total of `profits`, one step a bet, as a PNG. */
export async function profitChart(
  profits: readonly bigint[],
  title: string,
  format: (amount: bigint) => string,
): Promise<Buffer> {
  const totals = [0n]
  for (const profit of profits) totals.push((totals.at(-1) ?? 0n) + profit)
  const [low, high] = [totals.reduce((a, b) => min(a, b)), totals.reduce((a, b) => max(a, b))]
  const x = (index: number): number => PLOT.left + ((PLOT.right - PLOT.left) * index) / profits.length
  const y = (total: bigint): number =>
    PLOT.bottom - ((PLOT.bottom - PLOT.top) * Number(total - low)) / (Number(high - low) || 1)
  const points = totals.map((total, index) => `${x(index).toFixed(1)},${y(total).toFixed(1)}`).join(' ')
  const colour = (totals.at(-1) ?? 0n) >= 0n ? '#1a7f4b' : '#c0392b'
  const levels = [0n, ...[low, high].filter((level) => Math.abs(y(level) - y(0n)) > 30)].map(
    (
      level,
    ) => `<path d="M${PLOT.left} ${y(level)}H${PLOT.right}" stroke="${level === 0n ? '#555' : '#ddd'}" stroke-width="2"/>
      <text x="${PLOT.left - 12}" y="${y(level) + 9}" text-anchor="end">${format(level - (level % 10_000n))}</text>`,
  )
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-size="26" fill="#333">
    <text x="${WIDTH / 2}" y="52" font-size="30" text-anchor="middle">${toMarkup(title)}</text>${levels.join('')}
    <polygon points="${points} ${PLOT.right},${y(0n)}" fill="${colour}" opacity="0.12"/>
    <polyline points="${points}" fill="none" stroke="${colour}" stroke-width="5" stroke-linejoin="round"/>
  </svg>`
  return renderPicture(svg)
}
