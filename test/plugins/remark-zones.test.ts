import fs from 'node:fs'
import path from 'node:path'
import { compile } from '@mdx-js/mdx'
import fc from 'fast-check'
import { remark } from 'remark'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import readmeAssets from '../../src/plugins/remark-zones.js'
import { plainDocument, zone } from '../support/documents.js'
import { badges, folder, PROJECT, README, ROOT, read, ZONE } from '../support/folder.js'
import { fuzz } from '../support/fuzz.js'
import { planFiles } from '../support/memory.js'

const gfm = () => remark().use(remarkGfm).use(remarkFrontmatter)
const FIXTURES = path.join(ROOT, 'fixtures/zones')

test.each(fs.readdirSync(FIXTURES).filter((name) => !/^(?:mdx|rst|adoc)-|\./.test(name)))(
  '%s gives the tree of the updated text',
  async (name) => {
    const file = await gfm()
      .use(readmeAssets, { cwd: FIXTURES })
      .process(read(FIXTURES, `${name}/input.md`))
    const dropped = read(FIXTURES, `${name}/input.md`).includes('old.svg')
    expect(file.messages.map(({ ruleId }) => ruleId)).toEqual(dropped ? ['zone/dropped-image'] : [])
    expect(String(file)).toBe(String(await gfm().process(read(FIXTURES, `${name}/output.md`))))
  },
)

test('gives the tree of the updated text for any document', async () => {
  const cwd = folder(PROJECT)
  const document = fc
    .tuple(plainDocument, zone, plainDocument, zone, plainDocument)
    .map((parts) => parts.join(''))
  const shape = (tree) =>
    JSON.stringify(tree, (key, value) => (['position', 'spread'].includes(key) ? undefined : value))
  await fc.assert(
    fc.asyncProperty(document, async (value) => {
      const { files } = await planFiles({ ...PROJECT, 'README.md': value })
      const tree = await gfm().use(readmeAssets).run(gfm().parse(value), { cwd, value })
      expect(shape(tree)).toBe(shape(gfm().parse(files['README.md'])))
    }),
    fuzz(60),
  )
})

test('keeps what earlier plugins did, even beside a zone', async () => {
  const shout = () => (tree) => {
    visit(tree, 'text', (node) => void Object.assign(node, { value: node.value.toUpperCase() }))
    tree.children.unshift({ type: 'thematicBreak' })
  }
  const value = `\ufeff# Title ${ZONE.replace('\n', '')}\n- one\n- ${ZONE.replace('\n', '')}`
  const file = await gfm()
    .use(shout)
    .use(readmeAssets)
    .process({ cwd: folder(PROJECT), value })
  expect(String(file)).toMatch(/^\*\*\*\n\n# TITLE <!--.*alt="CI".*\n\n\* ONE\n\* <!--.*alt="CI"/)
})

test('a file with no zone needs no manifest', async () => {
  expect(
    (await gfm().use(readmeAssets).process({ cwd: folder(), value: '# Hello\n' })).messages,
  ).toEqual([])
})

test.each([
  [
    badges('a'),
    'Text\n\n<!-- assets start -->\n',
    { ruleId: 'zone/missing-end', line: 3, column: 1 },
  ],
  [
    '- alt: a\n  scr: b',
    README,
    {
      ruleId: 'manifest/unknown-key',
      line: 3,
      reason: expect.stringMatching(/^assets.yml:2:3: Unknown key/),
    },
  ],
  [null, README, { ruleId: 'manifest/missing', line: 3 }],
])('a problem is a located message (%#)', async (manifest, value, message) => {
  const file = await gfm()
    .use(readmeAssets)
    .process({ cwd: folder({ 'assets.yml': manifest }), path: 'a.md', value })
  expect(file.messages).toMatchObject([{ ...message, source: 'readme-assets', fatal: true }])
  expect(String(file)).not.toContain('<img')
})

test.each(['docs/page.mdx', undefined])('fills an MDX compile of %s', async (name) => {
  const cwd = folder({
    'assets.yml': '- {alt: "{A}", href: /a, srcLight: l.svg, srcDark: d.svg}\n- b.png',
  })
  const value =
    'export const n = 1\n\n# Title {/* assets start */}{/* assets end */}\n\n{/* assets start */}\n{/* assets end */}\n'
  const file = await compile({ cwd, path: name, value }, { remarkPlugins: [readmeAssets] })
  expect(file.messages).toEqual([])
  expect(String(file).match(/srcSet: ".*d.svg"/g)).toEqual(
    Array(2).fill(`srcSet: "${name ? '../' : ''}d.svg"`),
  )
  expect(String(file)).toContain('alt: "{A}"')
})
