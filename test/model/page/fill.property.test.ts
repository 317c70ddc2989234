import fc from 'fast-check'
import { expect, test } from 'vitest'
import { plainDocument, zone } from '../../support/documents.js'
import { badges } from '../../support/folder.js'
import { fuzz } from '../../support/fuzz.js'
import { planFiles } from '../../support/memory.js'

const outside = (text) => text.replace(/(<!-- assets start -->).*(<!-- assets end -->)/s, '$1$2')

test('no byte outside a zone changes, and a second run changes nothing', async () => {
  const document = fc
    .tuple(fc.constantFrom('', '\ufeff'), plainDocument, zone, plainDocument)
    .map((parts) => parts.join(''))
  let filled = 0
  await fc.assert(
    fc.asyncProperty(document, async (text) => {
      const first = await planFiles({ 'README.md': text, 'assets.yml': badges('a', 'b') })
      expect(first.problems.map(({ code }) => code)).not.toContain('run/failed')
      expect(outside(first.files['README.md'])).toBe(outside(text))
      if (first.changes.length === 0) return
      filled++
      expect(await planFiles(first.files)).toMatchObject({ changes: [], problems: [] })
    }),
    fuzz(120),
  )
  // Many markers land in code, and rightly stay as they are.
  expect(filled).toBeGreaterThan(40)
})
