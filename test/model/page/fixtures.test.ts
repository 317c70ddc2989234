// A new case is a new folder in fixtures/zones or fixtures/zone-errors. `vitest -u` writes its
// output.
import fs from 'node:fs'
import path from 'node:path'
import { compile } from '@mdx-js/mdx'
import * as prettier from 'prettier'
import { describe, expect, test } from 'vitest'
import { ROOT, read } from '../../support/folder.js'
import { dom, elements, RENDERERS, textOf } from '../../support/html.js'
import { planFiles } from '../../support/memory.js'

const manifest = read(ROOT, 'fixtures/zones/assets.yml')

function casesIn(group) {
  const parent = path.join(ROOT, 'fixtures', group)
  const names = fs.readdirSync(parent).filter((name) => name !== 'assets.yml')
  return names.map((name) => {
    const directory = path.join(parent, name)
    const file = fs.readdirSync(directory).find((each) => each.startsWith('input.'))
    return { name, directory, file, input: read(directory, file) }
  })
}

async function fill(file, text) {
  const plan = await planFiles({ 'assets.yml': manifest, [file]: text }, { files: [file] })
  return { ...plan, output: plan.files[file] }
}

describe.each(casesIn('zones'))('$name', ({ directory, file, input }) => {
  test('is filled, and a second run changes nothing', async () => {
    const { output, messages } = await fill(file, input)
    expect(messages).toEqual([])
    await expect(output).toMatchFileSnapshot(path.join(directory, file.replace('input', 'output')))
    expect((await fill(file, output)).changes).toEqual([])
  })

  test.each(['\r\n', '\r'])('keeps a byte-order mark and %j', async (ending) => {
    const saved = (text) => `\ufeff${text.replaceAll('\n', ending)}`
    expect((await fill(file, saved(input))).output).toBe(saved((await fill(file, input)).output))
  })

  // test/peers renders these.
  if (/\.(?:rst|adoc)$/.test(file)) return

  if (file.endsWith('.mdx')) {
    test('compiles as MDX', async () => {
      const { output } = await fill(file, input)
      const code = String(await compile(output.replace(' {#widget}', '')))
      expect(code).toContain('srcSet: "https://example.com/dark%2C%20too.svg"')
      expect(code).toContain('href: "https://example.com/ci?a=1&b=2"')
    })

    return
  }

  test.each(Object.keys(RENDERERS))('renders under %s', async (name) => {
    const { output, changes } = await fill(file, input)
    const page = dom(RENDERERS[name](output))
    const links = elements(page, 'a').filter(
      ({ properties }) => properties.href === 'https://example.com/ci?a=1&b=2',
    )
    expect(links).toHaveLength(changes[0].zones.length)
    for (const link of links) {
      expect(link.children.map(({ tagName }) => tagName)).toEqual(['picture'])
      expect(link.children[0].children.map(({ properties }) => properties)).toEqual([
        { media: '(prefers-color-scheme: light)', srcSet: 'https://example.com/light.svg' },
        {
          media: '(prefers-color-scheme: dark)',
          srcSet: 'https://example.com/dark%2C%20too.svg',
        },
        { alt: 'CI | "main" <b>`*', src: expect.stringContaining('https://example.com/') },
      ])
    }
  })

  // Old content is part of the page before, and not after.
  if (input.includes('old')) return

  test('leaves the page around it as it was', async () => {
    const shape = (markdown) => {
      const page = dom(RENDERERS.remark(markdown))
      const counts = ['h1', 'h2', 'em', 'pre', 'td', 'li', 'blockquote'].map(
        (tag) => elements(page, tag).length,
      )
      const loose = elements(page, 'li').filter((item) =>
        elements(item, 'p').some((p) => textOf(p).trim()),
      )
      return { counts, loose: loose.length, words: textOf(page).match(/\S+/g) }
    }
    expect(shape((await fill(file, input)).output)).toEqual(shape(input))
  })
})

test.each(casesIn('zone-errors'))('$name is refused', async ({ directory, file, input }) => {
  const { changes, messages } = await fill(file, input)
  expect(changes).toEqual([])
  await expect(`${messages.join('\n')}\n`).toMatchFileSnapshot(path.join(directory, 'messages.txt'))
})

test.each(['preserve', 'always', 'never'])(
  'Prettier leaves a top-level zone alone (proseWrap: %s)',
  async (proseWrap) => {
    for (const name of [
      'top-level',
      'sections',
      'markdownlint',
      'single-line-output',
      'one-line',
    ]) {
      const { output } = await fill('a.md', read(ROOT, `fixtures/zones/${name}/input.md`))
      expect(await prettier.format(output, { parser: 'markdown', proseWrap })).toBe(output)
    }
  },
)
