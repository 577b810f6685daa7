import { withDatabase } from './with-database.js'

export function migrate(): Promise<void> {
  return withDatabase(async () => console.log('The database is up to date.'), { create: true })
}
