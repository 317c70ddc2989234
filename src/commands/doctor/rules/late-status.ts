// A drawn workflow status that nothing redraws when the workflow ends.

import { statusAdvice } from '../../editor/status-trigger.js'
import type { Rule } from '../rule.js'

export const lateStatus: Rule = {
  code: 'doctor/late-status',
  description:
    'A workflow’s status is drawn, and no workflow runs readme-assets when that one ends (`workflow_run`). This is a warning.',
  remedy: 'Add the `workflow_run` trigger that the message prints to the workflow that writes.',
  severity: 'warning',
  needs: 'package-files',

  async checkProject({ project, repositoryFiles }) {
    const values = [...(project?.manifest.values ?? [])]
    const [name] = values.find(([, { github }]) => github === 'workflow') ?? []
    if (!project || !name) return []
    const message = statusAdvice(
      project.manifest.values.values(),
      await repositoryFiles.workflows.all(),
    )
    return message ? [{ place: project.manifest.locate(['values', name], 'key'), message }] : []
  },
}
