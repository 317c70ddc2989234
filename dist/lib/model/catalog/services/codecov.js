// Codecov.
import { BADGEN, BRANCH, REPOSITORY, SHIELDS } from '../service.js';
export const codecovService = {
    hosts: ['codecov'],
    presets: {
        codecov: {
            shows: 'Coverage',
            alt: 'Coverage',
            href: 'https://codecov.io/gh/{repo}',
            shields: 'codecov/c/github/{repo}[/{branch}]',
            logo: 'codecov',
            native: 'https://codecov.io/gh/{repo}[/branch/{branch}]/graph/badge.svg',
            also: ['/codecov/c/gh/{repo}[/{branch}]', 'badgen.net/codecov[/c]/github/{repo}[/{branch}]'],
            alsoNative: ['gh', 'github'].flatMap((host) => [
                `codecov.io/${host}/{repo}[/branch/{branch}]/graph[s]/badge.svg`,
                `codecov.io/${host}/{repo}/coverage.svg?branch={branch}`,
            ]),
            source: 'codecov/codecov.service.js; codecov/codecov-api, graphs/urls.py',
        },
    },
    repositoryUrls: [
        `${BADGEN}/codecov/(?:c/)?github/${REPOSITORY}`,
        `${SHIELDS}/codecov/c/(?:github|gh)/${REPOSITORY}`,
        `(?:app\\.)?codecov\\.io/(?:gh|github)/${REPOSITORY}`,
    ],
    branchUrls: [
        `${BADGEN}/codecov/(?:c/)?github/[^/]+/[^/]+/${BRANCH}`,
        `${SHIELDS}/codecov/c/(?:github|gh)/[^/]+/[^/]+/${BRANCH}`,
        `(?:app\\.)?codecov\\.io/.*?/branch/(?<part>.+?)/graphs?/`,
    ],
    coverage: {
        name: 'Codecov',
        preset: 'codecov',
        urls: `(?:app\\.)?codecov\\.io/|(?:${SHIELDS}|${BADGEN})/codecov/`,
        mentions: /codecov/i,
        uploads: /^codecov\/codecov-action@|codecov\.io\/(?:bash|latest)|covr::codecov/,
    },
};
