// Whatever stands around a dead badge, the site's own program shows the same page without it.

import fc from 'fast-check'
import { describe, test } from 'vitest'
import { fixedInMemory, SHIELDS } from '../support/doctor.js'
import { fuzz } from '../support/fuzz.js'
import { dom, elements } from '../support/html.js'
import { TOOLS } from '../support/site-tools.js'

const DEAD = 'https://david-dm.org/acme/widget.svg'
const SOUND = `${SHIELDS}/npm/v/a`
const [OLD, NEW] = [`${SHIELDS}/amo/d/a`, `${SHIELDS}/amo/dw/a`]
const LINK = 'https://example.com/page'

// In a block, ROW stands for some badges and words on a line. A block's number makes its names unique.
const MARKUPS = {
  md: {
    badges: (url) => [
      `![A](${url})`,
      `[![A](${url})](${LINK})`,
      `<img alt="A" src="${url}">`,
      `**![A](${url})**`,
    ],
    words: ['Word.', '1. Many', '# 1', '- a', '**Bold**', '===', '|', '[link][page]', '<div>'],
    blocks: [
      ...[
        'ROW\nROW',
        'ROW\nROW\nROW',
        '## ROW',
        'ROW\n---',
        'Title\n=====',
        '- a',
        '- ROW\n- b',
        '1. ROW',
        '- a\n\n  ROW',
      ],
      ...['    code', '> ROW\nROW', '> a', 'a | b\n--|--\nROW | c\nd | e', 'ROW | b\n--|--\nc | d'],
      ...[
        '| a |\n|--|\n| ROW |\n| b |',
        '<p>\nROW\n</p>',
        '<details>\n\nROW\n\n</details>',
        'Words.',
      ],
    ],
    end: () => `[page]: ${LINK}`,
  },
  rst: {
    badges: (url) => [`|${nameOf(url)}|`, `|${nameOf(url).toUpperCase()}|`],
    words: ['Word.', '``|dead|``', '*Stress*', '1. Many', '`A link <https://example.com/a>`__'],
    blocks: [
      ...[
        'ROW\nROW',
        'Title\n=====',
        'Part\n----',
        '- a',
        '- ROW\n- b',
        '1. a',
        '| ROW\n| b',
        ':field: ROW',
        'term\n   ROW',
      ],
      ...[
        'Code::\n\n   ROW',
        '   Quoted.',
        '.. A comment.',
        'Words.\n\n----\n\nROW',
        '.. note::\n\n   ROW\n\n   Words.',
        'Words.',
      ],
      `.. image:: ${DEAD}\n   :alt: A\n   :target: ${LINK}`,
      `.. image:: ${DEAD}\n   :alt: A\n.. image:: ${SOUND}\n   :alt: A`,
      `.. figure:: ${DEAD}\n   :alt: A\n\n   A caption.`,
      '.. list-table::\n\n   * - a\n     - ROW\n   * - b\n     - c',
      '======  ===\n|dead|  a\nb       c\n======  ===',
    ],
    end: () =>
      [DEAD, SOUND, OLD].map((url) => `.. |${nameOf(url)}| image:: ${url}\n   :alt: A`).join('\n'),
  },
  adoc: {
    badges: (url) => [
      `image:${url}[A]`,
      `image:${url}[A,link=${LINK}]`,
      `${LINK}[image:${url}[A]]`,
    ],
    words: ['Word.', `\`+image:${DEAD}[A]+\``, '*Bold*', '* a', '. a', 'NOTE: A', '+', 'a:: b'],
    blocks: [
      ...[
        'ROW\nROW',
        '= Title\nROW',
        '== Part',
        '== Part\nROW',
        '* a',
        '* ROW\n* b',
        '. a',
        '* a\n+\nROW',
        'term:: ROW',
      ],
      ...[
        ' literal',
        '.A title\nROW',
        '[.lead]\nROW',
        '----\nROW\n----',
        '====\nROW\n====',
        '// A comment.',
        'Words.',
      ],
      ...[
        '|===\n|a |ROW\n|b |c\n|===',
        'ifndef::x[]\nROW\nendif::[]',
        `image::${DEAD}[A]`,
        `.Caption\nimage::${DEAD}[A]`,
      ],
    ],
    end: () => 'The end.',
  },
}

function nameOf(url) {
  return { [DEAD]: 'dead', [SOUND]: 'sound', [OLD]: 'old' }[url]
}

function pagesOf({ badges, words, blocks, end }) {
  const item = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...badges(DEAD)) },
    { weight: 2, arbitrary: fc.constantFrom(...badges(SOUND), ...badges(OLD)) },
    { weight: 1, arbitrary: fc.constantFrom(...words) },
  )
  const row = fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => items.join(' '))
  const block = fc
    .tuple(
      fc.oneof(fc.constant('ROW'), fc.constantFrom(...blocks), fc.constantFrom(...blocks)),
      row,
      row,
      row,
    )
    .map(([template, ...rows]) => template.replaceAll('ROW', () => rows.pop()))
  return fc
    .array(block, { minLength: 2, maxLength: 4 })
    .map((all) => `${[...all, end()].join('\n\n')}\n`)
}

/** The page's tags, words, links and images, without the dead badges and what held only them. */
function outlineOf(node) {
  if (node.type === 'text') return node.value.match(/[^\s|-]+/g) ?? []
  if (node.type !== 'element') return []
  const { src, href, alt } = node.properties
  if (node.tagName === 'img') return src === DEAD ? [] : [`<img ${src.replace(NEW, OLD)} ${alt}>`]
  const inside = node.children.flatMap(outlineOf)
  if (node.tagName === 'tr' && inside.every((part) => /^<\/?t[dh]/.test(part))) return []
  const staysEmpty = /^(?:t[dh]|hr)$/.test(node.tagName)
  return inside.length > 0 || staysEmpty
    ? [`<${node.tagName} ${/^http/.test(href) ? href : ''}>`, ...inside, `</${node.tagName}>`]
    : []
}

describe.concurrent.each(Object.keys(MARKUPS))('in .%s', (extension) => {
  const shown = async (text) => {
    const tree = dom(await TOOLS[extension](text))
    return (elements(tree, 'main')[0] ?? tree).children.flatMap(outlineOf).join(' ')
  }

  test('a fix changes nothing but its badge', async ({ expect }) => {
    let compared = 0
    const property = fc.asyncProperty(pagesOf(MARKUPS[extension]), async (text) => {
      const after = await fixedInMemory(text, `README.${extension}`)
      // A page that its program refuses has no look to keep.
      const before = after !== text && (await shown(text).catch(() => undefined))
      if (!before) return
      compared++
      expect(await shown(after), `${text}\nbecame\n${after}`).toBe(before)
    })
    await fc.assert(property, { ...fuzz(40), endOnFailure: true })
    expect(compared).toBeGreaterThan(10)
  })
})
