// What a run of the doctor says, beside its findings.
import { describe, test } from 'vitest'
import { badge, page, TRAVIS } from '../../support/badges.js'
import { cli } from '../../support/cli.js'
import { ACTIONS, CI_BADGE, doctor, SHIELDS, WIDGET, workflow } from '../../support/doctor.js'
import { contents, folder, read } from '../../support/folder.js'
import { git } from '../../support/process.js'
import { badgeSvg, listen } from '../../support/server.js'

const DAVID = 'https://david-dm.org/acme/widget'
const DEAD = badge(`${DAVID}.svg`, DAVID)
const SOUND = badge(`${SHIELDS}/npm/v/widget`)
const project = (readme, files) => folder({ ...WIDGET, 'README.md': readme, ...files })

describe.concurrent('doctor', () => {
  test('counts fixes, errors and warnings', async ({ expect }) => {
    const tokei = badge('https://tokei.rs/b1/github/acme/widget')
    const cwd = project(page(SOUND, DEAD, badge(TRAVIS), tokei, badge('gone.svg')))
    expect((await doctor(cwd, '--fix')).stdout).toContain('2 fixes, 1 error, 1 warning.')
  })

  test('gives the host, date and source of a retirement', async ({ expect }) => {
    expect((await doctor(project(page(DEAD)))).stderr).toMatch(
      /david-dm\.org by \d{4}-\d\d, as `https:/,
    )
  })

  test('names --all when a translation has the same fault', async ({ expect }) => {
    const alone = await doctor(project(page(DEAD), { 'README.de.md': page(SOUND) }))
    const both = await doctor(project(page(DEAD), { 'README.de.md': page(DEAD) }))
    expect([alone, both].map(({ stdout, stderr }) => /--all/.test(stdout + stderr))).toEqual([
      false,
      true,
    ])
  })

  test('finds each badge of a long table', async ({ expect }) => {
    const rows = Array.from(
      { length: 500 },
      (_, n) => `| ${n} | ${badge(`${DAVID}${n}.svg`, DAVID)} |`,
    )
    const cwd = project(['| a | b |', '| - | - |', ...rows, ''].join('\n'))
    const { findings } = JSON.parse((await doctor(cwd, '--json')).stdout)
    expect(findings.filter(({ code }) => code === 'doctor/retired')).toHaveLength(500)
  })

  test('takes the workflow that --ci names, where two could be the CI', async ({ expect }) => {
    const files = {
      '.github/workflows/ci.yml': null,
      '.github/workflows/api.yml': workflow('API'),
      '.github/workflows/web.yml': workflow('Web'),
    }
    const cwd = project(page(badge(TRAVIS)), files)
    expect((await doctor(cwd, '--fix')).stderr).toContain('--ci FILE')
    await doctor(cwd, '--fix', '--ci', 'web.yml')
    expect(read(cwd)).toBe(page(badge(`${ACTIONS}/web.yml/badge.svg`)))
  })

  test('names the limit for a workflow that is too large to read', async ({ expect }) => {
    const files = {
      '.github/workflows/ci.yml': `${workflow('CI')}${'# A comment.\n'.repeat(90_000)}`,
    }
    const cwd = project(page(badge(TRAVIS)), files)
    for (const command of [
      ['doctor', '--offline'],
      ['add', 'coverage'],
    ])
      expect((await cli(cwd, [...command, '--ci', 'ci.yml'])).stderr).toMatch(/1 MB.* a workflow/)
  })

  test('asks for a link as a browser does', async (t) => {
    const url = await listen(t, ({ url, headers }, response) => {
      const isServed = url.endsWith('.svg') || headers.accept.includes('text/html')
      response
        .writeHead(isServed ? 200 : 404, { 'content-type': 'image/svg+xml' })
        .end(badgeSvg('a', 'b'))
    })
    const cwd = project(page(badge(`${url}/badge.svg`, `${url}/crates/widget`)))
    t.expect(await cli(cwd, ['doctor', '--private-hosts'])).toMatchObject({ code: 0, stderr: '' })
  })

  test('refuses --add-workflow where the origin is not GitHub', async ({ expect }) => {
    const cwd = project(page(badge(CI_BADGE)), { 'package.json': null })
    await git(cwd, ['init', '--quiet'])
    await git(cwd, ['remote', 'add', 'origin', 'https://gitlab.com/acme/widget.git'])
    const before = contents(cwd)
    expect((await doctor(cwd, '--add-workflow')).stderr).toContain('action/not-github')
    expect(contents(cwd)).toEqual(before)
  })
})
