export function inRows<T>(items: readonly T[], width: number): T[][] {
  const rows: T[][] = []
  for (let start = 0; start < items.length; start += width) rows.push(items.slice(start, start + width))
  return rows
}
