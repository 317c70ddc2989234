// What `update` and `check` say about the tools and files around a manifest.
import * as prettier from 'prettier'
import { describe, test } from 'vitest'
import { cli } from '../support/cli.js'
import { folder, PROJECT, README, read, writeFiles } from '../support/folder.js'
import { git } from '../support/process.js'

describe.concurrent('update and check', () => {
  test.for(['assets/', '*.svg'])(
    'name the pattern %s that ignores an image',
    async (pattern, { expect }) => {
      const cwd = folder({
        'README.md': README,
        'assets.yml': '- { alt: a, badge: { message: a } }',
        '.gitignore': `a\n${pattern}\n`,
      })
      await git(cwd, ['init'])
      for (const command of ['check', 'update'])
        expect((await cli(cwd, command)).stderr).toContain(
          `.gitignore:2  warning  The pattern \`${pattern}\``,
        )
    },
  )

  test.for(['--frail', '--fail-on-warning'])(
    'check %s fails on a missing dark image',
    async (flag, { expect }) => {
      const cwd = folder({
        'README.md': README,
        'assets.yml': '- { alt: a, srcLight: l.svg, srcDark: d.svg }',
        'l.svg': '',
      })
      await cli(cwd, 'update')
      expect((await cli(cwd, 'check')).code).toBe(0)
      expect(await cli(cwd, ['check', flag])).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('d.svg'),
      })
    },
  )

  test('name the option for markdownlint', async ({ expect }) => {
    const cwd = folder({ ...PROJECT, '.markdownlint.json': '{}' })
    expect((await cli(cwd, 'update')).stdout).toContain('`markdownlint: true`')
  })

  test.for([20, 40, 80])(
    'find no drift in a sentence that Prettier wraps at %i',
    async (printWidth, { expect }) => {
      const cwd = folder({
        'README.md':
          'It is <!-- assets start --><!-- assets end --> and has been for a long time.\n',
        'assets.yml':
          'repository: a/b\nassets: [{ preset: stars }, { preset: forks }, { alt: Two words, src: "https://a.example/a.svg" }]',
      })
      await cli(cwd, 'update')
      for (const _ of [1, 2]) {
        const options = { parser: 'markdown', proseWrap: 'always', printWidth }
        writeFiles(cwd, { 'README.md': await prettier.format(read(cwd), options) })
        expect(await cli(cwd, 'check')).toMatchObject({ code: 0 })
      }
    },
  )

  test.for([
    [
      '{ preset: x, name: a }',
      /style=social/,
      (text) => text.replaceAll('style=social', 'style=flat'),
    ],
    ['{ preset: stars, label: "" }', /^(?!.*labelColor)/s],
    [
      '{ preset: circleci, native: true, branch: a/b }',
      /tree.a%2Fb.svg/,
      (text) => text.replace('%2F', '/'),
    ],
    [
      '{ preset: nuget, name: a.json }',
      /a.json.svg/,
      (text) => text.replaceAll('.json.svg', '.json'),
    ],
  ])(
    'write %s as its service expects, whatever the zone held',
    async ([entry, right, spoiled = String], { expect }) => {
      const cwd = folder({
        'README.md': README,
        'assets.yml': `repository: a/b\nassets: [${entry}]`,
      })
      await cli(cwd, 'update')
      expect(read(cwd)).toMatch(right)
      const written = read(cwd)
      writeFiles(cwd, { 'README.md': spoiled(written) })
      await cli(cwd, 'update')
      expect(read(cwd)).toBe(written)
    },
  )
})
