// Plays a workflow that `add --ci` has edited: its conditions, its uploads and downloads, and our step.
import path from 'node:path'
import picomatch from 'picomatch'
import { parse } from 'yaml'
import { writeFiles } from './folder.js'
import { runBundledAction } from './runner.js'

/** GitHub's expressions are JavaScript's, as far as these workflows use them. */
function evaluate(expression, context) {
  const code = expression.replace(/^\$\{\{|\}\}$/g, '').replace(/\.(\w+-\w+)/g, '["$1"]')
  return new Function(...Object.keys(context), `return ${code}`)(...Object.values(context))
}

/** `legs` has the files that each leg of the test job wrote. Nothing when our job is skipped. */
export async function playCi(github, legs, { ref = 'main', isFork = false } = {}) {
  const { jobs } = parse(await github.repo.file('.github/workflows/ci.yml'))
  const { test, 'readme-assets': ours } = jobs
  const repository = { default_branch: 'main', fork: isFork }
  const context = { cancelled: () => false, github: { ref_name: ref, event: { repository } } }
  if (!evaluate(ours.if, context)) return undefined

  const upload = test.steps.at(-1)
  const isUploaded = picomatch(upload.with.path.trim().split('\n'), { dot: true })
  const artifacts = legs.flatMap((files, index) => {
    const strategy = { 'job-index': index, 'job-total': legs.length }
    const name = upload.with.name.replace(/\$\{\{.*?\}\}/g, (each) => evaluate(each, { strategy }))
    const uploaded = Object.entries(files).filter(([file]) => isUploaded(file))
    return evaluate(upload.if, context) && uploaded.length > 0
      ? [[name, Object.fromEntries(uploaded)]]
      : []
  })

  const [, download, publish] = ours.steps
  const workspace = await github.repo.clone()
  const wanted = artifacts.filter(([name]) => picomatch.isMatch(name, download.with.pattern))
  for (const [name, files] of wanted)
    writeFiles(path.join(workspace, download.with.path, wanted.length > 1 ? name : ''), files)
  return runBundledAction(github, publish.with, { workspace, event: 'push' })
}
