import { compile } from '@mdx-js/mdx'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { updateDocument } from '../../../src/index.js'
import { ZONE } from '../../support/folder.js'
import { fuzz } from '../../support/fuzz.js'
import { dom, RENDERERS, textOf } from '../../support/html.js'
import {
  awkwardImage,
  comparable,
  fillRows,
  imagesOn,
  manifestOf,
  placementFixtures,
} from '../../support/images.js'

const FORMAT = { format: 'markdown' }
// Here the markers stand in HTML, or ask for an alignment.
const NEEDS_HTML =
  /centred|deep-div|aligned|under-closed-html|mdx-element|mdx-top|sections|any-case|markdownlint|single-line/

describe.each(placementFixtures())('%s', (name, file, input) => {
  test('shows every badge, and a second run changes nothing', async () => {
    const { output, messages, changes } = await fillRows(file, input, FORMAT)
    expect(messages).toEqual([])
    expect((await fillRows(file, output, FORMAT)).changes).toEqual([])
    if (!NEEDS_HTML.test(name))
      expect(changes[0].zones.map(({ after }) => after).join()).not.toMatch(/<(?!br)/)
    if (file.endsWith('x')) {
      expect(String(await compile(output.replace(' {#widget}', '')))).toContain('alt: "Three"')
      return
    }
    const asHtml = (await fillRows(file, input, {})).output
    for (const render of Object.values(RENDERERS)) {
      expect(imagesOn(render(output))).toEqual(imagesOn(render(asHtml)))
      expect(textOf(dom(render(output))).match(/\S+/g)).toEqual(
        textOf(dom(render(asHtml))).match(/\S+/g),
      )
    }
  })
})

test('is one readable line to a badge', async () => {
  expect((await fillRows('README.md', ZONE, FORMAT)).output).toBe(`<!-- assets start -->

[![Build status of the main branch](https://e.example/a.svg?b=1&c=2)](https://e.example/ci_runs)
![Two](https://e.example/two.svg "A tip")\\
[![Three](three.svg)](LICENSE)

<!-- assets end -->
`)
})

test('is so inside a paragraph too, where the markers have lines of their own', () => {
  const text = (zone) => `Above\n    <!-- assets start -->\n${zone}    <!-- assets end -->\nBelow\n`
  const images = ['a', 'b'].map((alt) => ({ alt, src: `${alt}.svg` }))
  expect(updateDocument(text(''), manifestOf(images, FORMAT))).toBe(
    text('![a](a.svg)\n![b](b.svg)\n'),
  )
})

test.each([
  ['a size', { alt: 'a', src: 'a.svg', height: 20 }],
  ['two themes', { alt: 'a', srcLight: 'a.svg', srcDark: 'b.svg' }],
])('keeps %s as HTML, and the Markdown beside it', (_, first) => {
  for (const zone of [ZONE, `- a\n${ZONE.replace(/^(?=.)/gm, '  ')}`]) {
    const output = updateDocument(zone, manifestOf([first, { alt: 'b', src: 'b.svg' }], FORMAT))
    expect(output).toContain('![b](b.svg)')
    for (const render of Object.values(RENDERERS)) expect(imagesOn(render(output))).toHaveLength(2)
  }
})

test('any alt text, title and URL comes back whole', () => {
  const inline = ZONE.replaceAll('\n', '')
  const place = fc.constantFrom(
    ZONE,
    `# A ${inline}`,
    `| a |\n| - |\n| ${inline} |`,
    `a ${inline} b`,
  )
  fc.assert(
    fc.property(fc.array(awkwardImage, { minLength: 1, maxLength: 2 }), place, (images, text) => {
      const output = updateDocument(text, manifestOf(images, FORMAT))
      for (const render of Object.values(RENDERERS))
        expect(imagesOn(render(output))).toEqual(images.map(comparable))
      expect(updateDocument(output, manifestOf(images, FORMAT))).toBe(output)
    }),
    fuzz(48),
  )
})
