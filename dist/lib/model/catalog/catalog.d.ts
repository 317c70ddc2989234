import type { Preset, Service } from './service.js';
declare const LIST: readonly [{
    presets: {
        workflow: {
            shows: string;
            alt: string;
            name: string;
            form: {
                pattern: string;
                write: (workflow: string) => string;
            };
            href: string;
            shields: string;
            logo: string;
            native: ({ name }: import("./service.js").UrlFields) => string;
            also: string[];
            alsoNative: string[];
            draw: {
                label: string;
                message: string;
                permission: string;
            };
            source: string;
        };
        release: {
            shows: string;
            alt: string;
            href: ({ prerelease }: import("./service.js").UrlFields) => "{url}/releases" | "{url}/releases/latest";
            shields: string;
            logo: string;
            also: string[];
            draw: {
                label: string;
                message: string;
            };
            source: string;
        };
        tag: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            also: string[];
            source: string;
        };
        license: {
            shows: string;
            alt: string;
            name: string;
            href: ({ name }: import("./service.js").UrlFields) => string;
            shields: string;
            also: string[];
            draw: {
                label: string;
                message: string;
            };
            source: string;
        };
        stars: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            also: string[];
            draw: {
                permission?: string | undefined;
                label: string;
                message: string;
            };
            source: string;
        };
        forks: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            also: string[];
            draw: {
                permission?: string | undefined;
                label: string;
                message: string;
            };
            source: string;
        };
        issues: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            also: string[];
            draw: {
                permission?: string | undefined;
                label: string;
                message: string;
            };
            source: string;
        };
        pulls: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            also: string[];
            draw: {
                permission?: string | undefined;
                label: string;
                message: string;
            };
            source: string;
        };
        contributors: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            also: string[];
            draw: {
                permission?: string | undefined;
                label: string;
                message: string;
            };
            source: string;
        };
        'last-commit': {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            also: string[];
            draw: {
                label: string;
                message: string;
            };
            source: string;
        };
        'release-downloads': {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            source: string;
        };
        sponsors: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            source: string;
        };
    };
    badges: string[];
    pages: string[];
}, {
    presets: {
        coverage: {
            shows: string;
            alt: string;
            draw: {
                label: string;
                message: string;
                steps: {
                    0: string;
                    50: string;
                    65: string;
                    80: string;
                    90: string;
                };
            };
        };
        tests: {
            shows: string;
            alt: string;
            draw: {
                label: string;
                message: string;
            };
        };
        version: {
            shows: string;
            alt: string;
            draw: {
                label: string;
                message: string;
            };
        };
        toolchain: {
            shows: string;
            alt: string;
            draw: {
                label: string;
                message: string;
            };
        };
    };
}, {
    hosts: string[];
    presets: {
        npm: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof import("../../core/urls.js").encodeNamePath;
            };
            href: string;
        };
        'npm-downloads': {
            shows: string;
            alt: string;
            periods: {
                month: string;
                week: string;
                year: string;
                total: string;
            };
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof import("../../core/urls.js").encodeNamePath;
            };
            href: string;
        };
        'npm-license': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof import("../../core/urls.js").encodeNamePath;
            };
            href: string;
        };
        node: {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof import("../../core/urls.js").encodeNamePath;
            };
            href: string;
        };
        'bundle-size': {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof import("../../core/urls.js").encodeNamePath;
            };
        };
        'npm-card': {
            shows: string;
            alt: string;
            native: string;
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof import("../../core/urls.js").encodeNamePath;
            };
            href: string;
        };
    };
    badges: string[];
    pages: string[];
    packageName: string;
}, {
    hosts: string[];
    presets: {
        pypi: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'pypi-downloads': {
            shows: string;
            alt: string;
            periods: {
                month: string;
                week: string;
                day: string;
            };
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'pypi-license': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        python: {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        pepy: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
            name: string;
        };
    };
    badges: string[];
    pages: string[];
    packageName: string;
}, {
    hosts: string[];
    presets: {
        crates: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'crates-downloads': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'crates-license': {
            shows: string;
            alt: string;
            shields: string;
            source: string;
            name: string;
            href: string;
        };
        'docs-rs': {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            also: string[];
            source: string;
            name: string;
        };
    };
    badges: string[];
    pages: string[];
    packageName: string;
}, {
    hosts: string[];
    presets: {
        'go-reference': {
            shows: string;
            alt: string;
            name: string;
            form: {
                pattern: string;
                write: typeof import("../../core/urls.js").encodeNamePath;
            };
            href: string;
            shields: string;
            logo: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
    };
    badges: string[];
    pages: string[];
}, {
    presets: {
        nuget: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            name: string;
            href: string;
            source: string;
        };
        'nuget-prerelease': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            name: string;
            href: string;
            source: string;
        };
        'nuget-downloads': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            name: string;
            href: string;
            source: string;
        };
    };
    badges: string[];
    packageName: string;
}, {
    hosts: string[];
    presets: {
        maven: {
            shows: string;
            alt: string;
            name: string;
            form: {
                read: (path: string) => string;
                pattern: string;
                write(name: string): string;
            };
            href: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
        };
    };
}, {
    hosts: string[];
    presets: {
        packagist: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            form: import("./service.js").NameForm;
            href: string;
        };
        'packagist-downloads': {
            shows: string;
            alt: string;
            periods: {
                total: string;
                month: string;
                day: string;
            };
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: import("./service.js").NameForm;
            href: string;
        };
        'packagist-license': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: import("./service.js").NameForm;
            href: string;
        };
        php: {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: import("./service.js").NameForm;
            href: string;
        };
    };
    badges: string[];
    packageName: string;
}, {
    presets: {
        gem: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'gem-downloads': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
    };
    badges: string[];
    packageName: string;
}, {
    presets: {
        pub: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'pub-points': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
    };
    badges: string[];
    packageName: string;
}, {
    presets: {
        conda: {
            shows: string;
            alt: string;
            name: string;
            form: import("./service.js").NameForm;
            href: string;
            shields: string;
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    packageName: string;
}, {
    badges: string[];
    pages: string[];
    packageName: string;
}, {
    hosts: string[];
    presets: {
        cran: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            native: string;
            source: string;
        };
        repology: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            native: string;
            source: string;
        };
    };
}, {
    presets: {
        docker: {
            shows: string;
            alt: string;
            name: string;
            form: {
                write: (name: string) => string;
                read: (path: string) => string;
                pattern: string;
            };
            href: ({ name }: import("./service.js").UrlFields) => string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    packageName: string;
}, {
    hosts: string[];
    presets: {
        codecov: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            logo: string;
            native: string;
            also: string[];
            alsoNative: string[];
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    coverage: {
        name: string;
        preset: string;
        mentions: RegExp;
        uploads: RegExp;
    };
}, {
    hosts: string[];
    presets: {
        coveralls: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            also: string[];
            alsoNative: string[];
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    coverage: {
        name: string;
        preset: string;
        mentions: RegExp;
        uploads: RegExp;
    };
}, {
    hosts: string[];
    presets: {
        travis: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    ci: {
        name: string;
        files: RegExp;
        needsFile: true;
    };
}, {
    badges: string[];
    ci: {
        needsFile: false;
        name: string;
        files: RegExp;
    };
}, {
    hosts: string[];
    presets: {
        circleci: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            encodesBranch: true;
            also: string[];
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    ci: {
        name: string;
        files: RegExp;
        needsFile: true;
    };
}, {
    hosts: string[];
    presets: {
        appveyor: {
            shows: string;
            alt: string;
            name: string;
            form: import("./service.js").NameForm;
            href: string;
            shields: string;
            also: string[];
            source: string;
        };
        'appveyor-id': {
            shows: string;
            alt: string;
            name: string;
            native: string;
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    ci: {
        name: string;
        files: RegExp;
        formerFiles: string[];
    };
}, {
    hosts: string[];
    presets: {};
    badges: string[];
    pages: string[];
    ci: {
        name: string;
        files: RegExp;
        formerFiles: string[];
    };
}, {
    presets: {
        readthedocs: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    branchIsVersion: true;
}, {
    hosts: string[];
    presets: {
        scorecard: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
        'best-practices': {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
    };
    pages: string[];
}, {
    hosts: string[];
    presets: {
        codacy: {
            shows: string;
            alt: string;
            name: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
        sonarcloud: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            native: string;
            source: string;
        };
    };
    badges: string[];
}, {
    badges: string[];
    analyser: {
        name: string;
        formerFiles: string[];
    };
}, {
    badges: string[];
    analyser: {
        name: string;
        formerFiles: string[];
    };
}, {
    hosts: string[];
    presets: {
        dependencies: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            source: string;
        };
    };
}, {
    hosts: string[];
    presets: {
        discord: {
            shows: string;
            alt: string;
            name: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
        gitter: {
            shows: string;
            alt: string;
            name: string;
            form: import("./service.js").NameForm;
            href: string;
            shields: string;
            native: string;
            source: string;
        };
        x: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            style: "social";
            source: string;
        };
        backers: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            native: string;
            source: string;
        };
        awesome: {
            shows: string;
            alt: string;
            native: string;
            source: string;
        };
    };
    badges: string[];
}, {
    hosts: string[];
    presets: {
        endpoint: {
            shows: string;
            alt: string;
            name: string;
            shields: string;
            source: string;
        };
        static: {
            shows: string;
            alt: string;
            shields: string;
            source: string;
        };
    };
}];
type NamesIn<Each> = Each extends {
    presets: infer Presets;
} ? keyof Presets : never;
export type PresetName = NamesIn<(typeof LIST)[number]>;
export declare const SERVICES: readonly Service[];
export declare const PRESETS: Record<PresetName, Preset>;
export declare const PRESET_NAMES: PresetName[];
/** Whether any of its URLs has a place for the field. */
export declare function takesField({ shields, native, href, alsoNative }: Preset, field: 'branch' | 'repo'): boolean;
export declare function isAlwaysDrawn({ shields, native }: Preset): boolean;
export declare function isBadgeHost(host: string): boolean;
export {};
