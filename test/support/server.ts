import http from 'node:http'

/** An HTTP server on loopback that closes when `test` (a test's context) ends. */
export async function listen(test, handler) {
  const server = http.createServer(handler)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  test.onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}

/** Serves `routes[path]`: a body, a status, or a handler. `requests` lists what was asked for. */
export async function serve(test, routes) {
  const requests = []
  const url = await listen(test, (request, response) => {
    requests.push(request)
    const route = routes[request.url] ?? 404
    if (typeof route === 'function') route(request, response)
    else if (typeof route === 'number') response.writeHead(route).end()
    else response.end(route)
  })
  return { url, routes, requests }
}

export function badgeSvg(label, message) {
  return `<svg xmlns="http://www.w3.org/2000/svg">\n<title>${label}: ${message}</title><text>${label}</text><text>${message}</text></svg>`
}
