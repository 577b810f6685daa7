import { buildNamed, type Named } from '../../domain/catalogue.js'

export interface Sport {
  named: Named
  /** What its totals count. */
  unit: string | undefined
}

/** Gamma has no field for the sport, so it is told from an event's tags. The slugs are Azuro's, where it has the sport. */
const SPORTS: readonly { slug: string; name: string; unit?: string; tags: readonly number[] }[] = [
  { slug: 'esports', name: 'Esports', unit: 'Maps', tags: [64] },
  { slug: 'football', name: 'Football', unit: 'Goals', tags: [100350] },
  { slug: 'tennis', name: 'Tennis', unit: 'Games', tags: [864] },
  { slug: 'basketball', name: 'Basketball', unit: 'Points', tags: [28, 745, 100149, 100254, 101178] },
  { slug: 'american-football', name: 'American Football', unit: 'Points', tags: [450, 1186, 100351] },
  { slug: 'baseball', name: 'Baseball', unit: 'Runs', tags: [678, 100381] },
  { slug: 'ice-hockey', name: 'Ice Hockey', unit: 'Goals', tags: [899, 100088] },
  { slug: 'cricket', name: 'Cricket', unit: 'Runs', tags: [517] },
  { slug: 'rugby-union', name: 'Rugby', unit: 'Points', tags: [102193] },
]

export function findSport(tags: readonly { id: string }[]): Sport {
  const {
    slug = 'other',
    name = 'Other',
    unit,
  } = SPORTS.find((sport) => tags.some(({ id }) => sport.tags.includes(Number(id)))) ?? {}
  return { named: buildNamed(slug, name), unit }
}
