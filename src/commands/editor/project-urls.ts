// Where users' workflows and editors find this project.

import metadata from '../../../package.json' with { type: 'json' }
import { parseRepository, repositoryField, slugOf } from '../../model/repository/name.js'
import { fail } from '../../platform/text/problem.js'

/** A place on GitHub that has this Action. */
export interface Home {
  /** OWNER/NAME, and perhaps a folder. */
  slug: string
  ref: string
}

export const HOME_REMEDY =
  'Push a copy of readme-assets to a repository that you trust, and name it with `--action OWNER/NAME@COMMIT`.'

/** What `repository` in our package.json says. It stays unset until this project has an owner on GitHub. */
export const STATED_HOME = statedHome()

function statedHome(): Home | undefined {
  const repository = parseRepository(repositoryField(metadata))
  return repository && { slug: slugOf(repository), ref: `v${metadata.version.split('.')[0]}` }
}

/** A workflow runs whatever it names, with write access, so a name is never made up. */
export function requireHome(home: Home | undefined): Home {
  return (
    home ??
    fail(
      'action/unknown-home',
      `This copy of readme-assets did not come from GitHub, so a workflow has no name to run it by. ${HOME_REMEDY}`,
    )
  )
}

export function schemaUrl({ slug, ref }: Home): string {
  const [owner, name, ...folders] = slug.split('/')
  return ['https://raw.githubusercontent.com', owner, name, ref, ...folders, 'schema.json'].join(
    '/',
  )
}

/** A code's entry in the manual. GitHub leaves the slash out of a heading's anchor. */
export function messageUrl(code: string, { slug, ref }: Home): string {
  return `https://github.com/${slug}/blob/${ref}/docs/messages.md#${code.replace('/', '')}`
}
