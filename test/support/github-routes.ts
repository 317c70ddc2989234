// The part of GitHub's API that the Action uses, over a real git repository.

export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message)
    Object.assign(this, { status, errors })
  }
}

export function allowOnly(object, keys) {
  const unknown = Object.keys(object).filter((key) => !keys.includes(key))
  if (unknown.length > 0) throw new Refusal(422, `Invalid request. Unknown keys: ${unknown}`)
}

export function page(items, query) {
  const size = Math.min(100, Number(query.per_page ?? 30))
  const start = (Number(query.page ?? 1) - 1) * size
  return Object.assign(items.slice(start, start + size), {
    lastPage: start + size < items.length && Math.ceil(items.length / size),
  })
}

const invalid = (message) =>
  new Refusal(422, 'Validation Failed', [{ resource: 'PullRequest', code: 'custom', message }])

function notFound() {
  throw new Refusal(404, 'Not Found')
}

function commitJson({ sha, tree, parent, message }) {
  return { sha, tree: { sha: tree }, parents: parent.map((id) => ({ sha: id })), message }
}

const refJson = (branch, sha) => ({ ref: `refs/heads/${branch}`, object: { type: 'commit', sha } })

const pullJson = (repo, pull) => ({
  ...pull,
  head: { ref: pull.head, sha: pull.mergedTip ?? pull.closedTip },
  merged_at: pull.mergedTip ? '2026-01-01T00:00:00Z' : null,
  base: { ref: pull.base },
  labels: pull.labels.map((name) => ({ name })),
  requested_reviewers: pull.reviewers.map((login) => ({ login })),
  html_url: `https://github.example/${repo.slug}/pull/${pull.number}`,
})

const pullOf = (repo, number) => repo.pulls[number - 1] ?? notFound()

async function fileList(repo, from, to) {
  const paths = await repo.changedPaths(to, await repo.mergeBase(from, to))
  return paths.map((filename) => ({ filename }))
}

/** GitHub closes a pull request whose branch is gone, or holds nothing that its base lacks. */
async function closeEmptyPulls(repo, lastTip) {
  for (const pull of repo.pulls.filter(({ state }) => state === 'open')) {
    const tip = await repo.tip(pull.head)
    if (!tip || (await repo.isAncestor(tip, pull.base)))
      Object.assign(pull, { state: 'closed', closedTip: tip ?? lastTip })
  }
}

async function createTree({ repo, body }) {
  if (body.tree.length > repo.largestTree)
    throw new Refusal(
      422,
      'Sorry, your request timed out. It’s likely that your input was too large to process.',
    )
  const changes = []
  for (const entry of body.tree) {
    allowOnly(entry, ['path', 'mode', 'type', 'sha', 'content'])
    if ('sha' in entry === 'content' in entry) {
      throw new Refusal(422, 'Must supply either tree.sha or tree.content')
    }
    const oid = 'sha' in entry ? entry.sha : await repo.objects.writeBlob(entry.content)
    changes.push({ ...entry, oid })
  }
  // GitHub takes a tree's hash here, and not a commit's.
  if (body.base_tree && (await repo.objects.commit(body.base_tree).catch(() => undefined)))
    throw new Refusal(422, 'base_tree is not a valid tree oid')
  return { sha: await repo.objects.writeTree(body.base_tree, changes) }
}

async function getTree({ repo, query }, sha) {
  const tree = []
  for (const { oid, ...entry } of await repo.objects.list(sha, query.recursive).catch(notFound)) {
    const size = entry.type === 'blob' ? (await repo.objects.blob(oid)).length : undefined
    tree.push({ ...entry, sha: oid, size })
  }
  const truncated = Boolean(query.recursive) && repo.truncated
  return { sha, truncated, tree: truncated ? tree.slice(0, 1) : tree }
}

async function createCommit({ repo, body }) {
  const author = body.author ?? { name: 'github-actions[bot]', email: 'bot@example.com' }
  // No two requests make the same commit, so a duplicate cannot hide behind an equal id.
  repo.clock = (repo.clock ?? 1_800_000_000) + 1
  const sha = await repo.objects.writeCommit({ ...body, ...author, time: repo.clock })
  return { sha, verification: { verified: !body.author && !body.committer } }
}

const RULES = {
  force: 'Cannot force-push to this branch',
  delete: 'Cannot delete this branch',
  create: 'Reference update failed',
}

function obeyRule(repo, branch, act) {
  if (repo.forbidden[branch]?.includes(act)) throw new Refusal(422, RULES[act])
}

async function updateRef({ repo, body }, branch) {
  const old = await repo.tip(branch)
  if (!old) throw new Refusal(422, 'Reference does not exist')
  if (repo.protections[branch]) throw new Refusal(...repo.protections[branch])
  if (body.force && !(await repo.isAncestor(old, body.sha))) obeyRule(repo, branch, 'force')
  if (!body.force && !(await repo.isAncestor(old, body.sha))) {
    throw new Refusal(422, 'Update is not a fast forward')
  }
  if (repo.objects.tip(branch) !== old) throw new Refusal(422, 'Update is not a fast forward')
  repo.objects.setTip(branch, body.sha)
  await closeEmptyPulls(repo)
  return refJson(branch, body.sha)
}

function createOtherRef(repo, { ref, sha }) {
  const name = /^refs\/(.+\/.+)/.exec(ref)?.[1]
  if (!name) throw new Refusal(422, 'Reference name is not valid')
  if (repo.refs[name]) throw new Refusal(422, 'Reference already exists')
  repo.refs[name] = sha
  return {}
}

/** GraphQL's `updateRefs`, for one branch. A refusal is a 200 with `errors`. */
export async function updateRefs(repos, { query, variables: { input } }) {
  try {
    if (!query.includes('updateRefs(input: $input)')) throw new Error('Unknown mutation')
    allowOnly(input, ['repositoryId', 'refUpdates'])
    const repo = repos.find(({ slug }) => `R_${slug}` === input.repositoryId) ?? notFound()
    if (!repo.writable || !repo.hasUpdateRefs)
      throw new Error('Resource not accessible by integration')
    const [update] = input.refUpdates
    allowOnly(update, ['name', 'beforeOid', 'afterOid', 'force'])
    const branch = update.name.replace('refs/heads/', '')
    if (repo.objects.tip(branch) !== update.beforeOid) throw new Error('Something went wrong')
    if (/^0{40}$/.test(update.afterOid)) await deleteBranch(repo, branch)
    else await updateRef({ repo, body: { sha: update.afterOid, force: update.force } }, branch)
    return { data: { updateRefs: { clientMutationId: null } } }
  } catch ({ message }) {
    return { data: { updateRefs: null }, errors: [{ message }] }
  }
}

export async function deleteBranch(repo, branch) {
  obeyRule(repo, branch, 'delete')
  const tip = repo.objects.tip(branch)
  repo.objects.setTip(branch, undefined)
  await closeEmptyPulls(repo, tip)
}

async function createPull({ repo, body }) {
  if (!repo.pullsAllowed) {
    throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.')
  }
  if (await repo.isAncestor(body.head, body.base)) {
    throw invalid(`No commits between ${body.base} and ${body.head}`)
  }
  if (repo.pulls.some(({ head, state }) => head === body.head && state === 'open')) {
    throw invalid(`A pull request already exists for acme:${body.head}.`)
  }
  checkBody(body)
  repo.pulls.push({
    ...body,
    number: repo.pulls.length + 1,
    state: 'open',
    labels: [],
    reviewers: [],
    events: [],
  })
  return pullJson(repo, repo.pulls.at(-1))
}

function checkBody({ body = '' }) {
  if (body.length > 65_536) throw invalid('body is too long (maximum is 65536 characters)')
}

async function compare({ repo }, base, head) {
  if (!(await repo.mergeBase(base, head).catch(notFound))) notFound()
  const known = (await repo.objects.history(base)).map(({ sha }) => sha)
  const commits = (await repo.objects.history(head, new Set(known)))
    .reverse()
    .map((commit) => ({ sha: commit.sha, commit: commitJson(commit) }))
  return {
    ahead_by: commits.length,
    commits,
    files: (await fileList(repo, base, head)).slice(0, 300),
  }
}

/** `METHOD path-pattern`, the keys that the request may have, and the handler. */
export const ROUTES = [
  [
    'GET ',
    [],
    ({ repo }) => ({
      default_branch: 'main',
      full_name: repo.slug,
      node_id: `R_${repo.slug}`,
      ...repo.facts,
    }),
  ],
  ['GET /releases/latest', [], ({ repo }) => repo.release ?? notFound()],
  [
    'GET /contributors',
    ['page', 'per_page'],
    ({ repo, query }) => (repo.contributors ? page(repo.contributors, query) : undefined),
  ],
  [
    'GET /commits',
    ['sha', 'path', 'page', 'per_page'],
    async ({ repo, query }) => {
      const touching = query.path && (await repo.git(['rev-list', query.sha, '--', query.path]))
      const all = await repo.objects.history(query.sha ?? 'main')
      const commits = all.filter(({ sha }) => !query.path || touching.includes(sha))
      return page(commits, query).map(({ author, committer, message }) => {
        const date = new Date(committer.timestamp * 1000).toISOString()
        return { commit: { author: { name: author.name }, committer: { date }, message } }
      })
    },
  ],
  [
    'GET /actions/workflows/([^/]+)/runs',
    ['branch', 'status', 'page', 'per_page'],
    ({ repo, query }, file) => {
      const runs = (repo.runs?.[file] ?? notFound()).map((run) => ({ head_branch: 'main', ...run }))
      const listed = runs.filter(({ head_branch }) => head_branch === (query.branch ?? head_branch))
      return { workflow_runs: [...page(listed, query)] }
    },
  ],
  ['GET /releases', [], ({ repo }) => repo.releases ?? []],
  [
    'GET /actions/runs/(\\d+)/jobs',
    ['page', 'per_page'],
    ({ repo }, id) => ({ jobs: repo.jobs[id] }),
  ],
  [
    'GET /git/ref/heads/(.+)',
    [],
    async ({ repo }, branch) => {
      const sha = await repo.tip(branch)
      if (!sha && !(await repo.tip())) throw new Refusal(409, 'Git Repository is empty.')
      return refJson(branch, sha ?? notFound())
    },
  ],
  [
    'GET /git/commits/(\\w+)',
    [],
    ({ repo }, sha) => repo.objects.commit(sha).then(commitJson, notFound),
  ],
  ['GET /git/trees/(\\w+)', ['recursive'], getTree],
  [
    'GET /git/blobs/(\\w+)',
    [],
    async ({ repo }, sha) => {
      const bytes = await repo.objects.blob(sha).catch(notFound)
      return {
        sha,
        encoding: 'base64',
        content: bytes.toString('base64').replace(/.{60}/g, '$&\n'),
      }
    },
  ],
  [
    'POST /git/blobs',
    ['content', 'encoding'],
    async ({ repo, body }) => ({
      sha: await repo.objects.writeBlob(Buffer.from(body.content, body.encoding)),
    }),
  ],
  ['POST /git/trees', ['base_tree', 'tree'], createTree],
  ['POST /git/commits', ['message', 'tree', 'parents', 'author', 'committer'], createCommit],
  [
    'POST /git/refs',
    ['ref', 'sha'],
    async ({ repo, body }) => {
      if (!body.ref.startsWith('refs/heads/')) return createOtherRef(repo, body)
      const branch = body.ref.slice('refs/heads/'.length)
      obeyRule(repo, branch, 'create')
      if (repo.objects.tip(branch)) throw new Refusal(422, 'Reference already exists')
      try {
        repo.objects.setTip(branch, body.sha)
      } catch {
        throw new Refusal(422, RULES.create)
      }
      return refJson(branch, body.sha)
    },
  ],
  ['PATCH /git/refs/heads/(.+)', ['sha', 'force'], updateRef],
  ['GET /git/ref/(.+)', [], ({ repo }, ref) => ({ object: { sha: repo.refs[ref] ?? notFound() } })],
  [
    'PATCH /git/refs/(.+)',
    ['sha', 'force'],
    async ({ repo, body }, ref) => {
      if (!repo.refs[ref]) throw new Refusal(422, 'Reference does not exist')
      if (!body.force && !(await repo.isAncestor(repo.refs[ref], body.sha)))
        throw new Refusal(422, 'Update is not a fast forward')
      repo.refs[ref] = body.sha
      return {}
    },
  ],
  ['GET /compare/(\\w+)\\.\\.\\.(\\w+)', [], compare],
  [
    'GET /pulls',
    ['state', 'head', 'per_page', 'page'],
    ({ repo, query }) => {
      const owner = repo.slug.split('/')[0]
      const wanted = (pull) =>
        pull.state === query.state && (!query.head || query.head === `${owner}:${pull.head}`)
      return page(repo.pulls.filter(wanted).reverse(), query).map((pull) => pullJson(repo, pull))
    },
  ],
  [
    'GET /issues/(\\d+)/events',
    ['page', 'per_page'],
    ({ repo, query }, number) => page(pullOf(repo, number).events, query),
  ],
  ['POST /pulls', ['title', 'body', 'head', 'base', 'draft'], createPull],
  [
    'PATCH /pulls/(\\d+)',
    ['title', 'body', 'state'],
    ({ repo, body }, number) => {
      checkBody(body)
      return pullJson(repo, Object.assign(pullOf(repo, number), body))
    },
  ],
  [
    'GET /pulls/(\\d+)/files',
    ['page', 'per_page'],
    async ({ repo, query }, number) => {
      const { base, head } = pullOf(repo, number)
      return page(await fileList(repo, base, head), query)
    },
  ],
  [
    'POST /issues/(\\d+)/labels',
    ['labels'],
    ({ repo, body }, number) => {
      const pull = pullOf(repo, number)
      for (const name of body.labels.filter((label) => !pull.labels.includes(label))) {
        pull.labels.push(name)
        pull.events.push({ event: 'labeled', label: { name } })
      }
      return pull.labels.map((name) => ({ name }))
    },
  ],
  [
    'POST /pulls/(\\d+)/requested_reviewers',
    ['reviewers', 'team_reviewers'],
    ({ repo, body }, number) => {
      const pull = pullOf(repo, number)
      for (const login of [...body.reviewers, ...(body.team_reviewers ?? [])]) {
        if (pull.reviewers.includes(login)) continue
        pull.reviewers.push(login)
        pull.events.push({ event: 'review_requested', requested_reviewer: { login } })
      }
      return pullJson(repo, pull)
    },
  ],
]
