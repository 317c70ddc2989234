// Azure Pipelines. Its badge goes by a pipeline's id, so it has no preset.
import { SHIELDS } from '../service.js';
export const azureService = {
    hosts: ['dev.azure', 'visualstudio'],
    presets: {},
    ci: {
        name: 'Azure Pipelines',
        badges: `(?:dev\\.azure|[\\w-]+\\.visualstudio)\\.com/.*_apis/(?:public/)?build/|${SHIELDS}/azure-devops/build/`,
        pages: '(?:dev\\.azure|[\\w-]+\\.visualstudio)\\.com/',
        files: /azure|vsts|pipelines/i,
        formerFiles: [
            'azure-pipelines.yml',
            '.azure-pipelines.yml',
            '.azure-pipelines',
            '.vsts-ci.yml',
        ],
    },
};
