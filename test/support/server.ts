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
