// What a clone's refs prove about a badge's branch.
import { describe, test } from 'vitest'
import { doctor, findings, SHIELDS, WIDGET } from '../../support/doctor.js'
import { folder, read } from '../../support/folder.js'
import { git } from '../../support/process.js'
import { Repository } from '../../support/repository.js'

const row = (branch) => `# Widget

![CI](${SHIELDS}/github/actions/workflow/status/acme/widget/ci.yml?branch=${branch}&style=flat)
![Coverage](https://codecov.io/gh/acme/widget/branch/${branch}/graph/badge.svg)
![Lint](https://badgen.net/github/checks/acme/widget/${branch}/lint)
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
