// What each release promised, as dist/ keeps it. test/release holds the source to the rest.

import { createHash } from 'node:crypto'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder, ROOT, read } from '../support/folder.js'
import { bundledCli } from '../support/process.js'
import { RELEASED_PROJECTS, RELEASES } from '../support/releases.js'

test.concurrent.for(RELEASED_PROJECTS)('the project $name passes check', async ({ files }, t) => {
  t.expect(await bundledCli(folder(files), ['check', '--frail'])).toMatchObject({
    code: 0,
    stderr: '',
  })
})

describe.each(RELEASES)('$name', ({ surface }) => {
  test('the library has its entries, exports and types', async () => {
    const { exports } = JSON.parse(read(ROOT, 'package.json'))
    expect(Object.keys(exports)).toEqual(expect.arrayContaining(surface.entries))
    const load = (entry) => import(path.join(ROOT, exports[entry].default))
    expect(Object.keys(await load('.'))).toEqual(expect.arrayContaining(surface.exports))
    expect((await load('./remark')).default).toBeTypeOf('function')
    expect(read(ROOT, exports['.'].types).match(/\w+/g)).toEqual(
      expect.arrayContaining(surface.types),
    )
  })

  test('every logo that it shipped is still there', () => {
    const { logos } = surface
    const paths = read(ROOT, 'dist/bundle/logo-paths.txt')
    const rows = read(ROOT, 'dist/bundle/logo-names.tsv').split('\n', logos.count)
    const drawings = rows.map((row) => {
      const [slug, , hex, offset, length] = row.split('\t')
      return [slug, hex, paths.slice(Number(offset), Number(offset) + Number(length))]
    })
    expect(createHash('sha256').update(drawings.join()).digest('hex')).toBe(logos.sha256)
  })
})
