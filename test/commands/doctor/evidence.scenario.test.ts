// A fix needs evidence that the badge is broken, and that it is about this repository.
import { describe, test } from 'vitest'
import { APPVEYOR, badge, COVERALLS, ciWith, page, TRAVIS } from '../../support/badges.js'
import { cli } from '../../support/cli.js'
import {
  ACTIONS,
  CI_BADGE,
  cloneOf,
  doctor,
  findings,
  SHIELDS,
  workflow,
} from '../../support/doctor.js'
import { read, ZONE } from '../../support/folder.js'
import { git } from '../../support/process.js'
import { Repository } from '../../support/repository.js'

const WORKFLOWS = '.github/workflows'
const CI = { [`${WORKFLOWS}/ci.yml`]: workflow('CI') }
const STATUS = `${SHIELDS}/github/actions/workflow/status/acme/widget`
const CODECOV = 'https://codecov.io/gh/acme/widget'
const PACKAGE = { 'package.json': '{"name":"widget","license":"MIT","version":"1.2.0"}' }
const remote = (verb, name, owner) =>
  `remote ${verb} ${name} https://github.com/${owner}/widget.git`

/** A clone of acme/widget. `commands` are then run by git in it. */
async function cloneWith(files, { commits = [], branches = {}, options = [], commands = [] } = {}) {
  const repo = await Repository.create('acme/widget', { ...CI, ...files })
  await repo.git(['config', 'uploadpack.allowFilter', 'true'])
  for (const [changes, message] of commits) await repo.push(changes, { message })
  for (const [branch, changes] of Object.entries(branches)) await repo.push(changes, { branch })
  const cwd = await cloneOf(repo, ...options)
  for (const command of commands) await git(cwd, command.split(' '))
  return cwd
}

async function afterFix(text, { name = 'README.md', files, ...setup } = {}) {
  const cwd = await cloneWith({ ...files, [name]: text }, setup)
  await doctor(cwd, '--fix')
  return read(cwd, name)
}

describe.concurrent('doctor --fix leaves', () => {
  const typed = (text, alt) => `![${alt}](${SHIELDS}/badge/${text}-blue)`
  const OTHERS = `${typed('version-3.1.0', 'Version')} ${typed('license-GPL', 'License')}`

  test.for([
    [
      'the original’s badge in a contributor’s fork',
      page(badge(TRAVIS)),
      { commands: [remote('set-url', 'origin', 'contributor')] },
    ],
    [
      'the badges of another project, under an HTML heading',
      `# Widget\n\nWords.\n\n<h2>Engine</h2>\n\n${OTHERS}\n`,
      { files: PACKAGE },
    ],
    [
      'the badges of another project, under an rst heading',
      `Widget\n======\n\nWords.\n\nEngine\n======\n\n.. image:: ${SHIELDS}/badge/version-3.1.0-blue\n   :alt: Version\n`,
      { name: 'README.rst', files: PACKAGE },
    ],
    [
      'the licence of some data',
      page(
        typed('license-MIT', 'License'),
        `[${typed('license-CC0', 'Data licence')}](data/LICENSE)`,
      ),
      { files: { ...PACKAGE, 'data/LICENSE': '' } },
    ],
    ['the version of an API', page(typed('version-3.1', 'API version')), { files: PACKAGE }],
    ...[
      'pages%2Fpages-build-deployment',
      'github-code-scanning%2Fcodeql',
      'dependabot%2Fdependabot-updates',
    ].map((name) => [`GitHub’s own workflow ${name}`, page(badge(`${STATUS}/${name}`))]),
    [
      'a workflow that its own branch has',
      page(badge(`${ACTIONS}/preview.yml/badge.svg?branch=develop`)),
      { branches: { develop: { [`${WORKFLOWS}/preview.yml`]: workflow('Preview') } } },
    ],
    [
      'coverage that its own branch uploads',
      page(badge(`${COVERALLS}?branch=v1`)),
      {
        files: ciWith('codecov/codecov-action@v5'),
        branches: { v1: ciWith('coverallsapp/github-action@v2') },
      },
    ],
    ['a branch that is not fetched yet', page(badge(`${CI_BADGE}?branch=next`))],
    [
      'a branch that is only local',
      page(badge(`${CI_BADGE}?branch=next`)),
      { commands: ['branch next'] },
    ],
    [
      'the branch’s new name, before it is pushed',
      page(badge(`${CI_BADGE}?branch=trunk`)),
      { commands: ['branch -m trunk'] },
    ],
    [
      'coverage that a script uploads',
      page(badge(COVERALLS)),
      {
        files: {
          [`${WORKFLOWS}/ci.yml`]: `${workflow('CI', 'scripts/upload.sh')}      - uses: codecov/codecov-action@v5\n`,
          'scripts/upload.sh': 'coveralls report\n',
        },
      },
    ],
    [
      'CircleCI’s App, which can keep its file elsewhere',
      page(badge('https://dl.circleci.com/status-badge/img/circleci/Abc/Def/tree/main.svg')),
    ],
    [
      'services that may still answer',
      page(
        badge('https://api.codeclimate.com/v1/badges/abc/maintainability'),
        badge('https://tokei.rs/b1/github/acme/widget'),
      ),
    ],
    [
      'a generated AsciiDoc file',
      '////\nDO NOT EDIT: this file is generated.\n////\n= Widget\n\nimage:https://david-dm.org/acme/widget.svg[David] image:a.svg[A]\n',
      { name: 'README.adoc', files: { 'a.svg': '' } },
    ],
    [
      'what cargo-rdme wrote',
      `# Widget\n\n<!-- cargo-rdme start -->\n\n${badge(TRAVIS)}\n\n<!-- cargo-rdme end -->\n`,
      { files: { 'Cargo.toml': '[package]\nname = "widget"\n', 'src/lib.rs': '' } },
    ],
  ])('%s', async ([, text, setup], { expect }) => {
    expect(await afterFix(text, setup)).toBe(text)
  })
})

describe.concurrent('doctor --fix writes', () => {
  const linked = `[![Travis CI](${TRAVIS})](https://travis-ci.org/acme/widget)`

  test.for([
    [
      'the upstream repository in a fork, with an alt text that no longer names Travis',
      linked,
      `[![Build status](${CI_BADGE})](${ACTIONS}/ci.yml)`,
      { commands: [remote('set-url', 'origin', 'me'), remote('add', 'upstream', 'acme')] },
    ],
    [
      'the branch in each place that names it',
      badge(`${CODECOV}/branch/master/graph/badge.svg?branch=master`),
      badge(`${CODECOV}/branch/main/graph/badge.svg?branch=main`),
      { files: ciWith('codecov/codecov-action@v5') },
    ],
    [
      'no branch for a workflow that runs only on pull requests',
      badge(`${SHIELDS}/github/workflow/status/acme/widget/CI/main`),
      badge(`${STATUS}/ci.yml`),
      { files: { [`${WORKFLOWS}/ci.yml`]: workflow('CI', 'npm test', 'pull_request') } },
    ],
    [
      'the successor for one of GitHub’s own workflows',
      badge(`${SHIELDS}/github/workflow/status/acme/widget/pages-build-deployment`),
      badge(`${STATUS}/pages%2Fpages-build-deployment`),
    ],
    [
      'an alt text, where the URL says what the badge is',
      `![](${SHIELDS}/github/stars/acme/widget)`,
      `![Stars](${SHIELDS}/github/stars/acme/widget)`,
    ],
  ])('%s', async ([, before, after, setup], { expect }) => {
    expect(await afterFix(page(before), setup)).toBe(page(after))
  })

  test('a workflow’s new name, or nothing, in a clone without old files', async ({ expect }) => {
    const shown = (name) => page(badge(`${ACTIONS}/${name}.yml/badge.svg`))
    const text = workflow('Nightly', 'make fuzz')
    const moved = { [`${WORKFLOWS}/fuzz.yml`]: null, [`${WORKFLOWS}/soak.yml`]: `${text}# More\n` }
    const setup = {
      files: { [`${WORKFLOWS}/fuzz.yml`]: text },
      commits: [[moved, 'Rename']],
      options: ['--filter=blob:none'],
    }
    expect([shown('fuzz'), shown('soak')]).toContain(await afterFix(shown('fuzz'), setup))
  })
})

describe.concurrent('the doctor finds', () => {
  const wrongLink = (src) => page(badge(src, 'https://www.npmjs.com/package/gadget'))
  const retire = [{ 'appveyor.yml': null }, 'Remove AppVeyor']

  test.for([
    [
      'a workflow that is named by its title',
      page(badge('https://github.com/acme/widget/workflows/CI/badge.svg')),
      ['warning workflow-by-name'],
    ],
    [
      'a wrong link on shields.io',
      wrongLink(`${SHIELDS}/node/v/widget`),
      ['error wrong-link'],
      { files: PACKAGE },
    ],
    [
      'a wrong link on nodei.co',
      wrongLink('https://nodei.co/npm/widget.png'),
      ['error wrong-link'],
      { files: PACKAGE },
    ],
    [
      'a wrong link on badgen',
      wrongLink('https://flat.badgen.net/npm/v/widget'),
      ['error wrong-link'],
      { files: PACKAGE },
    ],
    [
      'a service that a commit retired, under a later heading',
      `# Widget\n\nWords.\n\n## Use\n\nWords.\n\n## Build status\n\n${badge(APPVEYOR)}\n`,
      ['error unused-service'],
      { files: { 'appveyor.yml': 'build: off' }, commits: [retire] },
    ],
    [
      'an upload that is commented out',
      page(badge(`${CODECOV}/graph/badge.svg`)),
      ['warning unused-coverage'],
      {
        files: {
          [`${WORKFLOWS}/ci.yml`]: `${workflow('CI')}      # - uses: codecov/codecov-action@v5\n`,
        },
      },
    ],
    [
      'an upload that was taken out, whatever else has “CodeCov” in a word',
      page(badge(`${CODECOV}/graph/badge.svg`)),
      ['error unused-coverage'],
      {
        files: {
          ...ciWith('codecov/codecov-action@v5'),
          'build.sbt': 'lazy val rootOfCodeCoverage = 1',
        },
        commits: [[CI, 'Tidy up']],
      },
    ],
    [
      'nothing, where only the origin has another owner',
      page(badge(CI_BADGE)),
      [],
      {
        files: { 'package.json': '{"name":"widget","repository":"acme/widget"}' },
        commands: [remote('set-url', 'origin', 'me')],
      },
    ],
    [
      'nothing in avatars without alt text',
      `# Widget\n\n${'<a href="https://github.com/a"><img src="https://avatars.githubusercontent.com/u/1" width="50"></a>'.repeat(40)}\n`,
      [],
    ],
    [
      'nothing in an AsciiDoc attribute that is defined under the title',
      `= Widget image:{ci-img}[CI]\n:ci-img: ${CI_BADGE}\n\nWords.\n`,
      [],
      { name: 'README.adoc' },
    ],
  ])('%s', async ([, text, expected, { name = 'README.md', files, ...setup } = {}], t) => {
    t.expect(await findings(await cloneWith({ ...files, [name]: text }, setup))).toEqual(expected)
  })
})

describe.concurrent('every command takes', () => {
  test('the same repository in a fork', async ({ expect }) => {
    const commands = [remote('set-url', 'origin', 'me'), remote('add', 'upstream', 'acme')]
    const cwd = await cloneWith({ 'README.md': page(ZONE), 'assets.yml': '[]' }, { commands })
    await cli(cwd, ['add', 'stars'])
    expect(read(cwd)).toContain('/github/stars/acme/widget')
  })

  test.for([
    ['init --upgrade', { 'README.md': page(badge(`${STATUS}/ci.yml?branch=master`)) }],
    [
      'doctor --offline',
      {
        'README.md': page(ZONE),
        'assets.yml': '- { preset: workflow, name: ci.yml, branch: master, draw: true }',
      },
    ],
  ])('a branch that is gone for a fault: %s', async ([command, files], { expect }) => {
    const { stdout, stderr } = await cli(await cloneWith(files), command.split(' '))
    expect(stdout + stderr).toMatch(/`master`|branch=main/)
  })
})
