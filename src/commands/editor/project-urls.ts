// Where users' workflows and editors find this project. package.json is the one place that says.

import metadata from '../../../package.json' with { type: 'json' }

/** A place on GitHub that has this Action. */
export interface Home {
  /** OWNER/NAME, and perhaps a folder. */
  slug: string
  ref: string
}

// Nobody owns this name, so a workflow that used it would run a stranger's code.
const PLACEHOLDER = 'readme-assets/readme-assets'

export const STATED_HOME: Home = {
  slug: metadata.repository.url.replace(/^.*github\.com\/|\.git$/g, ''),
  ref: `v${metadata.version.split('.')[0]}`,
}

export function schemaUrl({ slug, ref }: Home): string {
  const [owner, name, ...folders] = slug.split('/')
  return ['https://raw.githubusercontent.com', owner, name, ref, ...folders, 'schema.json'].join(
    '/',
  )
}

export function isPlaceholder(home: Home): boolean {
  return home === STATED_HOME && home.slug === PLACEHOLDER
}

/** A code's entry in the manual. GitHub leaves the slash out of a heading's anchor. */
export function messageUrl(code: string, { slug, ref }: Home): string {
  return `https://github.com/${slug}/blob/${ref}/docs/messages.md#${code.replace('/', '')}`
}
