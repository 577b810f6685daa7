import { asciiDigits } from '../text.js'

const DAY_MINUTES = 24 * 60

/** Every time zone is a whole number of these from UTC. */
const STEP_MINUTES = 15

/**
 * The player's distance from UTC in minutes, from the time on their clock or from text such as "UTC+2". A time such as
 * 6:45 gives two, since it may be morning or evening, and text that is no time gives none.
 */
export function readUtcOffsets(input: string, now: number): number[] {
  const text = asciiDigits(input)
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/[−–]/g, '-')
  const zone = /^(?:utc|gmt)?([+-])(\d{1,2})(?::?(00|30|45))?$/.exec(text)
  if (zone) {
    const offset = (zone[1] === '-' ? -1 : 1) * (Number(zone[2]) * 60 + Number(zone[3] ?? 0))
    return offset >= -12 * 60 && offset <= 14 * 60 ? [offset] : []
  }
  if (/^(utc|gmt)$/.test(text)) return [0]

  const [, hourText = '', minuteText, noon] =
    /^(\d{1,2})(?:[:.,h]?(\d\d))h?(?:([ap])\.?m\.?)?$/.exec(text) ?? []
  const [hour, minute] = [Number(hourText), Number(minuteText)]
  if (!(minute < 60 && hour < (noon ? 13 : 24))) return []
  const isTwelveHour = !noon && hour >= 1 && hour <= 12 && !hourText.startsWith('0')
  const hours = noon
    ? [(hour % 12) + (noon === 'p' ? 12 : 0)]
    : isTwelveHour
      ? [hour % 12, (hour % 12) + 12]
      : [hour]
  return hours.map((each) => {
    const ahead =
      Math.round((each * 60 + minute - ((now / 60_000) % DAY_MINUTES)) / STEP_MINUTES) * STEP_MINUTES
    // UTC-11 and UTC+13 have the same clock, and their days begin at the same moment.
    return ((ahead + 11 * 60 + DAY_MINUTES) % DAY_MINUTES) - 11 * 60
  })
}

export function formatUtcOffset(offset: number): string {
  const [hours, minutes] = [Math.floor(Math.abs(offset) / 60), Math.abs(offset) % 60]
  return offset === 0 ? 'UTC' : `UTC${offset < 0 ? '−' : '+'}${hours}${minutes ? `:${minutes}` : ''}`
}

/** The first second of the player's day, `daysAhead` from now, in Unix seconds. */
export function startOfDay(now: number, offset: number, daysAhead: number): number {
  return ((Math.floor((now / 60_000 + offset) / DAY_MINUTES) + daysAhead) * DAY_MINUTES - offset) * 60
}
