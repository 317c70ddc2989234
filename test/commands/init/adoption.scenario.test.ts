import * as prettier from 'prettier'
import { describe, test } from 'vitest'
import { parse } from 'yaml'
import { cli } from '../../support/cli.js'
import { contents, folder, README, read } from '../../support/folder.js'
import { dom, elements } from '../../support/html.js'
import { git } from '../../support/process.js'
import { lintWorkflow, ourSteps } from '../../support/workflow.js'

const SHIELDS = 'https://img.shields.io'
const npm = (name, query = '') =>
  `[![npm](${SHIELDS}/npm/v/${name}.svg${query})](https://www.npmjs.com/package/${name})`
const CI =
  '[![CI](https://github.com/acme/widget/workflows/CI/badge.svg)](https://github.com/acme/widget/actions)'
const TRAVIS =
  '[![Build](https://travis-ci.org/acme/widget.svg)](https://travis-ci.org/acme/widget)'
const ROW = `${npm('widget')}\n${CI}`
const page = (row) => `# Widget\n\n${row}\n\nText.\n`
const REPOSITORY = {
  'package.json': '{"name":"widget","repository":"acme/widget","workspaces":["packages/*"]}',
  '.github/workflows/ci.yml': 'name: CI\non: push\n',
}
const PACKED = {
  'A.csproj':
    '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><PackageReadmeFile>README.md</PackageReadmeFile></PropertyGroup></Project>',
}

/** Runs each command in turn, and holds that `check` passes after it. */
async function adopt(expect, files, ...commands) {
  const cwd = folder({ ...REPOSITORY, ...files })
  let said = ''
  for (const args of commands) {
    const { code, stdout, stderr } = await cli(cwd, args.split(' '))
    expect(code, stderr).toBe(0)
    expect((await cli(cwd, 'check')).code).toBe(0)
    said += stdout + stderr
  }
  return { cwd, said, readme: contents(cwd)['README.md'], manifest: parse(read(cwd, 'assets.yml')) }
}

describe.concurrent('plain init', () => {
  test('adds two lines, and says what more it could do', async ({ expect }) => {
    const row = `${npm('widget', '?style=flat-square')} ${TRAVIS}`
    const { readme, said, manifest } = await adopt(
      expect,
      { 'README.md': page(row), 'README_en.md': page(row) },
      'init',
    )
    expect(readme).toBe(page(`<!-- assets start -->\n${row}\n<!-- assets end -->`))
    expect(manifest.options).toEqual({ format: 'markdown', style: 'flat-square' })
    expect(said).toMatch(/fix 1 dead badge and turn 1 badge into presets.*README_en\.md/s)
  })

  test('leaves logos, cards, sponsors and cog alone', async ({ expect }) => {
    const others = [
      '<picture><source media="(prefers-color-scheme: dark)" srcset="d.svg"><img alt="Widget" src="l.svg"></picture>',
      ['top', 'badges', 'streak']
        .map((name) => `[![](https://stats.example/${name}.svg)](https://stats.example)`)
        .join('\n'),
      `<!-- [[[cog\nprint(1)\n]]] -->\n${CI}\n<!-- [[[end]]] -->`,
    ].join('\n\n')
    const thanks = `\n## Sponsors\n\n![A](${SHIELDS}/badge/gold-sponsor-red)\n`
    const { readme, manifest } = await adopt(
      expect,
      { 'README.md': page(`${others}\n\n${ROW}`) + thanks },
      'init',
    )
    expect(readme).toBe(
      page(`${others}\n\n<!-- assets start -->\n${ROW}\n<!-- assets end -->`) + thanks,
    )
    expect([manifest.assets.length, manifest.sections]).toEqual([2, undefined])
  })

  test('keeps Prettier content', async ({ expect }) => {
    const { readme } = await adopt(expect, { 'README.md': page(ROW), '.prettierrc': '{}' }, 'init')
    expect(await prettier.format(readme, { parser: 'markdown' })).toBe(readme)
  })

  test('serves a translation and an Rmd source from the same section', async ({ expect }) => {
    const files = {
      'README.md': page(ROW),
      'README.Rmd': `---\noutput: github_document\n---\n\n${page(ROW)}`,
      'README_en.md': page(ROW),
    }
    const { cwd, manifest } = await adopt(expect, files, 'init', 'init README_en.md')
    expect(manifest).toMatchObject({ files: Object.keys(files) })
    expect(manifest.sections).toBeUndefined()
    for (const name of manifest.files)
      expect(read(cwd, name)).toContain(`<!-- assets start -->\n${ROW}`)
  })

  test.for([
    [
      'README.rst',
      `.. image:: ${SHIELDS}/npm/v/widget\n   :alt: npm\n\n.. image:: ${SHIELDS}/npm/l/widget`,
      '.. assets',
    ],
    ['README.adoc', `image:${SHIELDS}/npm/v/widget[npm]`, '// assets'],
  ])('%s keeps its lines and its markup', async ([name, row, marker], { expect }) => {
    const { cwd } = await adopt(expect, { [name]: `${row}\n\nText.\n` }, 'init')
    expect(read(cwd, name)).toBe(`${marker} start\n\n${row}\n\n${marker} end\n\nText.\n`)
  })

  test('writes a check that only reads, and a guarded writer with the repository’s own pin', async ({
    expect,
  }) => {
    const pin = `actions/checkout@${'a'.repeat(40)} # v5.0.0`
    const files = {
      'README.md': page(ROW),
      '.github/workflows/ci.yml': `steps:\n  - uses: ${pin}\n`,
    }
    const { cwd } = await adopt(expect, files, 'init --action mine/readme-assets@v2')
    const [check, writer] = ['readme-assets-check', 'readme-assets'].map((name) =>
      read(cwd, `.github/workflows/${name}.yml`),
    )
    for (const text of [check, writer]) {
      expect(await lintWorkflow(text)).toEqual([])
      expect(text).toContain(pin)
      expect(ourSteps(text)).toMatchObject([{ uses: 'mine/readme-assets@v2' }])
    }
    expect(parse(check).permissions).toEqual({ contents: 'read' })
    expect(Object.keys(parse(writer).on)).toEqual(['push', 'workflow_dispatch'])
    expect(parse(writer).jobs.assets.if).toBe('github.event.repository.fork != true')
    expect(parse(writer).permissions).toEqual({ contents: 'read' })
  })

  test('says when the default branch is a guess, and keeps an R package’s top level clean', async ({
    expect,
  }) => {
    const cwd = folder({ 'README.md': page(ROW), '.Rbuildignore': '' })
    for (const command of ['init -b 4.x', 'commit --allow-empty -m a', 'switch -c badges'])
      await git(cwd, command.split(' '))
    expect((await cli(cwd, 'init')).stdout).toMatch(/Created .github.assets.yml.*push to `badges`/s)
  })

  test('puts a new zone under a short rst title', async ({ expect }) => {
    const { cwd } = await adopt(expect, { 'README.rst': 'ab\n==\n\nText.\n' }, 'init')
    expect(read(cwd, 'README.rst')).toMatch(/^ab\n==\n\n\.\. assets start/)
  })

  test('gives the writer a schedule when something is live', async ({ expect }) => {
    const manifest = 'options: { outputBranch: badges }\nassets: [{ preset: stars, draw: true }]\n'
    const { cwd } = await adopt(
      expect,
      { 'README.md': README, 'assets.yml': manifest, 'a.md': page(ROW) },
      'init a.md',
    )
    expect(parse(read(cwd, '.github/workflows/readme-assets.yml')).on.schedule).toHaveLength(1)
  })
})

describe.concurrent('init --upgrade and --themed', () => {
  test.for([['init --upgrade'], ['init', 'init --upgrade']])(
    '%s writes presets, and says what a reader will see',
    async (commands, { expect }) => {
      const { manifest, said } = await adopt(
        expect,
        { 'README.md': page(`${ROW}\n${npm('other')}\n${TRAVIS}`) },
        ...commands,
      )
      expect(manifest.assets).toEqual([
        { preset: 'npm', alt: 'npm' },
        {
          preset: 'workflow',
          workflow: 'ci.yml',
          native: true,
          alt: 'CI',
          href: 'https://github.com/acme/widget/actions',
        },
        { preset: 'npm', name: 'other', alt: 'npm' },
      ])
      expect(said).toMatch(/Removed `https:\/\/travis-ci.*`npm` gains a logo/s)
      expect(manifest.repository).toBe('acme/widget')
    },
  )

  test('writes out a name that only the README gives', async ({ expect }) => {
    const files = {
      'package.json': '{"private":true,"repository":"acme/widget","workspaces":["packages/*"]}',
      'packages/a/package.json': '{"name":"core"}',
      'packages/a/README.md': '# No badges\n',
      'packages/b/package.json': '{"name":"widget"}',
      'README.md': page(npm('core')),
    }
    const { readme, said } = await adopt(
      expect,
      files,
      'init --upgrade',
      'add npm=widget',
      'update',
    )
    expect(readme).toMatch(/npm\/v\/core.*npm\/v\/widget/s)
    expect(said).not.toContain('--all')
  })

  test.for([
    'badge/a-b-red?logo=react',
    'badge/a-b-red?logo=react&logoColor=ffffff',
    'badge/a-b-red?logo=react&labelColor=white',
    'npm/v/widget?logo=npm',
  ])('keeps the logo’s colour in %s', async (route, { expect }) => {
    const row = `[![a](${SHIELDS}/${route})](a)`
    const { readme, manifest } = await adopt(expect, { 'README.md': page(row) }, 'init --upgrade')
    expect(manifest.assets[0].preset).toBeDefined()
    expect(readme).toContain(row)
  })

  test('leaves no white logo on a pale label, and quotes a URL as it was typed', async ({
    expect,
  }) => {
    const routes = ['npm/v/widget', 'github/discussions/acme/widget']
    const row = routes.map((route) => `![a](${SHIELDS}/${route}?logo=github&logoColor=white)`)
    const dead = `${SHIELDS}/david/acme/widget`
    const files = { 'README.md': page([...row, `![b](${dead})`].join('\n')) }
    const { readme, said } = await adopt(expect, files, 'init --themed')
    expect(elements(dom(readme), 'picture')).not.toEqual([])
    expect(readme).not.toContain('white')
    expect(said).toContain(`\`${dead}\``)
  })

  test('keeps a service’s own badge in rst, which has no themes', async ({ expect }) => {
    const row = '.. image:: https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg\n'
    const { manifest } = await adopt(expect, { 'README.rst': row }, 'init --themed')
    expect(manifest).toMatchObject({ assets: [{ preset: 'workflow', native: true }] })
    expect(manifest.options).toBeUndefined()
  })

  test('gives a workspace’s packages one list', async ({ expect }) => {
    const packages = ['a', 'b'].flatMap((name) => [
      [`packages/${name}/package.json`, `{"name":"${name}"}`],
      [`packages/${name}/README.md`, page(npm(name))],
    ])
    const { cwd, manifest } = await adopt(
      expect,
      { 'README.md': page(ROW), ...Object.fromEntries(packages) },
      'init --all --upgrade',
    )
    expect(manifest.sections).toEqual({ packages: { assets: [{ preset: 'npm', alt: 'npm' }] } })
    expect(read(cwd, 'packages/b/README.md')).toContain('/npm/v/b?')
  })

  test('themes all that can be, and names the rest', async ({ expect }) => {
    const row = `${ROW}\n![Stats](${SHIELDS}/github/discussions/acme/widget)\n![Other](https://example.com/badge.svg)`
    const { readme, said } = await adopt(expect, { 'README.md': page(row) }, 'init --themed')
    expect(elements(dom(readme), 'picture')).toHaveLength(3)
    expect(said).toMatch(/could not be themed.*`Other`.*`draw: true`/s)
  })

  test('writes no HTML into a README that NuGet shows', async ({ expect }) => {
    const { readme, said } = await adopt(
      expect,
      { 'README.md': page(ROW), ...PACKED },
      'init --themed',
    )
    expect(readme).not.toMatch(/<\w/)
    expect(said).toContain('NuGet')
  })
})
