import { asciiDigits } from '../text.js'

const NUMBER = String.raw`\d(?:[\d.,']*\d)?(?: ?k)?`

/** The number in "over 219.5 points" or "-4.5 points" is a line, and no stake. */
const STAKE = String.raw`(?<![\d.,'+−–-]|\b(?:over|under|m[aá]s|menos|handicap|spread|total)(?: de)? *|\b[ou])(${NUMBER})`

const STAKE_IN_POINTS = new RegExp(String.raw`${STAKE} ?(?:points?|pts?|puntos?)\b`, 'giu')

const STAKE_IN_DOLLARS = new RegExp(
  String.raw`${STAKE} ?(?:[$₮](?!\d)|(?:usdt?|dollars?|bucks|d[oó]lar(?:es)?)(?!\p{L}))|(?:us\$|[$₮]|\busdt?) ?(${NUMBER})`,
  'giu',
)

/** "100 points on Morocco" as "100 on Morocco". */
export function withoutPointsUnit(text: string): string {
  return asciiDigits(text).replace(STAKE_IN_POINTS, '$1')
}

/**
 * Prepares text that was typed in play mode for the readers of stakes and sentences, whose own unit is USDT. Points
 * become a bare number. Dollars become euros, so that they get the question that any foreign currency gets.
 */
export function readAsPoints(text: string): string {
  return withoutPointsUnit(text).replace(STAKE_IN_DOLLARS, '$1$2€')
}
