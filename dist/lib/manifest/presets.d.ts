/** A name that the repository's own files can give. */
export type NameKind = 'npm' | 'pypi' | 'crates' | 'go' | 'nuget' | 'maven' | 'workflow' | 'license';
export interface PresetInput {
    name: string;
    /** OWNER/NAME, and its page. Both are '' for a preset that needs no repository. */
    slug: string;
    url: string;
    branch?: string | undefined;
    label?: string | undefined;
    message?: string | undefined;
    color?: string | undefined;
}
interface Hosted {
    alt: string;
    href?: string;
    /** After https://img.shields.io/ */
    route: string;
    query?: Record<string, string | undefined>;
}
interface Preset {
    /** Where its `name` comes from when none is given. */
    name?: NameKind | 'repository';
    needsRepository?: true;
    takesBranch?: true;
    describe(input: PresetInput): Hosted;
}
declare const TABLE: {
    workflow: {
        name: "workflow";
        needsRepository: true;
        takesBranch: true;
        describe({ name, slug, url, branch }: PresetInput): {
            alt: string;
            href: string;
            route: string;
            query: {
                branch: string | undefined;
                logo: string;
            };
        };
    };
    release: {
        needsRepository: true;
        describe: ({ slug, url }: PresetInput) => {
            alt: string;
            href: string;
            route: string;
            query: {
                logo: string;
            };
        };
    };
    license: {
        needsRepository: true;
        name: "license";
        describe: ({ slug, url, name }: PresetInput) => {
            alt: string;
            href: string;
            route: string;
        };
    };
    npm: {
        name: "npm";
        describe: ({ name }: PresetInput) => {
            alt: string;
            href: string;
            route: string;
            query: {
                logo: string;
            };
        };
    };
    'npm-downloads': {
        name: "npm";
        describe: ({ name }: PresetInput) => {
            alt: string;
            href: string;
            route: string;
            query: {
                logo: string;
            };
        };
    };
    pypi: {
        name: "pypi";
        describe: ({ name }: PresetInput) => {
            alt: string;
            href: string;
            route: string;
            query: {
                logo: string;
            };
        };
    };
    crates: {
        name: "crates";
        describe: ({ name }: PresetInput) => {
            alt: string;
            href: string;
            route: string;
            query: {
                logo: string;
            };
        };
    };
    'go-reference': {
        name: "go";
        describe: ({ name }: PresetInput) => {
            alt: string;
            href: string;
            route: string;
            query: {
                logo: string;
            };
        };
    };
    nuget: {
        name: "nuget";
        describe: ({ name }: PresetInput) => {
            alt: string;
            href: string;
            route: string;
            query: {
                logo: string;
            };
        };
    };
    maven: {
        name: "maven";
        describe({ name }: PresetInput): {
            alt: string;
            href: string;
            route: string;
            query: {
                logo: string;
            };
        };
    };
    docker: {
        name: "repository";
        describe({ name }: PresetInput): {
            alt: string;
            href: string;
            route: string;
            query: {
                logo: string;
            };
        };
    };
    codecov: {
        needsRepository: true;
        takesBranch: true;
        describe: ({ slug, branch }: PresetInput) => {
            alt: string;
            href: string;
            route: string;
            query: {
                logo: string;
            };
        };
    };
    static: {
        describe({ label, message, color }: PresetInput): {
            alt: string;
            route: string;
            query: {
                label: string | undefined;
                color: undefined;
            };
        };
    };
};
export type PresetName = keyof typeof TABLE;
export declare const PRESETS: Record<PresetName, Preset>;
export declare const PRESET_NAMES: PresetName[];
export {};
