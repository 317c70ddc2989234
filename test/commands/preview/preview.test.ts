import { describe, test } from 'vitest'
import { cli } from '../../support/cli.js'
import { contents, folder, PROJECT, README, read } from '../../support/folder.js'
import { dom, elements } from '../../support/html.js'

describe.concurrent('preview', () => {
  test('writes its page and nothing else, again and again', async ({ expect }) => {
    const project = folder({ ...PROJECT, 'assets.yml': '- badge: {message: a}' })
    const before = contents(project)
    for (const _ of [1, 2]) expect((await cli(project, 'preview')).code).toBe(0)
    expect(contents(project)).toEqual({
      ...before,
      'readme-assets-preview.html': expect.stringContaining('data:image/svg+xml'),
    })
  })

  test('sanitises, needs no manifest, and embeds nothing from outside the repository', async ({
    expect,
  }) => {
    const readme =
      '<script>x()</script><p align="center" style="color:red" onclick="x()"><a href="javascript:x()">a</a></p>\n\n![s](../secret.svg) ![l](link.svg)'
    const outer = folder({
      'secret.svg': 'secret',
      'repo/README.md': readme,
      'repo/link.svg': { link: '../secret.svg' },
    })
    await cli(outer, ['preview', '--cwd', 'repo', '--output', 'out/page.html'])
    const [article] = elements(dom(read(outer, 'repo/out/page.html')), 'article')
    expect(elements(article, 'script')).toEqual([])
    expect(['p', 'a'].map((tag) => elements(article, tag)[0].properties)).toEqual([
      { align: 'center' },
      {},
    ])
    expect(elements(article, 'img').map(({ properties }) => properties.src)).toEqual([
      '../secret.svg',
      'link.svg',
    ])
  })

  test('never replaces a file that is not a preview', async ({ expect }) => {
    const project = folder(PROJECT)
    expect(await cli(project, ['preview', '--output', 'README.md'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('file/not-ours'),
    })
    expect(read(project)).toBe(README)
  })
})
