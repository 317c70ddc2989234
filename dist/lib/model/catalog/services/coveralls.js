export const coverallsService = {
    hosts: ['coveralls'],
    presets: {
        coveralls: {
            shows: 'Coverage',
            alt: 'Coverage',
            href: 'https://coveralls.io/github/{repo}?branch={branch}',
            shields: 'coverallsCoverage/github/{repo}?branch={branch}',
            native: 'https://coveralls.io/repos/github/{repo}/badge.svg?branch={branch}',
            also: [
                '/coveralls/github/{repo}[/{branch}]',
                '/coveralls/github/{repo}?branch={branch}',
                '/coveralls/{repo}',
                'badgen.net/coveralls/c/github/{repo}[/{branch}]',
            ],
            alsoNative: [
                'coveralls.io/repos/{repo}/badge.svg?branch={branch}',
                'coveralls.io/repos/{repo}/badge.svg?branch={branch}&service=github',
            ],
            source: 'coveralls/coveralls.service.js; its own URL as badgen fetches it',
        },
    },
    badges: [
        'coveralls.io/repos/(bitbucket|gitlab)/**',
        'coveralls.io/repos/[github/]{repo}/**',
        '/coveralls[Coverage]/(bitbucket|gitlab)/**',
        '/coveralls[Coverage]/[github/]{repo}[/{branch}]',
        'coveralls.io',
        '/coveralls[Coverage]/**',
        'badgen.net/coveralls/**',
    ],
    pages: ['coveralls.io/r/{repo}/**'],
    coverage: {
        name: 'Coveralls',
        preset: 'coveralls',
        // dotnet-releaser uploads to Coveralls by itself, as its README says.
        mentions: /[cg]overalls|dotnet-releaser/i,
        uploads: /^(?:coverallsapp\/github-action|shogo82148\/actions-goveralls)@|^COVERALLS_REPO_TOKEN$|\bcoveralls(?:\.github| --service)/,
    },
};
