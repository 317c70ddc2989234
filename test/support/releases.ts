import fs from 'node:fs'
import path from 'node:path'
import { filesIn, ROOT, read } from './folder.js'

const FIXTURES = path.join(ROOT, 'fixtures')

/** Each release's folder name, and the names that it made public. */
export const RELEASES = fs
  .readdirSync(FIXTURES)
  .filter((name) => name.startsWith('release-'))
  .map((name) => ({ name, surface: JSON.parse(read(FIXTURES, `${name}/surface.json`)) }))

/** The projects that the releases wrote. `branch` holds the files of a badges branch. */
export const RELEASED_PROJECTS = RELEASES.flatMap(({ name: release }) =>
  fs.readdirSync(path.join(FIXTURES, release, 'projects')).map((name) => {
    const branch = path.join(FIXTURES, release, 'branches', name)
    const files = filesIn(path.join(FIXTURES, release, 'projects', name))
    return {
      name: `${name} of ${release}`,
      files,
      hasManifest: Object.keys(files).some(
        (file) => /assets\.ya?ml$/.test(file) && !file.includes('workflows/'),
      ),
      branch: fs.existsSync(branch) ? filesIn(branch) : undefined,
    }
  }),
)
