import { readFileSync } from 'node:fs'
import { FluentBundle, type FluentFunction, FluentResource, type FluentVariable } from '@fluent/bundle'
import type { MoneyMode } from '../../domain/money-mode.js'
import { type Network, POLYGON } from '../../domain/networks.js'
import { formatOdds } from '../../domain/odds.js'
import { LANGUAGES, type Language, type Preferences } from '../../domain/preferences.js'
import { PRICING, type Pricing } from '../../domain/pricing.js'
import { type Html, lines, type Part, plainText, toMarkup } from './html.js'

/** A bigint is an amount of USDT, or in play mode of points. Fluent's own number formats would round it. */
type Variables = Record<string, Part | bigint>

/** How the bot speaks to one reader in one mode. In play mode it takes a message's `.play` wording, if it has one. */
export interface Translator {
  (key: string, variables?: Variables): Html
  /** For buttons and toasts, which take no markup. */
  plain(key: string, variables?: Variables): string
  odds(odds: bigint): string
  moneyMode: MoneyMode
  pricing: Pricing
  /** Goes above every screen, and says which mode it is in. */
  banner(): Html
}

interface Reader {
  oddsFormat?: Preferences['oddsFormat']
  /** To someone who has only ever known real money, its screens need no mark. */
  hasPlayed?: boolean
}

export type Translators = (language: Language, reader?: Reader) => Translator

/** The Fluent files of the features that are on, and of those that are off. */
export type WordFiles = Record<'on' | 'off', Record<Language, URL>[]>

/** The words that belong to no one feature. */
const COMMON_WORDS = { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) }

/**
 * Throws if two files have a message of the same name. Every message is given the feed's title as `$feed`, Polygon as
 * `$chain` and its coin as `$coin`. `$support` follows a mention of the operator, and is their contact or nothing.
 */
export function loadTranslators(
  files: WordFiles,
  { isDemo, supportContact }: { isDemo: boolean; supportContact?: string | undefined },
): (moneyMode: MoneyMode, feed: string) => Translators {
  const catalogues = new Map(LANGUAGES.map((language) => [language, loadCatalogue(language, files)]))
  const common = { ...describeNetwork(POLYGON), support: supportContact ? ` (${supportContact})` : '' }

  function build(
    moneyMode: MoneyMode,
    feed: string,
    language: Language,
    { oddsFormat, hasPlayed }: Required<Reader>,
  ): Translator {
    const pricing = PRICING[moneyMode]
    const say = (key: string, variables: Variables = {}): Html => {
      const bundle = catalogues.get(language)?.(key)
      const message = bundle?.getMessage(key)
      const pattern = message?.attributes[moneyMode] ?? message?.value
      if (!bundle || !pattern) throw new Error(`The ${language} catalogue has no message "${key}"`)
      // Most labels have no variable in them.
      if (typeof pattern === 'string') return { markup: pattern }
      const entries = Object.entries({ feed, ...common, ...variables }).map(([name, value]) => [
        name,
        fluentValue(value, pricing),
      ])
      return { markup: bundle.formatPattern(pattern, Object.fromEntries(entries)) }
    }
    return Object.assign(say, {
      plain: (key: string, variables?: Variables) => plainText(say(key, variables)),
      odds: (odds: bigint) => formatOdds(odds, oddsFormat),
      moneyMode,
      pricing,
      banner: () =>
        lines(isDemo && say('demo-banner'), (moneyMode === 'play' || hasPlayed) && say('mode-banner')),
    })
  }

  return (moneyMode, feed) => {
    // There are only a few kinds of reader, and every update asks for one.
    const built = new Map<string, Translator>()
    return (language, { oddsFormat = 'decimal', hasPlayed = false } = {}) => {
      const key = `${language} ${oddsFormat} ${hasPlayed}`
      const translator = built.get(key) ?? build(moneyMode, feed, language, { oddsFormat, hasPlayed })
      built.set(key, translator)
      return translator
    }
  }
}

export function translatorFor(
  translators: Translators,
  reader: { appLanguage: Language; preferences: Preferences; hasPlayed: boolean },
): Translator {
  const { language, oddsFormat } = reader.preferences
  return translators(language ?? reader.appLanguage, { oddsFormat, hasPlayed: reader.hasPlayed })
}

const describeNetwork = ({ title, coin, chainId }: Network): Variables => ({
  chain: title,
  coin,
  chainId: String(chainId),
})

/** The same words, about another network than Polygon. */
export function onNetwork(t: Translator, network: Network): Translator {
  const say = (key: string, variables?: Variables): Html =>
    t(key, { ...describeNetwork(network), ...variables })
  return Object.assign(say, t, {
    plain: (key: string, variables?: Variables) => plainText(say(key, variables)),
  })
}

function fluentValue(value: Part | bigint, pricing: Pricing): FluentVariable {
  if (typeof value === 'bigint') return pricing.format(value)
  return typeof value === 'number' ? value : toMarkup(value)
}

/** For `POINTS($amount)` in a message. Amounts arrive as text, so Fluent's own plural rules cannot see that one is 1. */
const POINT_WORDS: Record<Language, { one: string; other: string }> = {
  en: { one: 'point', other: 'points' },
  es: { one: 'punto', other: 'puntos' },
}

/**
 * Returns a function that gives the bundle in which to look for a message. The words of the features that are off are read
 * only once a message is missing, which happens when a card has outlived the setting that turned its feature on.
 */
function loadCatalogue(language: Language, { on, off }: WordFiles): (key: string) => FluentBundle {
  const POINTS: FluentFunction = ([amount]) => {
    const text = String(amount?.valueOf())
    return `${text} ${POINT_WORDS[language][/^\D?1$/.test(text) ? 'one' : 'other']}`
  }
  // Isolation marks would end up inside an address that the player copies.
  const bundle = new FluentBundle(language, { useIsolating: false, functions: { POINTS } })
  function read(files: WordFiles['on']): void {
    for (const file of files) {
      const [clash] = bundle.addResource(new FluentResource(readFileSync(file[language], 'utf8')))
      if (clash) throw clash
    }
  }
  read([COMMON_WORDS, ...on])
  const unread = [...off]
  return (key) => {
    if (!bundle.hasMessage(key)) read(unread.splice(0))
    return bundle
  }
}
