import { describe, expect, test } from 'vitest'
import { ZONE } from '../../support/folder.js'
import { planFiles } from '../../support/memory.js'

const plan = (manifest, more = {}) =>
  planFiles({ 'assets.yml': manifest, 'README.md': ZONE, ...more })

async function html(manifest, more) {
  const { files, messages } = await plan(manifest, more)
  expect(messages).toEqual([])
  return files['README.md']
    .split('\n')
    .slice(3, -4)
    .map((line) => line.trim())
    .join('')
}

describe('as people type it', () => {
  test.each([
    ['a bare list', '- {alt: A, src: a.svg}'],
    ['keys in any spelling', 'ASSETS:\n  - Alt: A\n    S_R-C: a.svg'],
    ['a key with nothing behind it', 'options:\nassets:\n  - alt: A\n    href:\n    src: a.svg'],
    [
      'a merge key',
      'base: &b {alt: B, Src: b.svg}\nassets:\n  - <<: *b\n    alt: A\n    src: a.svg',
    ],
    [
      'a list of merge keys',
      'x-a: &a {alt: A}\nx-b: &b {alt: B, src: a.svg}\nassets:\n  - <<: [*a, *b]',
    ],
    ['no-break spaces', 'assets:\n\xa0\xa0-\xa0alt:\xa0A\xa0\n\xa0\xa0\xa0\xa0src:\xa0"a.svg"'],
    [
      'document marks',
      '%YAML 1.1\n---\n- {alt: A, src: a.svg, id: x, metadata: {Any-Key: [1]}}\n...\n',
    ],
    ['the library’s plain asset', '- {alt: A, src: a.svg, includeThemedPicture: no}'],
  ])('%s', async (_, manifest) => {
    expect(await html(manifest)).toBe('<img alt="A" src="a.svg" />')
  })

  test.each(['1.10', '007700', '1e3', '0x1F', 'True', 'no', '2026-01-02'])(
    '%s keeps its spelling',
    async (text) => {
      expect(await html(`- alt: ${text}\n  src: a.svg`)).toContain(`alt="${text}"`)
    },
  )

  test('a bare image takes its alt text from its name', async () => {
    expect(await html('- docs\\acme-corp_logo%202.png?raw=1\n- BREAK')).toBe(
      '<img alt="acme corp logo 2" src="docs/acme-corp_logo%202.png?raw=1" /><br />',
    )
  })

  test('one themed source is the fallback too', async () => {
    expect(await html('- {alt: A, src-dark: d.svg}')).toBe(
      '<picture><source media="(prefers-color-scheme: dark)" srcset="d.svg" /><img alt="A" src="d.svg" /></picture>',
    )
  })

  test('theming can be turned off', async () => {
    const manifest =
      'options: {includeThemedPicture: false, baseTheme: Dark}\nassets: [{alt: A, srcLight: l, srcDark: d}]'
    expect(await html(manifest)).toBe('<img alt="A" src="d" />')
  })
})

describe('templates', () => {
  const files = {
    'package.json':
      '{"name":"@acme/w","version":"1.0.0-rc_1 x","repository":"github:acme/w","a":{"b":"x&y#z"}}',
  }

  test.each([
    ['${repo.url}/actions', 'https://github.com/acme/w/actions'],
    ['https://e.example/${ repo.owner }/${package.name}', 'https://e.example/acme/@acme/w'],
    [
      'https://e.example/${package.a.b}?q=${package.name}',
      'https://e.example/x%26y%23z?q=%40acme%2Fw',
    ],
    [
      'https://img.shields.io/badge/v-${package.version}-blue',
      'https://img.shields.io/badge/v-1.0.0--rc__1%20x-blue',
    ],
    ['https://e.example/$${repo.name}$', 'https://e.example/${repo.name}$'],
  ])('%s', async (template, url) => {
    expect(await html(`- alt: A\n  src: ${template}`, files)).toBe(`<img alt="A" src="${url}" />`)
  })

  test('a value cannot bring in a script URL', async () => {
    const { messages } = await plan('- alt: A\n  src: a\n  href: ${package.homepage}', {
      'package.json': '{"homepage":"javascript:x"}',
    })
    expect(messages).toEqual([expect.stringMatching(/^assets.yml:3:9 .*manifest\/unsafe-url$/)])
  })
})

describe('errors', () => {
  test.each([
    [
      '- alt: A\n  srcDrak: a',
      '2:3',
      'Unknown key `srcDrak`. Did you mean `srcDark`?',
      'manifest/unknown-key',
    ],
    ['asets: []', '1:1', 'Did you mean `assets`?', 'manifest/unknown-key'],
    [
      'options: {align: centre}\nassets: []',
      '1:18',
      'Did you mean `center`?',
      'manifest/invalid-value',
    ],
    ['- src: a', '1:3', 'no `alt`', 'manifest/missing-alt'],
    ['- alt: A', '1:3', 'Add `src`', 'manifest/missing-source'],
    [
      '- {alt: A, src: a, srcDark: d}',
      '1:17',
      'Rename it to `srcLight`',
      'manifest/conflicting-keys',
    ],
    [
      '- {alt: A, srcDark: d, baseTheme: light}',
      '1:35',
      'no light image',
      'manifest/invalid-base-theme',
    ],
    ['- {alt: A, src: a, height: big}', '1:28', 'number of pixels', 'manifest/invalid-value'],
    ['- braek', '1:3', 'Did you mean `break`', 'manifest/invalid-value'],
    ['- [a]', '1:3', 'found a list', 'manifest/invalid-value'],
    ['', '1:1', 'Expected a list of assets', 'manifest/invalid-value'],
    [
      '- alt: A\n  src: a\n  href: "java\\nscript:x"',
      '3:9',
      'Use http, https, mailto',
      'manifest/unsafe-url',
    ],
    [
      '- alt: A\n  src: a\n  href: #install',
      '3:9',
      "Quote it: `'#install'`",
      'manifest/unquoted-hash',
    ],
    ['- alt: “A”\n  src: a', '1:8', 'Use straight ones', 'manifest/curly-quotes'],
    ['- alt: A\n  src: a\n  alt: B', '3:3', 'also on line 1', 'manifest/duplicate-key'],
    [
      '- {alt: A, src-dark: a, srcDark: b}',
      '1:12',
      'another spelling of `srcDark`',
      'manifest/duplicate-key',
    ],
    ['assets:\n\t- a.png', '2:1', 'Indent with spaces', 'manifest/yaml'],
    [
      '- alt: Licence: MIT\n  src: a',
      '1:8',
      'Put quotes around a value that holds `: `',
      'manifest/yaml',
    ],
    [
      '- {alt: ${repo.name}, src: a}',
      '1:10',
      'put quotes around a value that holds `${…}`',
      'manifest/yaml',
    ],
    ['- alt: ${repo.nmae}\n  src: a', '1:8', 'Did you mean `repo.name`?', 'template/unknown-name'],
    [
      '- alt: ${{ github.repository }}\n  src: a',
      '1:8',
      'Only workflows',
      'template/workflow-expression',
    ],
    ['- alt: ${repo.name\n  src: a', '1:8', 'Close it', 'template/unclosed'],
    [
      '- alt: ${repo.name}\n  src: a',
      '1:3',
      'Add `repository: OWNER/NAME`',
      'template/no-repository',
    ],
    ['- alt: ${package.name}\n  src: a', '1:3', 'no package file', 'template/no-package'],
    [
      '- badge: {message: a}\n  src: b',
      '2:3',
      'does not go with `badge`',
      'manifest/conflicting-keys',
    ],
    ['- alt: A\n  badge: {label: a}', '2:10', 'Expected a `message`', 'manifest/invalid-value'],
    [
      '- badge:\n    message: a\n    color: #4c1',
      '3:12',
      "Quote it: `'#4c1'`",
      'manifest/unquoted-hash',
    ],
    [
      '- badge: {message: a, color: {value: x}}',
      '1:38',
      'Unknown name `x`',
      'template/unknown-name',
    ],
    [
      '- {id: ../x, badge: {message: a}}',
      '1:8',
      'Give it an `id` of letters',
      'manifest/invalid-value',
    ],
    [
      '- alt: ${repo.name | compat}\n  src: a',
      '1:8',
      'Did you mean `compact`?',
      'template/unknown-filter',
    ],
    [
      'assets: []\nvalues: {a: {file: a.json, format: json}}',
      '2:10',
      'Add `path`',
      'manifest/missing-key',
    ],
    [
      'assets: []\nvalues: {a: {github: workflow}}',
      '2:10',
      'workflow: ci.yml',
      'manifest/missing-key',
    ],
    [
      'assets: []\nvalues: {a: {github: stars, path: b}}',
      '2:29',
      'does not go with',
      'manifest/conflicting-keys',
    ],
    [
      'assets: [{alt: "${a}", src: b}]\nvalues: {a: {github: star}}',
      '2:22',
      'Did you mean `stars`?',
      'manifest/invalid-value',
    ],
    ['- npm', '1:3', 'Did you mean `preset: npm`', 'manifest/invalid-value'],
    ['- {alt: A, src: a, url: b}', '1:20', 'Did you mean `href`?', 'manifest/unknown-key'],
    ['- "[![A](a.svg)](b)"', '1:3', 'takes no Markdown or HTML', 'manifest/invalid-value'],
    ['- <img src="a.svg">', '1:3', 'takes no Markdown or HTML', 'manifest/invalid-value'],
    ['- [![A](a.svg)](b)', '1:8', 'takes no Markdown or HTML', 'manifest/yaml'],
    [
      '- {preset: static, message: a, color: gren}',
      '1:39',
      'Did you mean `green`?',
      'badge/unknown-color',
    ],
    ['x-a: &a [*a]', '1:9', 'limit', 'limit/yaml'],
  ])('%j', async (manifest, place, remedy, code) => {
    const { problems, changes } = await plan(manifest)
    const [line, column] = place.split(':').map(Number)
    expect(problems).toEqual([
      {
        severity: 'error',
        file: 'assets.yml',
        line,
        column,
        code,
        message: expect.stringContaining(remedy),
      },
    ])
    expect(changes).toEqual([])
  })

  test('all are reported in one run, those of the documents too', async () => {
    const manifest =
      'options: {aling: left}\nassets:\n  - alt: ${nope}\n    hreff: a\n    src: javascript:x\n  - 7\n  - src: a\n  - badge: {message: a, color: gren}'
    const { problems } = await plan(manifest, {
      'README.md': `${ZONE}<!-- assets start section=x -->\n<!-- assets end -->\n<!-- assets end -->`,
    })
    expect(problems.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual([
      'README.md:3 zone/unknown-section',
      'README.md:5 zone/missing-start',
      'assets.yml:1 manifest/unknown-key',
      'assets.yml:3 template/unknown-name',
      'assets.yml:4 manifest/unknown-key',
      'assets.yml:5 manifest/unsafe-url',
      'assets.yml:6 manifest/invalid-value',
      'assets.yml:7 manifest/missing-alt',
      'assets.yml:8 badge/unknown-color',
    ])
  })

  test.each([
    ['- alt: A\n  src: data:image/png;base64,AA', 'manifest/data-image'],
    ['- alt: A\n  src: www.example.com/a.png', 'manifest/no-scheme'],
    ['- break\n- preset: npm', 'preset/private-package'],
  ])('%j is written, with a warning', async (manifest, code) => {
    const { problems, changes } = await plan(manifest, {
      'package.json': '{"name":"a","private":true}',
    })
    expect(problems).toMatchObject([{ severity: 'warning', code, line: 2 }])
    expect(changes).toHaveLength(1)
  })
})
