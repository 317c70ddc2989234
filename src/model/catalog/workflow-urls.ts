// The workflow that a badge or a link names, and the same URL for another workflow.

import { decodeUrlPart, encodeComponent } from '../../core/urls.js'
import { withoutScheme } from './lookup.js'

export interface NamedWorkflow {
  /** Its file, or in the older URLs its `name`. */
  name: string
  /** The URL is of the older kind, which finds a workflow by its `name`. */
  isByName: boolean
  /** The whole URL, for the workflow with this file. */
  forFile(file: string): string
}

const HOSTED =
  /^((?:img\.)?shields\.io\/github\/actions\/workflow\/status\/[^/]+\/[^/]+\/)()((?:\.github\/workflows\/)?[^/?#]+?)((?:\.svg)?(?:[/?#].*)?)$/i
const REPOSITORY_PAGE = String.raw`^((?:(?:www\.)?github\.com/[^/]+/[^/]+|\.\./\.\.)/)`
// GitHub's own workflows, such as `pages/pages-build-deployment`, have a slash and no file.
const NATIVE = new RegExp(
  String.raw`${REPOSITORY_PAGE}((?:actions/)?workflows/)((?:\.github/workflows/)?[^/]+)(/badge\.svg.*)$`,
  'i',
)
const RUNS_PAGE = new RegExp(
  String.raw`${REPOSITORY_PAGE}(actions/workflows/)([^/?#]+\.ya?ml)(/?(?:[?#].*)?)$`,
  'i',
)
const RUNS_QUERY = new RegExp(
  String.raw`${REPOSITORY_PAGE}(actions/?\?(?:query=workflow(?::|%3A)|workflow=))(?:%22|")?(.+?)(?:%22|")?(?:\+\w+%3A.*)?()$`,
  'i',
)

export function workflowIn(badge: string): NamedWorkflow | undefined {
  return namedIn(badge, HOSTED) ?? namedIn(badge, NATIVE)
}

export function workflowInLink(url: string): NamedWorkflow | undefined {
  return namedIn(url, RUNS_PAGE) ?? namedIn(url, RUNS_QUERY)
}

function namedIn(url: string, pattern: RegExp): NamedWorkflow | undefined {
  const bare = withoutScheme(url)
  const [, start, route, typed, rest] = pattern.exec(bare) ?? []
  if (!typed) return undefined
  const before = url.slice(0, url.length - bare.length) + start + (route && 'actions/workflows/')
  // Only in a query does a plus sign stand for a space.
  const encoded = route?.includes('?') ? typed.replaceAll('+', ' ') : typed
  return {
    // A workflow with no `name` goes by its path.
    name: decodeUrlPart(encoded).replace(/^\.github\/workflows\//, ''),
    isByName: route !== '' && (!/^actions\/workflows\/$/i.test(route ?? '') || typed.includes('/')),
    forFile: (file) => before + encodeComponent(file) + rest,
  }
}
