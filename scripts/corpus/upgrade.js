import assert from 'node:assert/strict'
import { parse } from 'yaml'
import { countProven, runInProcess } from './copy.js'

const LEAST_PRESETS = 0.8
const STATIC = /shields\.io\/(?:badge\/|static|:)|badgen\.net\/(?:badge|static)/
// The successor of this route depends on the repository's workflows, which the copy lacks.
const NEEDS_WORKFLOWS = '/github/workflow/status'

/** After `init --upgrade` most live badges are presets, and none in a zone is retired. */
export async function proveUpgrade(readmes) {
  const total = { badges: 0, presets: 0, dead: 0 }
  const passed = await countProven(
    readmes,
    async (project, bytes) => {
      project.write(project.readme, bytes)
      await project.cli('init', '--upgrade')
      await project.cli('check')
      const { assets = [], sections = {} } = parse(String(project.read('assets.yml')))
      const entries = [assets, ...Object.values(sections).map((section) => section.assets)]
        .flat()
        .filter(
          (entry) => entry !== 'break' && entry.preset !== 'static' && !STATIC.test(entry.src),
        )
      total.badges += entries.length
      total.presets += entries.filter(({ preset }) => preset).length
      const dead = (await project.cli('doctor', '--offline')).messages.filter(
        ({ code, file, message }) =>
          code === 'doctor/retired' && file === 'assets.yml' && !message.includes(NEEDS_WORKFLOWS),
      )
      total.dead += dead.length
      assert.deepEqual(dead, [])
      await project.cli('init', '--themed')
      await project.cli('check')
    },
    runInProcess,
  )
  const share = total.presets / total.badges
  console.log(
    `init --upgrade: ${passed} of ${readmes.length} pass; ${total.presets} of ${total.badges} live badges are presets (${(share * 100).toFixed(1)}%); ${total.dead} zones keep a retired one`,
  )
  // A share of a few made-up files says nothing.
  return passed === readmes.length && (share >= LEAST_PRESETS || total.badges < 100)
}
