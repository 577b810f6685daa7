import { readFileSync } from 'node:fs'
import { FluentBundle, FluentResource, type FluentVariable } from '@fluent/bundle'
import { formatUsdt } from '../domain/amount.js'
import { formatOdds } from '../domain/odds.js'
import { LANGUAGES, type Language, type Preferences } from '../domain/preferences.js'
import { type Html, markupOf, type Part, plainText } from './html.js'

/** A bigint is an amount of USDT. Fluent's own number formats would round it. */
type Variables = Record<string, Part | bigint>

/** How the bot speaks to one reader. */
export interface Voice {
  (key: string, variables?: Variables): Html
  /** For buttons and toasts, which take no markup. */
  plain(key: string, variables?: Variables): string
  odds(odds: bigint): string
}

export type Voices = (language: Language, oddsFormat?: Preferences['oddsFormat']) => Voice

export function loadVoices(): Voices {
  const bundles = new Map(LANGUAGES.map((language) => [language, loadBundle(language)]))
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

export function voiceOf(voices: Voices, reader: { appLanguage: Language; preferences: Preferences }): Voice {
  return voices(reader.preferences.language ?? reader.appLanguage, reader.preferences.oddsFormat)
}

function fluentValue(value: Part | bigint): FluentVariable {
  if (typeof value === 'bigint') return formatUsdt(value)
  return typeof value === 'number' ? value : markupOf(value)
}

function loadBundle(language: Language): FluentBundle {
  // Isolation marks would end up inside an address that the player copies.
  const bundle = new FluentBundle(language, { useIsolating: false })
  bundle.addResource(
    new FluentResource(readFileSync(new URL(`locales/${language}.ftl`, import.meta.url), 'utf8')),
  )
  return bundle
}
