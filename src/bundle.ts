// The entry of the one bundle behind the Action and the CLI. ncc gives each dynamic import a chunk
// of its own, so the two share every module and each loads only what it uses.

export async function action(): Promise<void> {
  await (await import('./action/main.js')).main()
}

export async function cli(): Promise<void> {
  await (await import('./cli/main.js')).main()
}
