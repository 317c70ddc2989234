import { expect, test } from 'vitest'
import { colorFor } from '../../../src/model/badges/color-rules.js'
import { parseFilter } from '../../../src/model/manifest/filters.js'
import { leastVersion } from '../../../src/model/manifest/least-version.js'
import { walkXml } from '../../../src/platform/text/xml.js'
import { ZONE } from '../../support/folder.js'
import { dom, elements } from '../../support/html.js'
import { planFiles } from '../../support/memory.js'

async function draw(badge, { files, passed, more = '' } = {}) {
  const manifest = `assets:\n  - id: b\n    badge: ${badge}\n${more}`
  const plan = await planFiles({ 'README.md': ZONE, 'assets.yml': manifest, ...files }, {}, passed)
  return {
    ...plan,
    light: plan.files['.github/assets/b-light.svg'],
    dark: plan.files['.github/assets/b-dark.svg'],
  }
}

const logoOf = (svg) => Buffer.from(/base64,([^"]+)/.exec(svg)[1], 'base64').toString()

test('each style has its own light and dark variant', async () => {
  const svgs = []
  for (const style of ['flat', 'flat-square', 'plastic', 'for-the-badge', 'social']) {
    const { light, dark } = await draw('{label: a, message: b}', {
      more: `options: {style: ${style}}`,
    })
    svgs.push(light, dark)
  }
  expect(new Set(svgs.filter((svg) => svg.startsWith('<svg'))).size).toBe(10)
})

test('each variant can be overridden, and spellings are kept', async () => {
  const { light, dark, files } = await draw(
    '{label: v, message: 1.10, color: 007700, dark: {color: RebeccaPurple, label-color: "#123"}}',
  )
  expect(light).toMatch(/v: 1\.10.*fill="#007700"/)
  expect(dark).toMatch(/fill="#112233".*fill="#663399"/)
  expect(files['README.md']).toContain('<img alt="v: 1.10" src=".github/assets/b-light.svg" />')
})

test('a logo keeps its brand’s colour only where that can be seen', async () => {
  const { light, dark } = await draw('{message: a, logo: GitHub}')
  expect([light, dark].map((svg) => /fill="(.*?)"/.exec(logoOf(svg))[1])).toEqual([
    '#181717',
    '#f0f6fc',
  ])
  expect((await draw('{message: a, logo: Node.js}')).light).toBe(
    (await draw('{message: a, logo: nodedotjs}')).light,
  )
})

test('a local logo gives the same badge on any checkout', async () => {
  const { light } = await draw('{message: a, logo: docs/logo.svg}', {
    files: { 'docs/logo.svg': '\ufeff<svg>\r\n</svg>' },
  })
  expect(logoOf(light)).toBe('<svg>\n</svg>')
})

test.each([
  ['{message: a, logo: vitset}', 'Unknown logo `vitset`. Did you mean `vitest`?'],
  ['{message: a, logo: logo.svg}', 'There is no SVG at `logo.svg`'],
  ['{message: a, logo: ../logo.svg}', 'file/outside'],
  ['{message: a, color: gren}', 'Did you mean `green`?'],
  ['{message: a, color: constructor}', 'badge/unknown-color'],
  ['{message: a, color: {value: v, steps: {0: red, 99: gren}}}', 'Did you mean `green`?'],
])('%s is an error', async (badge, message) => {
  const { messages, changes } = await draw(badge, {
    more: 'values: {v: {input: true}}',
    passed: { v: '1' },
  })
  expect(messages).toEqual([expect.stringMatching(/^assets.yml:[23]:\d+ /)])
  expect(messages[0]).toContain(message)
  expect(changes).toEqual([])
})

test.each(['flat', 'for-the-badge', 'social'])(
  'a value stays text in a %s SVG, in HTML and in a URL',
  async (style) => {
    const v = '</text><script>"&\x01 fill="#fff" ${x}/?#'
    const more = '    href: https://e.example/${v}?q=${v}\nvalues: {v: {input: true}}'
    const { dark, files } = await draw(`{message: '\${v}', style: ${style}}`, {
      more,
      passed: { v },
    })
    const [tags, texts] = [[], []]
    walkXml(dark, ['svg'], {
      open: (name) => tags.push(name),
      text: (text) => texts.push(text.toLowerCase()),
    })
    expect(tags).not.toContain('script')
    expect(texts).toContain(v.replace('\x01', ' '))
    const [link] = elements(dom(files['README.md']), 'a')
    expect(elements(link, 'img')[0].properties.alt).toBe(v)
    expect(link.properties.href).toBe(
      `https://e.example/${encodeURIComponent(v)}?q=${encodeURIComponent(v)}`,
    )
  },
)

test('a message that shows a status takes its colour from it', async () => {
  const files = { 'r.xml': '<testsuite><testcase><failure/></testcase></testsuite>' }
  const { light } = await draw("{message: '${t}'}", {
    files,
    more: 'values: {t: {file: r.xml, format: junit}}',
  })
  expect(light).toBe((await draw("{message: '0 passed, 1 failed', color: red}")).light)
})

test.each([
  ['89.6', 'round', '90', 'green'],
  ['89.6', 'floor', '89', 'red'],
  ['999.96', 'compact', '1k', 'blue'],
])('a step follows what is shown: %s | %s', async (v, filter, text, color) => {
  const badge = `{message: '\${v | ${filter}}', color: {value: v, steps: {0: red, 90: green, 1000: blue}}}`
  const { light } = await draw(badge, { more: 'values: {v: {input: true}}', passed: { v } })
  expect(light).toBe((await draw(`{message: '${text}', color: ${color}}`)).light)
})

const STEPS = { 90: 'green', 0: 'red', 75.5: 'yellow' }

test.each([
  ['75.49', STEPS, 'red'],
  ['75.5', STEPS, 'yellow'],
  ['100%', STEPS, 'green'],
  ['-1', STEPS, 'red'],
  ['none', STEPS, 'lightgrey'],
  ['passing', undefined, 'brightgreen'],
  ['failing', undefined, 'red'],
  ['no runs', undefined, 'lightgrey'],
  ['failing', { failure: 'orange' }, 'orange'],
])('%s with %j is %s', (value, steps, color) => {
  expect(colorFor(value, steps)).toBe(color)
})

test.each([
  ['12345', 'compact', '12.3k'],
  ['999', 'compact', '999'],
  ['999960', 'compact', '1M'],
  ['12345', 'compact(0)', '12k'],
  ['1234.5', 'round', '1235'],
  ['87.46%', 'round(1)', '87.5%'],
  ['-0.2', 'round', '0'],
  ['99.6', 'floor', '99'],
  ['0.29', 'floor(2)', '0.29'],
  ['99.99%', 'floor(1)', '99.9%'],
  ['none', 'round', 'none'],
])('%s | %s is %s', (value, filter, text) => {
  expect(parseFilter(filter)(value, leastVersion)).toBe(text)
})
