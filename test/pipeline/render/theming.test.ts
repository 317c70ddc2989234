import { expect, test } from 'vitest'
import { cli } from '../../support/cli.js'
import { folder, PROJECT, read, ZONE } from '../../support/folder.js'
import { dom, elements, RENDERERS } from '../../support/html.js'
import { imagesOn } from '../../support/images.js'
import { planFiles } from '../../support/memory.js'

const SHIELDS = 'https://img.shields.io'

async function shown(entry, options) {
  const { files, messages } = await planFiles({
    'README.md': ZONE,
    'assets.yml': `options: {${options}}\nassets: [${entry}]`,
  })
  expect(messages).toEqual([])
  const page = dom(RENDERERS.remark(files['README.md']))
  const sources = elements(page, 'source').map(({ properties }) => properties.srcSet)
  return { files, urls: sources.length > 0 ? sources : [elements(page, 'img')[0].properties.src] }
}

test.each(['theming: none', 'format: markdown'])(
  'with %s a preset is one image, in the classic look',
  async (options) => {
    expect((await shown('{preset: npm, name: a}', options)).urls).toEqual([
      `${SHIELDS}/npm/v/a?logo=npm&logoColor=ffffff`,
    ])
  },
)

test('with none a drawn badge is one file, and one tone where it has no label', async () => {
  const tones = async (badge) => {
    const { files, urls } = await shown(`{id: a, badge: {${badge}}}`, 'theming: none')
    expect(urls).toEqual(['.github/assets/a.svg'])
    return [...new Set(files[urls[0]].match(/(?<=<rect (?!width="0")[^>]*fill=")#\w+/g))]
  }
  expect(await tones('message: Rust, logo: rust, color: black')).toEqual(['#000000'])
  expect(await tones('label: a, message: b, color: black')).toEqual(['#555555', '#000000'])
})

test.each([
  ['/npm/v/a', '?labelColor=e1e6eb', '?labelColor=30363d'],
  [
    '/npm/v/a.svg?style=plastic&logo=npm',
    '&logoColor=1f2328&labelColor=e1e6eb',
    '&logoColor=f0f6fc&labelColor=30363d',
  ],
  ['/badge/a--b-c-red?logo=go&logoColor=red', '&labelColor=e1e6eb', '&labelColor=30363d'],
  ['/npm/v/a?labelColor=red&logo=npm', '', ''],
  ['/badge/Rust--lang-black?logo=rust', '', ''],
])('with all, %s keeps what it sets', async (route, ...added) => {
  expect((await shown(`{alt: a, src: '${SHIELDS}${route}'}`, 'theming: all')).urls).toEqual(
    added.map((more) => SHIELDS + route + more),
  )
})

test('with all, another service’s badge stays as it is', async () => {
  expect((await shown('https://e.example/a.svg', 'theming: all')).urls).toEqual([
    'https://e.example/a.svg',
  ])
})

test('update warns of a local image that is not there', async () => {
  const project = folder({
    'README.md': ZONE,
    'l.svg': '',
    'assets.yml': '- alt: a\n  srcLight: l.svg\n  srcDark: d.svg',
  })
  expect(await cli(project, ['update', '--frail'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^assets.yml:3:12 .*`d.svg`.*missing-image\n$/),
  })
})

test('preview says what it cannot show of rst', async () => {
  const project = folder({
    ...PROJECT,
    'README.md': null,
    'README.rst': 'Words\n\n.. assets start\n.. assets end\n',
  })
  expect(await cli(project, 'preview')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('badges alone'),
  })
  expect(imagesOn(read(project, 'readme-assets-preview.html'))).toHaveLength(2)
})
