// A drawn workflow status that nothing redraws when the workflow ends.

import { statusAdvice } from '../../editor/status-trigger.js'
import type { Rule } from '../rule.js'

export const lateStatus: Rule = {
  code: 'doctor/late-status',
  description:
    'A workflow’s status is drawn, and no workflow runs readme-assets when that one ends (`workflow_run`). This is a warning.',
  remedy: 'Add the `workflow_run` trigger that the message prints to the workflow that writes.',
  needs: 'package-files',
  examples: [
    {
      isManifest: true,
      text: '- preset: workflow\n  draw: true',
    },
  ],

  async examine({ project, repository, isFirst }) {
    const values = [...(project?.manifest.values ?? [])]
    const [name] = values.find(([, { github }]) => github === 'workflow') ?? []
    if (!project || !name || !isFirst) return []
    const reason = statusAdvice(project.manifest.values.values(), await repository.workflows.all())
    return reason
      ? [{ place: project.manifest.locate(['values', name], 'key'), reason, isWarning: true }]
      : []
  },
}
