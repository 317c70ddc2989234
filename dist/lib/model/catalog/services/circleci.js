// CircleCI.
import { BADGEN, BRANCH, REPOSITORY, SHIELDS } from '../service.js';
const SHIELDS_ROUTES = '(?:build|project)/(?:github/|gh/|(?!github/|gh/|bitbucket/|bb/))';
export const circleciService = {
    hosts: ['circleci'],
    presets: {
        circleci: {
            shows: 'A build',
            alt: 'Build status',
            href: 'https://circleci.com/gh/{repo}',
            shields: 'circleci/build/github/{repo}[/{branch}]',
            native: 'https://circleci.com/gh/{repo}[/tree/{branch}].svg?style=shield',
            encodesBranch: true,
            also: ['/circleci/build/gh/{repo}[/{branch}]', '/circleci/project/github/{repo}[/{branch}]'],
            source: 'circleci/circleci.service.js; CircleCI Docs, “Adding status badges”',
        },
    },
    repositoryUrls: [
        `${SHIELDS}/circleci/${SHIELDS_ROUTES}${REPOSITORY}`,
        `(?:dl\\.|app\\.)?circleci\\.com/(?:status-badge/\\w+/|pipelines/)?(?:gh|github)/(?!.*/workflows/)${REPOSITORY}`,
    ],
    branchUrls: [
        `${SHIELDS}/circleci/${SHIELDS_ROUTES}[^/]+/[^/]+/${BRANCH}`,
        `(?:dl\\.)?circleci\\.com/.*?/tree/${BRANCH}`,
    ],
    ci: {
        name: 'CircleCI',
        badges: `(?:dl\\.)?circleci\\.com/(?:gh|status-badge/img)/|${SHIELDS}/circleci/|${BADGEN}/circleci/`,
        pages: '(?:\\w+\\.)?circleci\\.com/',
        files: /^(?:\.circleci|circle\.yml)$/,
        needsFile: true,
    },
};
