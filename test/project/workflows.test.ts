import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { ROOT, read } from '../support/folder.js'
import { codeBlocks, DOCS } from '../support/manual.js'
import { lintWorkflow } from '../support/workflow.js'

const files = ['examples', '.github/workflows'].flatMap((directory) =>
  fs
    .readdirSync(path.join(ROOT, directory))
    .map((name) => [`${directory}/${name}`, read(ROOT, `${directory}/${name}`)]),
)
const inDocs = DOCS.flatMap((name) =>
  codeBlocks(name, 'yaml')
    .filter((code) => /^jobs:/m.test(code))
    .map((code) => [name, code]),
)

test.each([...files, ...inDocs])(
  'the workflow in %s passes actionlint, uses real inputs, and lets at most one job write',
  async (_, text) => {
    expect(await lintWorkflow(text)).toEqual([])
    const { permissions, jobs } = parse(text)
    expect(permissions).toEqual({ contents: 'read' })
    expect(Object.values(jobs).filter((job) => job.permissions).length).toBeLessThan(2)
  },
)

test('the linter can fail', async () => {
  const broken = read(ROOT, 'examples/check.yml')
    .replace('pull_request', 'pull_requests')
    .replace('mode:', 'mood:')
  expect(await lintWorkflow(broken)).toHaveLength(2)
})
