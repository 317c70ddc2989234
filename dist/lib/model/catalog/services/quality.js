export const qualityService = {
    hosts: [
        'codacy',
        'sonarcloud',
        'codeclimate',
        'scrutinizer-ci',
        'inch-ci',
        'styleci',
        'snyk',
        'coverity',
    ],
    presets: {
        codacy: {
            shows: 'Codacy’s grade, by the project’s id',
            alt: 'Code quality',
            name: 'given',
            shields: 'codacy/grade/{name}[/{branch}]',
            native: 'https://app.codacy.com/project/badge/Grade/{name}?branch={branch}',
            alsoNative: ['api.codacy.com/project/badge/Grade/{name}?branch={branch}'],
            source: 'codacy/codacy-grade.service.js; Codacy Docs, “Adding a Codacy badge”',
        },
        sonarcloud: {
            shows: 'SonarCloud’s quality gate, by the project’s key',
            alt: 'Quality gate',
            name: 'given',
            href: 'https://sonarcloud.io/summary/new_code?id={name}',
            shields: 'sonar/quality_gate/{name}?server=https%3A%2F%2Fsonarcloud.io',
            native: 'https://sonarcloud.io/api/project_badges/measure?project={name}&metric=alert_status',
            source: 'sonar/sonar-quality-gate.service.js; its own URL as READMEs use it',
        },
    },
    badges: [
        'results.pre-commit.ci/(badge|latest)/github/{repo}[/{branch}]',
        '[app.]codacy.com/gh/{repo}/**',
        '(api|app).codacy.com/project/**',
        'codefactor.io/repository/github/{repo}/**',
        'app.fossa.(com|io)/[api/]projects/git%2Bgithub.com%2F{repo}',
        'shepherd.dev/github/{repo}/**',
    ],
};
export const scrutinizerService = {
    badges: [
        'scrutinizer-ci.com/g/{repo}/(build-status|code-structure)/{branch:*}/**',
        'scrutinizer-ci.com/g/{repo}/**?b={branch}',
        '/scrutinizer/[(quality|coverage|build)/]g/{repo}[/{branch}]',
    ],
    analyser: { name: 'Scrutinizer', formerFiles: ['.scrutinizer.yml'] },
};
export const styleciService = {
    badges: ['[github.]styleci.io/repos/**'],
    analyser: { name: 'StyleCI', formerFiles: ['.styleci.yml'] },
};
