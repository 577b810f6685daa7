const UNITS: readonly [Intl.RelativeTimeFormatUnit, number][] = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
]

const PARTS: Readonly<Record<string, Intl.DateTimeFormatOptions>> = {
  w: { weekday: 'short' },
  d: { day: 'numeric', month: 'numeric', year: '2-digit' },
  D: { day: 'numeric', month: 'long', year: 'numeric' },
  t: { hour: 'numeric', minute: '2-digit' },
  T: { hour: 'numeric', minute: '2-digit', second: '2-digit' },
}

/** Writes a time in the reader's zone, in one of the formats of Telegram's date-time entity. */
export function formatTime(unix: number, format: string): string {
  if (format !== 'r') {
    const options: Intl.DateTimeFormatOptions = Object.assign({}, ...[...format].map((part) => PARTS[part]))
    return new Date(unix * 1000).toLocaleString(undefined, options)
  }
  const seconds = unix - Date.now() / 1000
  const [unit, size] = UNITS.find(([, size]) => Math.abs(seconds) >= size) ?? ['second', 1]
  return new Intl.RelativeTimeFormat().format(Math.round(seconds / size), unit)
}
