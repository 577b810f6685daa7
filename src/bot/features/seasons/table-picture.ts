import { clip } from '../../../domain/text.js'
import type { RankedRow } from '../../../play/season-table.js'
import { toMarkup } from '../../ui/html.js'
import { renderPicture } from '../../ui/picture.js'
import type { Translator } from '../../ui/translator.js'
import { formatChange } from '../play/screens.js'

const WIDTH = 800
const ROW_HEIGHT = 64
const HEADER_HEIGHT = 160
const MAX_NAME = 16

/** Where each column ends, but for the name, which begins there. */
const COLUMNS = { place: 70, name: 96, won: 550, profit: WIDTH - 30 }

/** The font has these scripts. Anything else would be drawn as boxes, so it is left to the caption. */
const UNDRAWABLE =
  /[^\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Armenian}\p{sc=Georgian}\p{Mn} -~…]|\p{Variation_Selector}/gu

const cell = (x: number, y: number, text: string | number, style = ''): string =>
  `<text x="${x}" y="${y}" ${style}>${toMarkup(text)}</text>`

function drawRow({ place, name, won, bets, profit }: RankedRow, index: number): string {
  const top = HEADER_HEIGHT + index * ROW_HEIGHT
  const baseline = top + 43
  const fill = place === 1 && bets > 0 ? '#fff3c4' : index % 2 === 0 ? '#f4f6f8' : '#fff'
  const colour = profit > 0n ? '#1a7f4b' : profit < 0n ? '#c0392b' : '#555'
  return [
    `<rect y="${top}" width="${WIDTH}" height="${ROW_HEIGHT}" fill="${fill}"/>`,
    cell(COLUMNS.place, baseline, place, 'text-anchor="end"'),
    `<g clip-path="url(#names)">${cell(COLUMNS.name, baseline, clip(name.replace(UNDRAWABLE, '').trim(), MAX_NAME) || '…')}</g>`,
    cell(COLUMNS.won, baseline, `${won}/${bets}`, 'text-anchor="end" fill="#555"'),
    cell(COLUMNS.profit, baseline, formatChange(profit), `text-anchor="end" fill="${colour}"`),
  ].join('')
}

export function drawTable(t: Translator, title: string, table: readonly RankedRow[]): Promise<Buffer> {
  const height = HEADER_HEIGHT + Math.max(table.length, 3) * ROW_HEIGHT + 16
  const heading = 'text-anchor="end" font-size="24" fill="#555"'
  return renderPicture(`<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-size="32" fill="#1c2733">
    <clipPath id="names"><rect width="${COLUMNS.won - 130}" height="${height}"/></clipPath>
    <rect width="${WIDTH}" height="100" fill="#1d5c3c"/>${cell(30, 64, title, 'font-size="38" fill="#fff"')}
    ${cell(COLUMNS.won, 142, t.plain('season-column-won'), heading)}${cell(COLUMNS.profit, 142, t.plain('season-column-profit'), heading)}
    ${table.map(drawRow).join('')}
  </svg>`)
}
