// Whatever the page, a fix leaves every other image, link and word as a reader saw it.

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fixedInMemory, SHIELDS } from '../../support/doctor.js'
import { fuzz } from '../../support/fuzz.js'
import { dom, elements, RENDERERS, textOf } from '../../support/html.js'

const [OLD, NEW] = [`${SHIELDS}/amo/d/a`, `${SHIELDS}/amo/dw/a`]
const DEAD = 'https://david-dm.org/acme/widget.svg'
const SOUND = `${SHIELDS}/npm/v/a`
const DEFINITIONS = `[0]: ${OLD}\n[1]: ${DEAD}\n[2]: ${SOUND}\n[page]: https://example.com/page`

const image = fc.constantFrom(OLD, DEAD, SOUND).chain((url) => {
  const label = [OLD, DEAD, SOUND].indexOf(url)
  return fc.constantFrom(
    `![alt](${url})`,
    `[![alt](${url} "title")](${url})`,
    `[![alt][${label}]][page]`,
    `[![alt](${url}) words](https://example.com/shared)`,
    `<a href="https://example.com/html"><img alt="alt" src="${url}"></a>`,
  )
})
const other = fc.constantFrom(
  'word',
  '*stress*',
  `[link](${OLD})`,
  '[link][page]',
  '[link][1]',
  `\`![a](${DEAD})\``,
)
const gap = fc.constantFrom(' ', ' ', '\n', ' · ', '<br> ', '  \n')
const row = fc
  .array(fc.tuple(gap, fc.oneof(image, image, other)), { minLength: 1, maxLength: 4 })
  .map((pairs) => pairs.flat().slice(1).join(''))
const oneLine = (text) => text.replaceAll('\n', ' ')
const block = fc
  .tuple(
    row,
    fc.constantFrom(
      (text) => text,
      (text) => `## ${oneLine(text)}`,
      (text) => `- first\n- ${text.replaceAll('\n', '\n  ')}\n- last`,
      (text) => `> ${text.replaceAll('\n', '\n> ')}`,
      (text) => `| head |\n| --- |\n| ${oneLine(text)} |\n| cell |`,
      (text) => `<div align="center">\n\n${text}\n\n</div>`,
    ),
  )
  .map(([text, wrap]) => wrap(text))
const page = fc
  .tuple(fc.array(block, { minLength: 1, maxLength: 3 }), fc.constantFrom('\n', '\r\n'))
  .map(([blocks, ending]) => `${[...blocks, DEFINITIONS].join('\n\n')}\n`.replaceAll('\n', ending))

/** What a reader sees, apart from the dead badges, their links and the marks between badges. */
function seen(text) {
  const tree = dom(RENDERERS.remark(text))
  const shown = (node) =>
    elements(node, 'img')
      .map(({ properties: { src, alt, title } }) => [src === NEW ? OLD : src, alt, title])
      .filter(([src]) => src !== DEAD)
  const holdsOnlyDead = (link) =>
    link.children.length > 0 && shown(link).length === 0 && !textOf(link)
  return {
    images: shown(tree),
    links: elements(tree, 'a')
      .filter((link) => !holdsOnlyDead(link))
      .map((link) => [link.properties.href, textOf(link).trim(), shown(link)]),
    words: textOf(tree).match(/[^\s·]+/g),
    stressed: elements(tree, 'em').map(textOf),
  }
}

test('a fix changes only its own badge, and a second run changes nothing', async () => {
  let changed = 0
  await fc.assert(
    fc.asyncProperty(page, async (text) => {
      const after = await fixedInMemory(text)
      if (after !== text) changed++
      expect(seen(after)).toEqual(seen(text))
      expect(await fixedInMemory(after)).toBe(after)
    }),
    fuzz(24),
  )
  expect(changed).toBeGreaterThan(16)
})
