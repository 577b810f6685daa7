/** A figure that varies is measured this many times. */
export const RUNS = 5

export function percentile(values: readonly number[], rank: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1] ?? Number.NaN
}

export const median = (values: readonly number[]): number => percentile(values, 50)

/** The median with its unit, and then the range, as in "1.2 ms (1.1 to 1.5)". */
export function summarize(values: readonly number[], digits: number, unit = ''): string {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map((value) =>
    value.toFixed(digits),
  )
  return `${middle}${unit} (${least} to ${most})`
}

export async function repeat<T>(measure: () => Promise<T>): Promise<T[]> {
  const results: T[] = []
  while (results.length < RUNS) results.push(await measure())
  return results
}

/** Prints one row of the table. A missed target makes the run exit with 1. */
export function report(measure: string, result: string, target: string, holds: boolean): void {
  if (!holds) process.exitCode = 1
  console.log(`| ${measure} | ${result} | ${target} | ${holds ? 'yes' : '**no**'} |`)
}
