// CircleCI.
import { onShields, REPOSITORY, SHIELDS } from '../service.js';
export const circleciService = {
    hosts: ['circleci'],
    presets: {
        circleci: {
            shows: 'A build',
            alt: 'Build status',
            href: 'https://circleci.com/gh/{repo}',
            shields: 'circleci/build/github/{repo}[/{branch}]',
            native: 'https://circleci.com/gh/{repo}[/tree/{branch}].svg?style=shield',
            also: ['/circleci/build/gh/{repo}[/{branch}]', '/circleci/project/github/{repo}[/{branch}]'],
            source: 'circleci/circleci.service.js; CircleCI Docs, “Adding status badges”',
        },
    },
    repositoryUrls: [
        `${SHIELDS}/circleci/build/(?:github|gh)/${REPOSITORY}`,
        `circleci\\.com/gh/${REPOSITORY}`,
    ],
    retired: [{ pattern: onShields('circleci/token'), subject: 'The route `/circleci/token`' }],
};
