// Facts about a repository, from GitHub's API.

import { isRemote } from '../../core/urls.js'
import { PRESETS } from '../../model/catalog/catalog.js'
import type { Contributor } from '../../model/lock/lock.js'
import type { Contributors } from '../../model/manifest/schema.js'
import type { Source } from '../../model/manifest/source-schema.js'
import { giveUp } from '../../model/reports/report.js'
import type { GitHubClient } from '../../platform/github/client.js'
import { hasOurTrailer } from '../../platform/github/commit-message.js'
import { ignoreNotFound, isRefusal } from '../../platform/github/refusals.js'
import { RequestFailure } from '../../platform/network/failure.js'
import { scalarText, valueAt } from '../../platform/text/data-text.js'
import { nameOf } from '../../platform/text/paths.js'
import { quote } from '../../platform/text/problem.js'
import { escapeRegExp, suggest } from '../../platform/text/suggest.js'
import { giveUpOnRequest } from './failure.js'

type Read = (github: GitHubClient, source: Source) => Promise<string | number>

const countOpenPulls = (github: GitHubClient): Promise<number> =>
  github.count('/pulls', { state: 'open' })

// Other conclusions, such as `cancelled`, say nothing about the code.
const STATUSES = new Map([
  ['success', 'passing'],
  ['failure', 'failing'],
  ['timed_out', 'failing'],
  ['startup_failure', 'failing'],
])

const FACTS: Record<NonNullable<Source['github']>, Read> = {
  stars: async (github) => numberAt(await github.get(''), 'stargazers_count'),
  forks: async (github) => numberAt(await github.get(''), 'forks_count'),
  pulls: countOpenPulls,
  contributors: (github) => github.count('/contributors'),

  // GitHub counts pull requests as issues.
  async issues(github) {
    const both = numberAt(await github.get(''), 'open_issues_count')
    return Math.max(0, both - (await countOpenPulls(github)))
  },

  async release(github) {
    const release = await github.get('/releases/latest').catch(ignoreNotFound)
    if (release) return textAt(release, 'tag_name')
    // A repository that the token cannot see answers 404 too.
    await github.get('')
    return 'none'
  },

  async license(github) {
    const repository = await github.get('')
    if (valueAt(repository, ['license']) === null) return 'none'
    return textAt(repository, 'license', 'spdx_id').replace('NOASSERTION', 'other')
  },

  async 'last-commit'(github, { branch }) {
    for await (const commit of github.items('/commits', { sha: branch })) {
      if (!isAutomatedCommit(commit)) {
        return (
          /^\d{4}-\d\d-\d\d/.exec(textAt(commit, 'commit', 'committer', 'date'))?.[0] ??
          giveUp('the commit has no date')
        )
      }
    }
    return 'none'
  },

  async workflow(github, { workflow = '', branch, job }) {
    const query = {
      branch: branch ?? (await github.defaultBranch()),
      status: 'completed',
      per_page: 30,
    }
    const runs = valueAt(
      await github.get(`/actions/workflows/${encodeURIComponent(nameOf(workflow))}/runs`, query),
      ['workflow_runs'],
    )
    if (!Array.isArray(runs)) giveUp('GitHub’s reply has no list of runs')
    // A fork's pull request may come from a branch of the same name.
    const own = runs.filter((run) => !String(valueAt(run, ['event'])).startsWith('pull_request'))
    if (job) return jobStatus(github, own, job)
    return (
      own.map((run) => STATUSES.get(String(valueAt(run, ['conclusion'])))).find(Boolean) ??
      'no runs'
    )
  },
}

// A job may be skipped in many runs in a row, and each run costs a request.
const MOST_RUNS = 5

/** A matrix's entries are called `NAME (VALUES)`, and its bare name stands for them all. */
async function jobStatus(github: GitHubClient, runs: unknown[], job: string): Promise<string> {
  const isWanted = new RegExp(`^(?:.* / )?${escapeRegExp(job)}(?: \\(.*| / .*)?$`, 'i')
  const names = new Set<string>()
  for (const run of runs.slice(0, MOST_RUNS)) {
    const statuses: unknown[] = []
    for await (const each of github.items(
      `/actions/runs/${numberAt(run, 'id')}/jobs`,
      {},
      'jobs',
    )) {
      const [name, conclusion] = [textAt(each, 'name'), String(valueAt(each, ['conclusion']))]
      names.add(name)
      if (isWanted.test(name) && conclusion !== 'skipped') statuses.push(STATUSES.get(conclusion))
    }
    if (statuses.includes('failing')) return 'failing'
    if (statuses.length > 0 && statuses.every(Boolean)) return 'passing'
  }
  if (names.size === 0 || [...names].some((name) => isWanted.test(name))) return 'no runs'
  giveUp(`the workflow has no job ${quote(job)}. ${suggest(job, [...names])}`)
}

/**
 * If the commit that records the date counted, each night's run would have a new date to commit.
 */
function isAutomatedCommit(commit: unknown): boolean {
  const message = String(valueAt(commit, ['commit', 'message']))
  const author = valueAt(commit, ['commit', 'author', 'name'])
  return (
    author === 'github-actions[bot]' ||
    hasOurTrailer(message) ||
    /^Merge pull request #\d+ from \S+\/readme-assets\//m.test(message)
  )
}

export async function readFact(
  github: GitHubClient,
  fact: keyof typeof FACTS,
  source: Source,
): Promise<string> {
  return String(
    await FACTS[fact](github, source).catch(explain(github, PRESETS[fact].draw?.permission)),
  )
}

export function readContributors(
  github: GitHubClient,
  entry: Contributors,
): Promise<Contributor[]> {
  return listContributors(github, entry).catch(explain(github))
}

function explain(
  { hasToken }: GitHubClient,
  permission = 'contents: read',
): (thrown: unknown) => never {
  return (thrown) => {
    if (!(thrown instanceof RequestFailure) || !thrown.status) giveUpOnRequest(thrown)
    const lacking = isRefusal(thrown, 'no-permission')
      ? `. Add \`${permission}\` to the workflow’s \`permissions\``
      : ''
    const hint = hasToken ? lacking : ' to a request with no token; set GITHUB_TOKEN'
    giveUp(`GitHub answered ${thrown.status} ${quote(thrown.message)}${hint}`)
  }
}

function textAt(data: unknown, ...keys: string[]): string {
  return scalarText(valueAt(data, keys)) ?? giveUp(`GitHub’s reply has no ${quote(keys.join('.'))}`)
}

function numberAt(data: unknown, key: string): number {
  const value = valueAt(data, [key])
  return typeof value === 'number' ? value : giveUp(`GitHub’s reply has no number at ${quote(key)}`)
}

async function listContributors(github: GitHubClient, entry: Contributors): Promise<Contributor[]> {
  const excluded = [entry.exclude ?? []].flat().map((login) => login.toLowerCase())
  const people: Contributor[] = []
  for await (const item of github.items('/contributors')) {
    const login = textAt(item, 'login')
    const isBot = valueAt(item, ['type']) === 'Bot' || login.endsWith('[bot]')
    if ((isBot && !entry.bots) || excluded.includes(login.toLowerCase())) continue
    const person = { login, avatar: textAt(item, 'avatar_url'), url: textAt(item, 'html_url') }
    if (!isRemote(person.avatar) || !isRemote(person.url)) {
      giveUp('a contributor’s URL is not http or https')
    }
    if (people.push(person) === Number(entry.limit ?? 30)) break
  }
  return people
}
