// Each runs in a 256 MB heap. How long they take is for `npm run bench:limits` to say.
import { describe, test } from 'vitest'
import { PAST_A_LIMIT, WITHIN_LIMITS } from '../../scripts/bench/extremes.js'
import { folder, PROJECT, read } from '../support/folder.js'
import { bundledCli } from '../support/process.js'

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=256' }

describe.concurrent('limits', () => {
  test.for(Object.keys(PAST_A_LIMIT))('%s is refused by name', async (name, { expect }) => {
    const [files, limit] = PAST_A_LIMIT[name]()
    const { code, stderr } = await bundledCli(
      folder({ ...PROJECT, ...files }),
      'update',
      SMALL_HEAP,
    )
    expect({ code, stderr }).toEqual({
      code: 2,
      stderr: expect.stringMatching(/^[^\n]* limit\/\w+\n$/),
    })
    expect(stderr).toContain(limit)
  })

  test.for(Object.keys(WITHIN_LIMITS))('%s is filled', async (name, { expect }) => {
    const project = folder({ ...PROJECT, ...WITHIN_LIMITS[name]() })
    expect(await bundledCli(project, 'update', SMALL_HEAP)).toMatchObject({ code: 0, stderr: '' })
    expect(read(project)).toContain('<img alt=')
    expect((await bundledCli(project, 'check', SMALL_HEAP)).code).toBe(0)
  })
})
