// What a clone's refs and history prove about a badge's branch and workflow.
import { describe, test } from 'vitest'
import { ACTIONS, doctor, findings, SHIELDS, WIDGET, workflow } from '../../support/doctor.js'
import { folder, read } from '../../support/folder.js'
import { git } from '../../support/process.js'
import { Repository } from '../../support/repository.js'

const SCRUTINIZER = 'https://scrutinizer-ci.com/g/acme/widget'

const row = (branch) => `# Widget

![CI](${SHIELDS}/github/actions/workflow/status/acme/widget/ci.yml?branch=${branch}&style=flat)
![Coverage](https://codecov.io/gh/acme/widget/branch/${branch}/graph/badge.svg)
![Lint](https://badgen.net/github/checks/acme/widget/${branch}/lint)
[![Quality](${SCRUTINIZER}/badges/quality-score.png?b=${branch})](${SCRUTINIZER}/?branch=${branch})
[![Build](${SCRUTINIZER}/badges/build.png?b=${branch})](${SCRUTINIZER}/build-status/${branch})
![Covered](${SHIELDS}/scrutinizer/coverage/g/acme/widget/${branch}.svg?style=flat)
`

async function cloneOf(repo, ...options) {
  const cwd = await repo.clone(folder(), 'main', '--no-local', ...options)
  await git(cwd, ['remote', 'set-url', 'origin', 'https://github.com/acme/widget.git'])
  return cwd
}

describe.concurrent('a stale branch', () => {
  test.for([
    ['a full clone', [], 'main'],
    ['a shallow clone', ['--depth=1'], 'master'],
    ['a clone of one branch', ['--single-branch'], 'master'],
  ])('in %s', async ([, options, branch], t) => {
    const repo = await Repository.create('acme/widget', { ...WIDGET, 'README.md': row('master') })
    const cwd = await cloneOf(repo, ...options)
    t.expect(await doctor(cwd, '--fix')).toMatchObject({ code: 0, stderr: '' })
    t.expect(read(cwd)).toBe(row(branch))
  })

  test('is only a warning in a link, which GitHub may redirect', async (t) => {
    const link = 'https://github.com/acme/widget/blob/master/LICENSE'
    const readme = `[![Licence](${SHIELDS}/npm/l/widget)](${link})\n`
    const repo = await Repository.create('acme/widget', { ...WIDGET, 'README.md': readme })
    t.expect(await findings(await cloneOf(repo))).toEqual(['warning stale-branch'])
  })

  test('is no branch that origin has', async (t) => {
    const repo = await Repository.create('acme/widget', { ...WIDGET, 'README.md': row('master') })
    await repo.push({}, { branch: 'master' })
    t.expect(await doctor(await cloneOf(repo))).toMatchObject({ code: 0, stderr: '' })
  })
})

describe.concurrent('a workflow whose new name is not like the old one', () => {
  const badge = (name) => `[![Badge](${ACTIONS}/${name}.yml/badge.svg)](${ACTIONS}/${name}.yml)\n`
  const file = (name) => `.github/workflows/${name}.yml`
  const TEXT = workflow('Nightly', 'make fuzz')
  const move = (from, to) => ({ [file(from)]: null, [file(to)]: TEXT })
  const MOVED = move('fuzz', 'soak')

  test.for([
    ['is found in the history', [MOVED], [], 'soak'],
    ['is followed through two renames', [MOVED, move('soak', 'stress')], [], 'stress'],
    ['may have letters outside ASCII', [move('fuzz', 'prüfung')], [], 'pr%C3%BCfung'],
    ['is not guessed in a shallow clone', [MOVED], ['--depth=1'], 'fuzz'],
    [
      'is not the one that had the name earlier',
      [MOVED, { [file('fuzz')]: workflow('Other') }, { [file('fuzz')]: null }],
      [],
      'fuzz',
    ],
  ])('%s', async ([, commits, options, expected], t) => {
    const files = { ...WIDGET, [file('fuzz')]: TEXT, 'README.md': badge('fuzz') }
    const repo = await Repository.create('acme/widget', files)
    for (const commit of commits) await repo.push(commit)
    const cwd = await cloneOf(repo, ...options)
    await doctor(cwd, '--fix')
    t.expect(read(cwd)).toBe(badge(expected))
  })

  test('gets no second badge', async (t) => {
    const files = { ...WIDGET, [file('fuzz')]: TEXT, 'README.md': badge('fuzz') + badge('soak') }
    const repo = await Repository.create('acme/widget', files)
    await repo.push(MOVED)
    const cwd = await cloneOf(repo)
    await doctor(cwd, '--fix')
    t.expect(read(cwd)).toBe(badge('soak'))
  })
})
