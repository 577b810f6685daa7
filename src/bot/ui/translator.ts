import { readFileSync } from 'node:fs'
import { FluentBundle, FluentResource, type FluentVariable } from '@fluent/bundle'
import { formatUsdt } from '../../domain/amount.js'
import { formatOdds } from '../../domain/odds.js'
import { LANGUAGES, type Language, type Preferences } from '../../domain/preferences.js'
import { type Html, type Part, plainText, toMarkup } from './html.js'

/** A bigint is an amount of USDT. Fluent's own number formats would round it. */
type Variables = Record<string, Part | bigint>

/** How the bot speaks to one reader. */
export interface Translator {
  (key: string, variables?: Variables): Html
  /** For buttons and toasts, which take no markup. */
  plain(key: string, variables?: Variables): string
  odds(odds: bigint): string
}

export type Translators = (language: Language, oddsFormat?: Preferences['oddsFormat']) => Translator

/** The words that belong to no one feature. */
const COMMON_WORDS = { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) }

/** Throws if two files have a message of the same name. */
export function loadTranslators(featureWords: readonly Record<Language, URL>[]): Translators {
  const bundles = new Map(
    LANGUAGES.map((language) => [
      language,
      loadBundle(
        language,
        [COMMON_WORDS, ...featureWords].map((words) => words[language]),
      ),
    ]),
  )
  return (language, oddsFormat = 'decimal') => {
    const say = (key: string, variables: Variables = {}): Html => {
      const bundle = bundles.get(language)
      const pattern = bundle?.getMessage(key)?.value
      if (!bundle || !pattern) throw new Error(`The ${language} catalogue has no message "${key}"`)
      const entries = Object.entries(variables).map(([name, value]) => [name, fluentValue(value)])
      return { markup: bundle.formatPattern(pattern, Object.fromEntries(entries)) }
    }
    return Object.assign(say, {
      plain: (key: string, variables?: Variables) => plainText(say(key, variables)),
      odds: (odds: bigint) => formatOdds(odds, oddsFormat),
    })
  }
}

export function translatorFor(
  translators: Translators,
  reader: { appLanguage: Language; preferences: Preferences },
): Translator {
  return translators(reader.preferences.language ?? reader.appLanguage, reader.preferences.oddsFormat)
}

function fluentValue(value: Part | bigint): FluentVariable {
  if (typeof value === 'bigint') return formatUsdt(value)
  return typeof value === 'number' ? value : toMarkup(value)
}

function loadBundle(language: Language, files: readonly URL[]): FluentBundle {
  // Isolation marks would end up inside an address that the player copies.
  const bundle = new FluentBundle(language, { useIsolating: false })
  for (const file of files) {
    const [clash] = bundle.addResource(new FluentResource(readFileSync(file, 'utf8')))
    if (clash) throw clash
  }
  return bundle
}
