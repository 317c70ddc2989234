import fs from 'node:fs'
import path from 'node:path'
import { resolveRef } from 'isomorphic-git'
import { parse } from 'yaml'
import { runAction as runSource } from '../../src/action/main.js'
import { folder, ROOT, read } from './folder.js'
import { launch } from './process.js'

export const ACTION = parse(read(ROOT, 'action.yml'))

/**
 * Runs the Action's source in this process. With no `workspace`, it checks out main first. `github`
 * is a stand-in, or nothing for a run that has no API to call.
 */
export async function runAction(github, inputs = {}, options = {}) {
  const { workspace, env, given } = await prepareJob(github, inputs, options)
  const result = { log: '', commands: [], outputs: {}, summary: '', workspace }
  const print = (text) => {
    result.log += `${text}\n`
  }
  const code = await runSource({
    env,
    print,
    input: (name) => given[name]?.trim() ?? '',
    setOutput(name, value) {
      result.outputs[name] = String(value)
    },
    annotate(name, message, { title, file, startLine, endLine }) {
      print(message)
      const [line, last] = [startLine, endLine].map((number) => number && String(number))
      result.commands.push({ name, message, title, file, line, endLine: last })
    },
    async writeSummary(markdown) {
      result.summary += markdown
    },
  })
  return withAnnotations({ ...result, code })
}

/** The same, but it starts the bundle as the runner does, and reads what the runner would. */
export async function runBundledAction(github, inputs = {}, options = {}) {
  const { workspace, env, given } = await prepareJob(github, inputs, options)
  const runner = folder({ output: '', summary: '' })
  const { code, stdout, stderr } = await launch(path.join(ROOT, ACTION.runs.main), [], {
    cwd: workspace,
    env: {
      ...Object.fromEntries(
        Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
      ),
      GITHUB_OUTPUT: path.join(runner, 'output'),
      GITHUB_STEP_SUMMARY: path.join(runner, 'summary'),
      ...env,
    },
  })
  const log = stdout + stderr
  const outputs = [...read(runner, 'output').matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm)]
  return withAnnotations({
    code,
    log,
    commands: commandsIn(log),
    outputs: Object.fromEntries(outputs.map(([, name, , value]) => [name, value])),
    summary: read(runner, 'summary'),
    workspace,
  })
}

async function prepareJob(github, inputs, { workspace, event = 'schedule', payload, env }) {
  const dir = workspace ?? (await github.repo.clone())
  const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? ''])
  const all = { ...Object.fromEntries(defaults), token: github?.token ?? '', ...inputs }
  return {
    workspace: dir,
    given: Object.fromEntries(Object.entries(all).map(([name, value]) => [name, String(value)])),
    env: {
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: dir,
      GITHUB_EVENT_PATH: payload
        ? path.join(folder({ event: JSON.stringify(payload) }), 'event')
        : '',
      GITHUB_EVENT_NAME: event,
      GITHUB_REPOSITORY: 'acme/widget',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_SHA: fs.existsSync(path.join(dir, '.git'))
        ? await resolveRef({ fs, dir, ref: 'HEAD' })
        : '',
      GITHUB_SERVER_URL: 'https://github.example',
      GITHUB_API_URL: github?.url ?? 'no-api:',
      GITHUB_GRAPHQL_URL: github?.graphqlUrl ?? '',
      ...env,
    },
  }
}

function withAnnotations(result) {
  const named = (level) => result.commands.filter(({ name }) => name === level)
  return { ...result, errors: named('error'), warnings: named('warning') }
}

/** Every line that the runner would obey. */
export function commandsIn(log) {
  const unescaped = (text) => text.replace(/%(0A|0D|25|2C|3A)/g, decodeURIComponent)
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = '', message = ''] =
      /^\s*::([\w-]+) ?(.*?)::(.*)/.exec(line) ?? /##\[([\w-]+)/.exec(line) ?? []
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split('=').map(unescaped))
    return name ? [{ ...Object.fromEntries(pairs), name, message: unescaped(message) }] : []
  })
}

export function pullRequestEvent(
  branch,
  { number = 1, from = 'acme/widget', event = 'pull_request' } = {},
) {
  return {
    event,
    payload: { pull_request: { number, head: { ref: branch, repo: { full_name: from } } } },
    env: { GITHUB_REF: `refs/pull/${number}/merge` },
  }
}
