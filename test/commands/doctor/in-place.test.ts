// `doctor --fix` with no manifest: which bytes change, in each markup.
import { describe, test } from 'vitest'
import { doctor, findings, fixedText, SHIELDS, WIDGET } from '../../support/doctor.js'
import { contents, folder, read, ZONE } from '../../support/folder.js'

const URLS = {
  OLD: `${SHIELDS}/pub/vpre/widget`,
  NEW: `${SHIELDS}/pub/v/widget?include_prereleases`,
  DEAD: 'https://david-dm.org/acme/widget.svg',
  GONE: 'https://hakiri.io/github/acme/widget/master.svg',
  PAGE: 'https://david-dm.org/acme/widget',
  ONE: `${SHIELDS}/npm/v/widget`,
  TWO: `${SHIELDS}/npm/dm/widget`,
}
const withUrls = (text) =>
  text.replace(/\b(?:OLD|NEW|DEAD|GONE|PAGE|ONE|TWO)\b/g, (key) => URLS[key])

const REPLACED = [
  ['md', '[![A *b*](OLD "Title")](https://example.com) and [a link](OLD)', /OLD/],
  ['md', '![A](<OLD>)'],
  ['md', '[![A][image]][link]\n\n[image]:   OLD  "Title"\n[link]: https://example.com'],
  ['md', '![A][image] ![B][image]\n\n[image]: OLD'],
  ['md', "<a href=x><IMG height=20 alt='A'\n  src='OLD'></a>"],
  [
    'md',
    '<picture><source media="(prefers-color-scheme: dark)" srcset="OLD"><img alt="A" src="ONE"></picture>',
  ],
  ['md', '| A | B |\n|---|---|\n| ![A](OLD) | `![A](OLD)` |', /OLD/],
  ['rst', '.. image:: OLD\n   :alt: A\n   :target: https://example.com'],
  ['rst', '|a| text\n\n.. |a| image:: OLD\n    :alt: A'],
  ['rst', '.. raw:: html\n\n   <img alt="A" src="OLD">'],
  ['adoc', 'image:OLD[A,link=https://example.com]'],
  ['adoc', ':badge: OLD\n\nimage::{badge}[A]'],
  ['adoc', '++++\n<img alt="A" src="OLD">\n++++'],
  ['adoc', 'ifdef::env-github[]\nimage:OLD[A]\nendif::[]'],
]

const REMOVED = [
  ['md', '![A](ONE) [![B](DEAD)](PAGE) ![C](TWO)', '![A](ONE) ![C](TWO)'],
  ['md', '![B](DEAD)\n![A](ONE)\n![C](GONE)', '![A](ONE)'],
  ['md', '![A](ONE) | ![B](DEAD) | ![C](TWO)', '![A](ONE) | ![C](TWO)'],
  ['md', '![A](ONE) · ![B](DEAD) · ![C](GONE)', '![A](ONE)'],
  ['md', '![A](ONE) ![B](DEAD)<br>\n![C](TWO)', '![A](ONE)<br>\n![C](TWO)'],
  ['md', '![A](ONE)\\\n![B](DEAD)', '![A](ONE)'],
  ['md', 'Before.\n\n![B](DEAD) ![C](GONE)\n\nAfter.', 'Before.\n\nAfter.'],
  ['md', 'A. **![B](DEAD)** B.', 'A. B.'],
  ['md', '*A.* ![B](DEAD) *B.*', '*A.* *B.*'],
  ['md', '# Title ![B](DEAD)', '# Title'],
  ['md', 'Title ![B](DEAD)\n===', 'Title\n==='],
  ['md', '- ![A](ONE)\n- ![B](DEAD)\n- c', '- ![A](ONE)\n- c'],
  ['md', '> ![A](ONE)\n> ![B](DEAD)\n> ![C](TWO)', '> ![A](ONE)\n> ![C](TWO)'],
  [
    'md',
    '| a | b |\n|---|---|\n| c | ![B](DEAD) |\n| d | ![C](GONE) |\n| e | ![A](ONE) |',
    '| a | b |\n|---|---|\n| c |  |\n| d |  |\n| e | ![A](ONE) |',
  ],
  ['md', '| a |\n|---|\n| ![B](DEAD) |\n| c |', '| a |\n|---|\n| c |'],
  ['md', '![A][a] [![B][b]][c]\n\n[a]: ONE\n[b]: DEAD\n[c]: PAGE', '![A][a]\n\n[a]: ONE'],
  ['md', '[![B][b]][c] [words][c]\n\n[b]: DEAD\n[c]: PAGE', '[words][c]\n\n[c]: PAGE'],
  [
    'md',
    'a\n\n<p align="center">\n  <a href="PAGE">\n    <img alt="B" src="DEAD">\n  </a>\n</p>\n\nb',
    'a\n\nb',
  ],
  [
    'md',
    '<p>\n  <img alt="A" src="ONE">&nbsp;\n  <img alt="B" src="DEAD">\n</p>',
    '<p>\n  <img alt="A" src="ONE">\n</p>',
  ],
  [
    'md',
    '<div>\n  <img alt="A" src="ONE">\n\n  <img alt="B" src="DEAD">\n</div>',
    '<div>\n  <img alt="A" src="ONE">\n\n</div>',
  ],
  [
    'rst',
    '|a| |b|\n\n.. |a| image:: ONE\n.. |b| image:: DEAD\n   :target: PAGE',
    '|a|\n\n.. |a| image:: ONE',
  ],
  [
    'rst',
    'a\n\n.. image:: DEAD\n   :alt: B\n\n.. image:: ONE\n   :alt: A',
    'a\n\n.. image:: ONE\n   :alt: A',
  ],
  ['rst', 'a\n\n.. raw:: html\n\n   <img alt="B" src="DEAD">\n\nb', 'a\n\nb'],
  ['adoc', 'image:ONE[A]\nimage:DEAD[B,link=PAGE]\nimage:TWO[C]', 'image:ONE[A]\nimage:TWO[C]'],
  ['adoc', 'a\n\nifdef::env-github[image:DEAD[B]]\n\nb', 'a\n\nb'],
]

const KEPT = [
  [
    'the lines after it would become HTML',
    '![B](DEAD)\n<img src="ONE" alt="A">\n**Widget** is [fast](a.md)',
  ],
  ['the next cell would move left', 'a | b\n--- | ---\n![B](DEAD) | c\nd | e'],
  ['its table would be gone', '![B](DEAD) | b\n--- | ---\nc | d'],
  ['it is all of a column in a table of one row', '| a | b |\n|---|---|\n| c | ![B](DEAD) |'],
  [
    'it is all of an HTML cell',
    '<table><tr><td>a</td><td><img alt="B" src="DEAD"></td></tr></table>',
  ],
  ['it stands in a sentence', 'Our dependencies are ![B](DEAD) as you can see.'],
  ['a sentence is wrapped around it', 'Our dependencies are\n![B](DEAD)\nAs you can see.'],
  ['two lists would become one', '- a\n\n![B](DEAD)\n\n- b'],
  ['code would become prose', '- a\n\n![B](DEAD)\n\n    code'],
  ['an underlined section would be empty', 'Status\n------\n\n![B](DEAD)\n\nUse\n---'],
  ['a section holds nothing but such badges', '## Status\n\n![B](DEAD)\n![C](DEAD)\n\n## Use'],
  ['words would become a list', '![B](DEAD) 1. Of many'],
  ['words would become a heading', '![B](DEAD) # 1'],
  ['its label would point at nothing', 'Dependencies: ![B](DEAD)'],
  ['its section would be empty', '## Status\n\n![B](DEAD)\n\n## Use'],
  [
    'its column would be empty',
    '| a | b |\n|---|---|\n| c | ![B](DEAD) |\n| d \\| e | ![C](GONE) |',
  ],
  ['a link uses its definition too', '![A][a] [words][a]\n\n[a]: OLD'],
  ['it is code', '```\n![B](DEAD)\n```'],
  ['a comment asks for that', '<!-- readme-assets ignore -->\n![A](OLD)\n![B](DEAD)'],
]

describe.concurrent('doctor --fix, in place', () => {
  const page = (text, ending = '\n') =>
    withUrls(`Top.\n\n${text}\n\nEnd.\n`).replaceAll('\n', ending)

  describe.for(['\n', '\r\n'])('with %j', (ending) => {
    test.for(REPLACED)('replaces only the URL in %s: %j', async ([type, text, old = /OLD/g], t) => {
      t.expect(await fixedText(page(text, ending), { name: `README.${type}` })).toBe(
        page(text.replace(old, 'NEW'), ending),
      )
    })

    test.for(REMOVED)('leaves no trace in %s: %j', async ([type, text, left], t) => {
      t.expect(await fixedText(page(text, ending), { name: `README.${type}` })).toBe(
        page(left, ending),
      )
    })
  })

  test.for(KEPT)('leaves a badge when %s', async ([, text], t) => {
    t.expect(await fixedText(page(text))).toBe(page(text))
  })

  test('leaves a column that would be empty, at the very end of the file', async (t) => {
    const text = withUrls('a | b\r\n--|--\r\nc | ![B](DEAD)\r\nd | ![C](GONE)')
    t.expect(await fixedText(text)).toBe(text)
  })

  test.for([
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('keeps %s, mixed line endings and a last line with none', async ([, encode], t) => {
    t.expect(await fixedText(encode(withUrls('Café\r\n\n![é](OLD) ![B](DEAD)')))).toEqual(
      encode(withUrls('Café\r\n\n![é](NEW)')),
    )
  })

  test('keeps the query, and the way that `&` is written', async (t) => {
    const html = (url) => withUrls(`<img alt="A" src="${url}style=flat&amp;label=a%20b">\n`)
    t.expect(await fixedText(html('OLD?'))).toBe(html('NEW&amp;'))
  })

  test('says what it did and why, and with --dry-run prints the diff', async (t) => {
    const cwd = folder({ ...WIDGET, 'README.md': page('![A](OLD)\n![B](DEAD)') })
    const before = contents(cwd)
    t.expect((await doctor(cwd, '--fix', '--dry-run')).stdout).toContain(withUrls('+![A](NEW)'))
    t.expect(contents(cwd)).toEqual(before)

    const { code, stdout } = await doctor(cwd, '--fix')
    t.expect(code).toBe(0)
    t.expect(stdout).toContain(
      withUrls(`In \`README.md\`:
- Replaced \`OLD\` with \`NEW\`. This route of shields.io is retired: it was gone from img.shields.io by 2025-12, as \`https://github.com/badges/shields/issues/11583\` shows.
- Removed \`DEAD\`. David is retired: it was gone from david-dm.org by 2021-10, as \`https://github.com/badges/shields/issues/7197\` shows.`),
    )
  })

  test('reports a kind once for each file, at its first line', async (t) => {
    const cwd = folder({ 'README.md': page('![A](OLD)\n![B](DEAD)') })
    t.expect(JSON.parse((await doctor(cwd, '--json')).stdout).messages).toMatchObject([
      { line: 3, message: t.expect.stringContaining('On line 4: David is retired') },
    ])
  })
})

describe.concurrent('what doctor looks at', () => {
  const BROKEN = withUrls('![A](OLD)\n')
  const FIXED = withUrls('![A](NEW)\n')

  test.for(['retired', 'doctor/retired', 'img.shields.io/*/widget'])(
    '--ignore %s',
    async (what, t) => {
      const cwd = folder({ 'README.md': BROKEN })
      t.expect(await doctor(cwd, '--fix', '--ignore', what)).toMatchObject({ code: 0, stderr: '' })
      t.expect(read(cwd)).toBe(BROKEN)
    },
  )

  test('a misspelt code is refused', async (t) => {
    t.expect(
      await doctor(folder({ 'README.md': BROKEN }), '--ignore', 'doctor/retierd'),
    ).toMatchObject({
      code: 2,
      stderr: t.expect.stringContaining('`doctor/retired`'),
    })
  })

  test('the comment skips one block', async (t) => {
    const skipped = `<!-- readme-assets ignore -->\n\n${BROKEN}\n`
    t.expect(await fixedText(skipped + BROKEN)).toBe(skipped + FIXED)
  })

  test('--all adds the translations and the packages', async (t) => {
    const others = ['README.fr.md', 'packages/a/README.md']
    const cwd = folder({
      'package.json': '{"private":true,"workspaces":["packages/*"]}',
      'packages/a/package.json': '{"name":"a"}',
      ...Object.fromEntries(['README.md', ...others].map((name) => [name, BROKEN])),
    })
    await doctor(cwd, '--fix')
    t.expect(others.map((name) => read(cwd, name))).toEqual([BROKEN, BROKEN])
    await doctor(cwd, '--fix', '--all')
    t.expect(others.map((name) => read(cwd, name))).toEqual([FIXED, FIXED])
  })

  test('with a manifest, a badge outside the zones changes only with --everywhere', async (t) => {
    const cwd = folder({
      'assets.yml': withUrls('- { alt: One, src: ONE }'),
      'README.md': `${ZONE}\n${BROKEN}`,
    })
    t.expect((await doctor(cwd, '--fix')).stdout).toContain('--everywhere')
    t.expect(read(cwd)).toContain(BROKEN)
    await doctor(cwd, '--fix', '--everywhere')
    t.expect(read(cwd)).toBe(`${ZONE}\n${FIXED}`)
  })

  test('a generated README is fixed together with its template', async (t) => {
    const cwd = folder({ 'README.md': BROKEN, 'README.Rmd': BROKEN })
    await doctor(cwd, '--fix')
    t.expect(contents(cwd)).toEqual({ 'README.md': FIXED, 'README.Rmd': FIXED })
  })

  test('a source that holds no such badge is named, and nothing changes', async (t) => {
    const readme = `<!-- DO NOT EDIT this file. Change README.yaml. -->\n\n${BROKEN}`
    const cwd = folder({ 'README.md': readme, 'README.yaml': 'name: widget\n' })
    t.expect((await doctor(cwd, '--fix')).stderr).toContain('generated from `README.yaml`')
    t.expect(read(cwd)).toBe(readme)
  })

  test('an AsciiDoc attribute in a URL is resolved', async (t) => {
    const readme = ':url-repo: https://example.com/widget\n\nimage:{url-repo}/badge.svg[A]\n'
    t.expect(await findings(folder({ 'README.adoc': readme }))).toEqual([])
  })
})
