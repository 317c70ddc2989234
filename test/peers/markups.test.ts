// Our output, through the tools that the sites really run.

import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { updateDocument } from '../../src/index.js'
import { ROOT, read, ZONE } from '../support/folder.js'
import { fuzz } from '../support/fuzz.js'
import { dom, textOf } from '../support/html.js'
import {
  awkwardImage,
  comparable,
  fillRows,
  imagesOn,
  manifestOf,
  placementFixtures,
} from '../support/images.js'
import { TOOLS, through } from '../support/site-tools.js'

const IMAGES = fc.sample(awkwardImage, fuzz(1500))

test.each([
  ['md', ZONE, (image) => image],
  ['md', `| a |\n| - |\n| ${ZONE.replaceAll('\n', '')} |\n`, (image) => image],
  [
    'rst',
    '.. assets start\n.. assets end\n',
    (image) => ({ ...image, title: undefined, alt: image.alt.replace(/\s+/g, ' ') }),
  ],
  ['adoc', '// assets start\n// assets end\n', (image) => image],
])('any text comes back whole from .%s (%#)', async (extension, zone, expected) => {
  // docutils takes no line of more than 10,000 characters, and our own parser no crowd of brackets.
  for (let from = 0; from < IMAGES.length; from += 150) {
    const images = IMAGES.slice(from, from + 150)
    const output = updateDocument(zone, manifestOf(images, { format: 'markdown' }), {
      path: `a.${extension}`,
    })
    const page = await TOOLS[extension](output)
    const shown = imagesOn(page)
    for (const [at, image] of images.entries())
      expect(shown[at]).toEqual(comparable(expected(image)))
    expect(textOf(dom(page.replace(/<head>.*<\/head>/s, ''))).trim()).toMatch(/^a?$/)
  }
})

describe.each(['rst', 'adoc'])('.%s', (extension) => {
  const parent = path.join(ROOT, 'fixtures/zones')
  const names = fs.readdirSync(parent).filter((name) => name.startsWith(`${extension}-`))
  test.each(names)('%s shows its badges, and the same words', async (name) => {
    const input = read(parent, `${name}/input.${extension}`)
    const { output, changes } = await fillRows(`README.${extension}`, input, {})
    const [before, after] = await Promise.all([input, output].map(TOOLS[extension]))
    expect(imagesOn(after).length - imagesOn(before).length).toBe(changes[0].zones.length * 3)
    expect(textOf(dom(after)).match(/\S+/g)).toEqual(textOf(dom(before)).match(/\S+/g))
  })
})

describe.each(['html', 'markdown'])('pandoc, over %s,', (format) => {
  // pandoc's own Markdown reads these three as other pages than GitHub does.
  const cases = placementFixtures()
    .flatMap((fixture) => ['gfm', 'markdown'].map((from) => [from, ...fixture]))
    .filter(
      ([from, name, file]) =>
        file.endsWith('.md') &&
        (from === 'gfm' || !/paragraph-blank-lines|deep-div|item-aligned/.test(name)),
    )
  test.each(cases)('from %s makes no drift in %s', async (from, _, file, input) => {
    const knitted = await through(
      'pandoc',
      ['--from', from, '--to', 'gfm'],
      (await fillRows(file, input, { format })).output,
    )
    const { output, messages } = await fillRows(file, knitted, { format })
    expect({ output, messages }).toEqual({ output: knitted, messages: [] })
  })
})
