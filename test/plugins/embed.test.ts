import { rehype } from 'rehype'
import { remark } from 'remark'
import { describe, expect, test } from 'vitest'
import { rehypeAssetEmbed, remarkAssetEmbed, renderAssetsDetailed } from '../../src/index.js'

const themed = { alt: 'CI "main"', href: '/ci', srcLight: 'l.svg', srcDark: 'd.svg' }
const plain = { alt: 'Docs', href: '/docs', src: 's.svg', includeThemedPicture: false }

const HOSTS = [
  {
    name: 'remark',
    start: remark,
    plugin: remarkAssetEmbed,
    text: 'one\n\ntwo\n\nthree\n',
    wrap: { wrapClassName: 'a "b"' },
  },
  {
    name: 'rehype',
    start: () => rehype().data('settings', { fragment: true }),
    plugin: rehypeAssetEmbed,
    text: '<p>one</p><p>two</p><p>three</p>',
    wrap: { wrapProperties: { align: 'center' } },
  },
]

describe.each(HOSTS)('in $name', ({ start, plugin, text, wrap }) => {
  /** Makes placeholders of the first two paragraphs, which stand side by side. */
  function pipeline(first = [themed, plain], second = plain) {
    const placeholders = []
    const processor = start().use(() => (tree) => {
      placeholders.push(
        Object.assign(tree.children[0], { data: { assets: first } }),
        Object.assign(tree.children[1], { data: { badges: second } }),
      )
    })
    return { processor, placeholders }
  }

  test.each(['replace', 'append', 'wrap'])(
    '%s works with both ways of calling use',
    (injectionMode) => {
      const options = { injectionMode, wrapTagName: 'section', ...wrap }
      const { processor, placeholders } = pipeline()
      const output = String(processor.use(plugin, options).processSync(text))
      expect(output).toMatchSnapshot()
      expect(String(pipeline().processor.use(plugin(options)).processSync(text))).toBe(output)
      expect(placeholders.map(({ data }) => data.assetRenderResult.assets.length)).toEqual([2, 1])
    },
  )

  test('each issue is a located message, and the pipeline goes on', async () => {
    const file = await pipeline([{}]).processor.use(plugin).process(text)
    expect(file.messages).toMatchObject([
      {
        ruleId: 'asset/missing-alt',
        line: 1,
        column: 1,
        fatal: false,
        reason: expect.stringContaining('(path: 0 > alt)'),
      },
      { ruleId: 'asset/missing-href' },
    ])
    expect(String(file)).toMatch(/one[\s\S]*alt="Docs"[\s\S]*three/)
  })

  test('renderAssets stands in for the renderer', () => {
    const renderAssets = (assets) =>
      renderAssetsDetailed(assets, { includeThemedPicture: false, baseTheme: 'light' })
    const output = String(pipeline().processor.use(plugin({ renderAssets })).processSync(text))
    expect(output).toContain('src="l.svg"')
    expect(output).not.toContain('picture')
  })

  test('refuses options that it cannot honour', () => {
    expect(() => plugin({ injectionMode: 'prepend' })).toThrow('injectionMode')
    expect(() => plugin({ wrapTagName: 'a><script' })).toThrow('wrapTagName')
  })
})
