import { allowOnly, Refusal, ROUTES, updateRefs } from './github-routes.js'
import { Repository } from './repository.js'
import { listen } from './server.js'

export const TOKEN = 'ghs_standInToken0123456789'

/**
 * A stand-in for GitHub on loopback. `intercept(call, index)` runs before each request. It may
 * change the world, or give a fault: `{ status, message, headers }`, 'drop', or one of the two that
 * strike after the request took effect, 'lose-reply' and 'cut-reply'.
 */
export async function standIn(test, files, { prefix = '' } = {}) {
  const repo = files instanceof Repository ? files : await Repository.create('acme/widget', files)
  const github = { repo, repos: [repo], calls: [], token: TOKEN, intercept: () => undefined }
  github.writes = () => github.calls.filter(({ method }) => method !== 'GET')

  const origin = await listen(test, async (request, response) => {
    const url = new URL(request.url, 'http://stand-in')
    const text = Buffer.concat(await request.toArray()).toString()
    const call = {
      method: request.method,
      path: decodeURIComponent(url.pathname),
      query: Object.fromEntries(url.searchParams),
      body: text ? JSON.parse(text) : {},
      authorization: request.headers.authorization,
    }
    const fault = await github.intercept(call, github.calls.push(call) - 1)
    if (fault === 'drop') return request.socket.destroy()
    const reply = fault?.status
      ? { ...fault, json: { message: fault.message } }
      : await answer(github, call, prefix)
    if (fault === 'lose-reply') return request.socket.destroy()

    const json = JSON.stringify(reply.json) ?? ''
    response.writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers })
    if (fault === 'cut-reply' && json) {
      response.write(json.slice(0, 1), () => request.socket.destroy())
    } else {
      response.end(json)
    }
  })
  return Object.assign(github, { url: origin + prefix, graphqlUrl: `${origin}/graphql` })
}

async function answer(github, call, prefix) {
  try {
    if (call.authorization?.split(' ')[1] !== github.token) {
      throw new Refusal(401, 'Bad credentials')
    }
    if (call.path === '/graphql')
      return { status: 200, json: await updateRefs(github.repos, call.body) }
    const [, slug, rest] = new RegExp(`^${prefix}/repos/([^/]+/[^/]+)(.*)`).exec(call.path) ?? []
    const moved = github.repos.find((each) => each.formerSlugs.includes(slug))
    if (moved) {
      const location = `${github.url}/repos/${moved.slug}${rest}`
      return { status: 301, headers: { location }, json: { message: 'Moved Permanently' } }
    }
    const repo = github.repos.find((each) => each.slug === slug)
    for (const [pattern, keys, handle] of repo ? ROUTES : []) {
      const match = new RegExp(`^${pattern}$`).exec(`${call.method} ${rest}`)
      if (!match) continue
      allowOnly({ ...call.query, ...call.body }, keys)
      if (call.method !== 'GET' && !repo.writable) {
        throw new Refusal(403, 'Resource not accessible by integration')
      }
      const json = await handle({ ...call, repo }, ...match.slice(1))
      const link = (number, rel) => `<https://elsewhere.example/?page=${number}>; rel="${rel}"`
      const headers = json?.lastPage
        ? {
            link: `${link(Number(call.query.page ?? 1) + 1, 'next')}, ${link(json.lastPage, 'last')}`,
          }
        : {}
      return {
        status: json === undefined ? 204 : call.method === 'POST' ? 201 : 200,
        json,
        headers,
      }
    }
    throw new Refusal(404, 'Not Found')
  } catch (error) {
    return { status: error.status ?? 400, json: { message: error.message, errors: error.errors } }
  }
}

/** An `intercept` that acts once, just before the first call that matches. */
export function before(pattern, act) {
  let done = false
  return async ({ method, path }) => {
    if (done || !pattern.test(`${method} ${path}`)) return undefined
    done = true
    const result = await act()
    return result?.status ? result : undefined
  }
}
