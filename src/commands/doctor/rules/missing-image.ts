// An image whose file the repository does not have.

import { workflowIn } from '../../../model/catalog/workflow-urls.js'
import { missingImage as missingFile } from '../../../model/page/local-image.js'
import type { Rule } from '../rule.js'

export const missingImage: Rule = {
  code: 'doctor/missing-image',
  description: 'The image’s file is not in the repository.',
  remedy: 'Add the image, or correct its path and its letter case.',
  isFatal: true,

  async check({ urls, generated }, { document, workspace, origin }) {
    // `../../actions/workflows/…` leads to one of GitHub's own pages, and to no file.
    for (const url of generated ? [] : urls.filter((each) => !workflowIn(each))) {
      const message = await missingFile(url, document.name, workspace)
      if (message && !origin.mayLackFiles()) return message
    }
    return undefined
  },
}
