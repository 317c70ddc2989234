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
    badges: [
        '[app.]codecov.io/(gh|github)/{repo}/branch/{branch}/graph[s]/*',
        '[app.]codecov.io/(gh|github)/{repo}/**',
        'codecov.io',
        '/codecov/**',
        'badgen.net/codecov/**',
    ],
    pages: [
        '[app.]codecov.io/(gh|github)/{repo}/(branch|tree)/{branch:*}/**',
        '[app.]codecov.io/(gh|github)/{repo}/**',
    ],
    coverage: {
        name: 'Codecov',
        preset: 'codecov',
        // Not `rootOfCodeCoverage`.
        mentions: /codecov([^e]|$)/i,
        uploads: /^codecov\/codecov-action@|codecov\.io\/(?:bash|latest)|covr::codecov/,
    },
};
