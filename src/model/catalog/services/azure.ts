// Azure Pipelines. Its badge goes by a pipeline's id, so it has no preset.
import type { Service } from '../service.js'

export const azureService = {
  hosts: ['dev.azure', 'visualstudio'],
  presets: {},
  badges: ['(dev.azure|*.visualstudio).com/**/_apis/[public/]build/**', '/azure-devops/build/**'],
  pages: ['dev.azure.com', 'visualstudio.com'],
  ci: {
    name: 'Azure Pipelines',
    files: /azure|vsts|pipelines/i,
    formerFiles: [
      'azure-pipelines.yml',
      '.azure-pipelines.yml',
      '.azure-pipelines',
      '.vsts-ci.yml',
    ],
  },
} satisfies Service
