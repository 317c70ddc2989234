import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { writeChanges } from '../../../src/pipeline/deliver/working-tree.js'
import { contents, folder } from '../../support/folder.js'

const change = (path, before, after) => ({
  path,
  before: before && Buffer.from(before),
  after: after && Buffer.from(after),
})

test('creates, replaces and deletes, and leaves nothing else behind', async () => {
  const directory = folder({ a: 'old', b: 'old' })
  await writeChanges(directory, [
    change('a', 'old', 'new'),
    change('b', 'old'),
    change('c/d', undefined, 'new'),
  ])
  expect(contents(directory)).toEqual({ a: 'new', 'c/d': 'new' })
})

test.each([
  ['cannot be written', change('b/c', undefined, 'new')],
  ['was edited since it was read', change('b', 'as read', 'new')],
])('writes nothing when one file %s', async (_, second) => {
  const directory = folder({ a: 'old', b: 'by a person' })
  await expect(writeChanges(directory, [change('a', 'old', 'new'), second])).rejects.toThrow(
    'file/write-failed',
  )
  expect(contents(directory)).toEqual({ a: 'old', b: 'by a person' })
})

test('puts back what it had replaced when a later step fails', async () => {
  const directory = folder({ a: 'old', b: 'old' })
  // The second deletion of one file passes every check, and then finds it gone.
  const changes = [change('a', 'old', 'new'), change('b', 'old'), change('b', 'old')]
  await expect(writeChanges(directory, changes)).rejects.toThrow('file/write-failed')
  expect(contents(directory)).toEqual({ a: 'old', b: 'old' })
})

test('removes what a killed run left behind, even with nothing to write', async () => {
  const { pid: dead } = spawnSync(process.execPath, ['--version'])
  const running = `.readme-assets-${process.ppid}-a.tmp/0`
  const directory = folder({ [`.readme-assets-${dead}-a.tmp/0`]: 'a', [running]: 'b' })
  await writeChanges(directory, [])
  expect(contents(directory)).toEqual({ [running]: 'b' })
})
