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
  String.raw`${REPOSITORY_PAGE}(actions/workflows/)((?:\.github/workflows/)?[^/]+)(/badge\.svg.*)$`,
  'i',
)
// A `name` may have slashes of its own, as GitHub's template `C/C++ CI` does.
const NATIVE_BY_NAME = new RegExp(
  String.raw`${REPOSITORY_PAGE}(workflows/)([^?#]+?)(/badge\.svg.*)$`,
  'i',
)
const RUNS_PAGE = new RegExp(
  String.raw`${REPOSITORY_PAGE}(actions/workflows/)([^/?#]+\.ya?ml)(/?(?:[?#].*)?)$`,
  'i',
)
const RUNS_SEARCH = new RegExp(String.raw`${REPOSITORY_PAGE}actions/?\?([^#]*)`, 'i')
const WORKFLOW_FILTER = /(?<=^|\s)workflow:(?:"([^"]+)"?|(\S+))/i

export function workflowIn(badge: string): NamedWorkflow | undefined {
  return namedIn(badge, HOSTED) ?? namedIn(badge, NATIVE) ?? namedIn(badge, NATIVE_BY_NAME)
}

export function workflowInLink(url: string): NamedWorkflow | undefined {
  return namedIn(url, RUNS_PAGE) ?? searchedIn(url)
}

function namedIn(url: string, pattern: RegExp): NamedWorkflow | undefined {
  const bare = withoutScheme(url)
  const [, start, route, typed, rest] = pattern.exec(bare) ?? []
  if (!typed) return undefined
  const before = url.slice(0, url.length - bare.length) + start + (route && 'actions/workflows/')
  return {
    name: withoutFolder(decodeUrlPart(typed)),
    isByName: route !== '' && (!/^actions\/workflows\/$/i.test(route ?? '') || typed.includes('/')),
    forFile: (file) => before + encodeComponent(file) + rest,
  }
}

/** In a search among all runs. The link for a file keeps the search's other filters. */
function searchedIn(url: string): NamedWorkflow | undefined {
  const bare = withoutScheme(url)
  const [, start, query] = RUNS_SEARCH.exec(bare) ?? []
  const parameters = new URLSearchParams(query)
  const search = parameters.get('query') ?? ''
  const [filter = '', quoted, word] = WORKFLOW_FILTER.exec(search) ?? []
  const name = quoted ?? word ?? parameters.get('workflow')?.replaceAll('"', '')
  if (!name) return undefined
  const others = search.replace(filter, '').trim()
  const before = `${url.slice(0, url.length - bare.length)}${start}actions/workflows/`
  const rest = others && `?${new URLSearchParams({ query: others })}`
  return {
    name: withoutFolder(name),
    isByName: true,
    forFile: (file) => before + encodeComponent(file) + rest,
  }
}

/** A workflow with no `name` goes by its path. */
function withoutFolder(name: string): string {
  return name.replace(/^\.github\/workflows\//, '')
}
