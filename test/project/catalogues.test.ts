import { readdirSync, readFileSync } from 'node:fs'
import { FluentResource } from '@fluent/bundle'
import { expect, it } from 'vitest'

const filesEnding = (ending) =>
  readdirSync('src/bot', { recursive: true })
    .filter((file) => file.endsWith(ending))
    .sort()
    .map((file) => readFileSync(`src/bot/${file}`, 'utf8'))
    .join('\n')

const read = (language) => filesEnding(`${language}.ftl`)

/** For each message: its variables, its tags and the commands that it names. */
function shapes(language) {
  return new FluentResource(read(language)).body.map(({ id, value, attributes }) => {
    const text = JSON.stringify([value, attributes])
    const found = (pattern) => [...new Set(text.match(pattern))].sort()
    return {
      id,
      wordings: Object.keys(attributes),
      variables: found(/"type":"var","name":"\w+"/g),
      tags: text.match(/<\/?\w+>/g)?.sort(),
      commands: found(/(?<![<\w])\/[a-z]+/g),
    }
  })
}

const source = filesEnding('.ts')

it.each(['en', 'es'])('parses every message of %s', (language) => {
  expect(shapes(language).map(({ id }) => id)).toEqual(read(language).match(/^[a-z][\w-]*(?= =)/gm))
})

it('has the same messages, variables, tags and commands in both languages', () => {
  expect(shapes('es')).toEqual(shapes('en'))
})

it('has every message that the code names, and none that it does not', () => {
  const ids = shapes('en').map(({ id }) => id)
  const named = [...source.matchAll(/\bt(?:\.plain)?\(\s*'([\w-]+)'/g)].map(([, id]) => id)
  expect(named.filter((id) => !ids.includes(id))).toEqual([])
  const prefixes = [...source.matchAll(/`([a-z-]+-)\$\{/g)].map(([, prefix]) => prefix)
  expect(
    ids.filter((id) => !source.includes(`'${id}'`) && !prefixes.some((prefix) => id.startsWith(prefix))),
  ).toEqual([])
})

it.each(['en', 'es'])('names no USDT and no wallet in a play wording of %s', (language) => {
  const wordings = new FluentResource(read(language)).body.flatMap(({ attributes }) => attributes.play ?? [])
  expect(wordings.length).toBeGreaterThan(20)
  expect(JSON.stringify(wordings)).not.toMatch(/USDT|wallet|cartera|\/real/i)
})
