import { expect, test } from 'vitest'
import { actionHome } from '../../src/cli/installation.js'
import { cli } from '../support/cli.js'
import { WIDGET } from '../support/doctor.js'
import { contents, folder, read, ZONE } from '../support/folder.js'
import { git } from '../support/process.js'

const homeOf = (directory) => actionHome({ flags: {}, shell: { installation: () => directory } })

async function cloneOf(origin, files = {}) {
  const cwd = folder(files)
  for (const command of ['init', 'commit --allow-empty -m a', `remote add origin ${origin}`])
    await git(cwd, command.split(' '))
  return cwd
}

test('a clone from GitHub names its origin and its commit, and any other has no home', async () => {
  const clone = await cloneOf('git@github.com:acme/tools.git')
  expect(homeOf(clone)).toEqual({
    slug: 'acme/tools',
    ref: await git(clone, ['rev-parse', 'HEAD']),
  })
  expect(homeOf(await cloneOf('https://gitlab.com/acme/tools.git'))).toBeUndefined()
})

test('a package from a git URL names what npm resolved, and not the project around it', async () => {
  const ref = 'a'.repeat(40)
  const packages = {
    'node_modules/readme-assets': { resolved: `git+ssh://git@github.com/acme/tools.git#${ref}` },
  }
  const project = await cloneOf('https://github.com/acme/widget', {
    'node_modules/.package-lock.json': JSON.stringify({ packages }),
    'node_modules/readme-assets/package.json': '{}',
  })
  expect(homeOf(`${project}/node_modules/readme-assets`)).toEqual({ slug: 'acme/tools', ref })
})

const NO_HOME = { isFromGitHub: false }
const PASTED = {
  ...WIDGET,
  'README.md': '# Widget\n\n![npm](https://img.shields.io/npm/v/widget)\n',
}

test.each(['add coverage --ci ci.yml', 'doctor --offline --fix --add-workflow'])(
  'with no home, `%s` refuses, even when it is quiet',
  async (command) => {
    const cwd = folder(PASTED)
    expect(await cli(cwd, [...command.split(' '), '--quiet'], {}, NO_HOME)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('`--action OWNER/NAME@COMMIT`'),
    })
    expect(contents(cwd)).toEqual(PASTED)
  },
)

test('with no home, init names no Action and no schema, and says how to get the workflows', async () => {
  const cwd = folder(PASTED)
  expect((await cli(cwd, 'init', {}, NO_HOME)).stdout).toContain(
    '`readme-assets init --action OWNER/NAME@COMMIT`',
  )
  const written = contents(cwd)
  expect(Object.keys(written).sort()).toEqual([...Object.keys(PASTED), 'assets.yml'].sort())
  expect(written['assets.yml']).not.toContain('$schema')

  expect((await cli(cwd, ['init', '--action', 'acme/tools@v2'])).code).toBe(0)
  expect(read(cwd, '.github/workflows/readme-assets.yml')).toContain('uses: acme/tools@v2')
  expect(contents(cwd)).toMatchObject(written)
})

test.each([
  ['git@git.acme.example:acme/widget.git', 'git.acme.example'],
  ['ssh://git@ssh.github.com:443/acme/widget.git', 'github.com'],
  ['https://gitlab.com/acme/widget.git', 'github.com'],
])('with the origin %s, links lead to %s', async (origin, host) => {
  const manifest =
    'repository: acme/widget\noptions: { outputBranch: badges }\nassets: [{ preset: tests }]'
  const cwd = await cloneOf(origin, { 'README.md': ZONE, 'assets.yml': manifest })
  await cli(cwd, 'update')
  expect(read(cwd)).toContain(`"https://${host}/acme/widget/raw/badges/`)
})
