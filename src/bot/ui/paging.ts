import { type Button, button } from './screen.js'

/** Lists longer than this get buttons that jump by this many pages. */
const JUMP = 5

export interface Page<T> {
  items: T[]
  pager: Button[]
}

/** One page of a list. A page past the end gives the last one, since lists shrink under old buttons. */
export function paginate<T>(
  all: readonly T[],
  page: number,
  size: number,
  link: (page: number) => string,
): Page<T> {
  const { offset, pager } = pageAt(all.length, page, size, link)
  return { items: all.slice(offset, offset + size), pager }
}

export function pageAt(
  total: number,
  page: number,
  size: number,
  link: (page: number) => string,
): { offset: number; pager: Button[] } {
  const last = Math.max(Math.ceil(total / size) - 1, 0)
  const at = Math.min(page, last)
  const to = (label: string, target: number): Button[] => [
    button(label, link(Math.min(Math.max(target, 0), last))),
  ]
  const pager = [
    ...(at > 1 && last > JUMP ? to('⏪', at - JUMP) : []),
    ...(at > 0 ? to('◀', at - 1) : []),
    ...to(`${at + 1}/${last + 1}`, at),
    ...(at < last ? to('▶', at + 1) : []),
    ...(at < last - 1 && last > JUMP ? to('⏩', at + JUMP) : []),
  ]
  return { offset: at * size, pager: last > 0 ? pager : [] }
}
