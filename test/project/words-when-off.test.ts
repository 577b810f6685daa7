import { expect, it } from 'vitest'
import { loadFeatures } from '../../src/app/features.js'
import { loadTranslators } from '../../src/bot/ui/translator.js'

it('has the words of a feature that is off, for a card that has outlived its setting', async () => {
  const translators = loadTranslators((await loadFeatures({})).words, { isDemo: false })('real', 'Azuro')
  expect(translators('en').plain('agent-proposal-expired')).toContain('out of date')
  expect(translators('es').plain('agent-proposal-expired')).toContain('ya no vale')
  expect(() => translators('en').plain('no-such-message')).toThrow('has no message')
})
