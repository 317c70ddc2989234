// A badge for a workflow that the repository does not have.

import { repositoryNamed, withoutScheme } from '../../../model/catalog/lookup.js'
import { isWorkflowFile, workflowNamed } from '../../../model/catalog/services/github.js'
import { quote } from '../../../platform/text/problem.js'
import { exactly, suggest } from '../../../platform/text/suggest.js'
import { foreignRepository } from '../foreign-repository.js'
import type { Rule } from '../rule.js'

// GitHub runs these two with no file.
const BUILT_IN = /^(?:CodeQL|pages-build-deployment)$/

export const missingWorkflow: Rule = {
  code: 'doctor/missing-workflow',
  description: 'The badge’s workflow is not in .github/workflows.',
  isFatal: true,

  async check({ urls, prominent }, page) {
    const { workflows } = page.repositoryFiles
    for (const url of urls) {
      const workflow = workflowNamed(withoutScheme(url))
      if (!workflow || BUILT_IN.test(workflow) || (await foreignRepository(url, page))) continue
      // Further down, a page may list other projects, so there the badge has to name this one.
      const namesThis =
        repositoryNamed(withoutScheme(url)) && (await page.repositoryFiles.repository())
      if (!prominent && !namesThis) continue
      if (await workflows.find(exactly(workflow, isWorkflowFile(workflow) ? '' : 'i'))) continue
      const files = await workflows.files()
      return `There is no workflow ${quote(workflow)} in .github/workflows. ${files.length > 0 ? suggest(workflow, files) : 'Remove the badge.'}`
    }
    return undefined
  },
}
