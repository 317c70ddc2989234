import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { doctor, WIDGET } from '../../support/doctor.js'
import { contents, folder, read } from '../../support/folder.js'
import { lintWorkflow, ourSteps } from '../../support/workflow.js'

const FILE = '.github/workflows/readme-assets-doctor.yml'

test('--add-workflow writes one monthly workflow, once', async () => {
  const cwd = folder({ ...WIDGET, 'README.md': '# Widget\n' })
  const before = contents(cwd)
  expect((await doctor(cwd, '--add-workflow', '--ignore', 'duplicate')).code).toBe(0)
  const after = contents(cwd)
  const text = read(cwd, FILE)
  expect(after).toEqual({ ...before, [FILE]: text })
  expect(await lintWorkflow(text)).toEqual([])
  expect(ourSteps(text)[0].with).toEqual({ doctor: 'fix', 'check-urls': true, ignore: 'duplicate' })

  const { on, permissions, jobs } = parse(text)
  expect(on.schedule).toEqual([{ cron: expect.stringMatching(/^\d+ \d+ \d+ \* \*$/) }])
  expect(Object.values(permissions)).not.toContain('write')
  expect(jobs.badges).toMatchObject({
    if: 'github.event.repository.fork != true',
    permissions: { contents: 'write', 'pull-requests': 'write' },
  })

  expect(jobs.badges.steps[0].with).toEqual({ 'persist-credentials': false, 'fetch-depth': 0 })

  await doctor(cwd, '--add-workflow')
  expect(contents(cwd)).toEqual(after)
})
