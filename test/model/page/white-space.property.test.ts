import fs from 'node:fs'
import { createFromBuffer } from '@dprint/formatter'
import { getPath } from '@dprint/markdown'
import fc from 'fast-check'
import * as prettier from 'prettier'
import { describe, expect, test } from 'vitest'
import { renderedFingerprint } from '../../../src/model/page/markdown/fingerprint.js'
import { ZONE } from '../../support/folder.js'
import { fuzz } from '../../support/fuzz.js'
import { RENDERERS } from '../../support/html.js'
import { fillRows, imagesOn, placementFixtures } from '../../support/images.js'

const dprint = createFromBuffer(fs.readFileSync(getPath()))
const SENTENCE = [
  'sentence',
  'input.md',
  `Some words before ${ZONE.replaceAll('\n', '')} and *some* after.\n`,
]

const FORMATTERS = {
  ...Object.fromEntries(
    ['preserve', 'always', 'never'].map((proseWrap) => [
      `Prettier, ${proseWrap}`,
      (filepath, text) => prettier.format(text, { filepath, proseWrap }),
    ]),
  ),
  dprint: (filePath, fileText) =>
    filePath.endsWith('x') ? fileText : dprint.formatText({ filePath, fileText }),
}

describe.each(['html', 'markdown'])('in %s', (format) => {
  test.each([...placementFixtures(), SENTENCE])(
    'no formatter makes drift in %s',
    async (_, file, input) => {
      const { output } = await fillRows(file, input, { format })
      for (const [name, run] of Object.entries(FORMATTERS)) {
        const formatted = await run(file, output)
        expect((await fillRows(file, formatted, { format })).output, name).toBe(formatted)
        expect((await fillRows(file, formatted, { format })).messages, name).toEqual([])
      }
    },
  )

  test('what is taken for no drift looks the same', async () => {
    const places = [
      `${ZONE}# Below`,
      `<p align="center">\n${ZONE}</p>\n`,
      ZONE.replace(/^(?=.)/gm, '> '),
      SENTENCE[2],
    ]
    const outputs = await Promise.all(
      places.map(async (text) => (await fillRows('a.md', text, { format })).output),
    )
    const gap = fc.constantFrom('', ' ', '\n', '\n\n', '  \n', '\n    ', '\n\n    ', '\n> ')
    let accepted = 0
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...outputs), fc.nat(), gap, async (output, at, space) => {
        const [from, to] = [output.indexOf('start -->') + 9, output.indexOf('<!-- assets end')]
        const gaps = [...output.matchAll(/\s+|(?<=[>)])(?=[<![])/g)].filter(
          ({ index }) => index >= from && index <= to,
        )
        const { 0: old, index } = gaps[at % gaps.length]
        const changed = output.slice(0, index) + space + output.slice(index + old.length)
        // That spoils the words behind the marker, which are not the zone's to fix.
        if (/\n[ >]*<!-- assets end --> and/.test(changed)) return
        const { changes, problems } = await fillRows('a.md', changed, { format })
        if (changes.length + problems.length > 0) return
        accepted++
        expect(renderedFingerprint(changed), changed).toBe(renderedFingerprint(output))
      }),
      fuzz(30),
    )
    expect(accepted).toBeGreaterThan(4)
  })
})

test.each([
  ['html', '"><img', '"> <img'],
  ['html', 'alt="Two"', 'alt="Two "'],
  ['html', '</a>\n  <img', '</a><img'],
  ['html', '<p>\n', '<p>\n\n'],
  ['markdown', '[![Three', '[ ![Three'],
  ['markdown', ')\n![Two', ')\n\n![Two'],
  ['markdown', ')\n![Two', ')  \n![Two'],
  ['markdown', '-->\n\n[', '--> ['],
])('in %s, %j to %j is drift', async (format, from, to) => {
  const { output } = await fillRows('a.md', ZONE, { format })
  expect(output).toContain(from)
  expect((await fillRows('a.md', output.replace(from, to), { format })).output).toBe(output)
})

test('a sentence that was wrapped before its zone takes new badges, and keeps its words', async () => {
  const text = 'Some words\n<!-- assets start -->![a](a)\n![b](b)<!-- assets end --> and *more*.\n'
  for (const format of ['html', 'markdown']) {
    const page = RENDERERS.commonmark((await fillRows('a.md', text, { format })).output)
    expect([imagesOn(page).length, page.includes('<em>more</em>')]).toEqual([3, true])
  }
})
