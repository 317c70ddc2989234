export const dependenciesService = {
    hosts: ['david-dm', 'gemnasium', 'versioneye'],
    presets: {
        dependencies: {
            shows: 'Whether dependencies are up to date, by Libraries.io',
            alt: 'Dependencies',
            href: 'https://libraries.io/github/{repo}',
            shields: 'librariesio/github/{repo}',
            source: 'librariesio/librariesio-dependencies.service.js',
        },
    },
};
