/** Both ends are included. */
export interface BlockRange {
  from: number
  to: number
}

/** Oldest first, with ranges that touch joined and empty ones dropped. */
export function merged(ranges: readonly BlockRange[]): BlockRange[] {
  const result: BlockRange[] = []
  for (const range of ranges.filter(({ from, to }) => from <= to).sort((a, b) => a.from - b.from)) {
    const last = result.at(-1)
    if (last && range.from <= last.to + 1) last.to = Math.max(last.to, range.to)
    else result.push({ ...range })
  }
  return result
}

export function within(ranges: readonly BlockRange[], bounds: BlockRange): BlockRange[] {
  return merged(
    ranges.map(({ from, to }) => ({ from: Math.max(from, bounds.from), to: Math.min(to, bounds.to) })),
  )
}

/** The parts of `wanted` that `ranges` leave out, oldest first. */
export function gapsIn(ranges: readonly BlockRange[], wanted: BlockRange): BlockRange[] {
  const covered = within(ranges, wanted)
  const starts = [wanted.from, ...covered.map(({ to }) => to + 1)]
  return merged(starts.map((from, index) => ({ from, to: (covered[index]?.from ?? wanted.to + 1) - 1 })))
}

export const blocksIn = (ranges: readonly BlockRange[]): number =>
  ranges.reduce((total, { from, to }) => total + to - from + 1, 0)
