/** The workflow that a badge or a link names. */
export interface WorkflowRef {
    /** Its file, or in the older URLs its `name`. */
    name: string;
    /** The URL is of the older kind, which finds a workflow by its `name`. */
    isByName: boolean;
    /** For one that GitHub runs with no file: the path that its badge goes by. */
    builtIn: string | undefined;
}
/** The older URLs give a workflow's `name`, and not its file. */
export declare const isWorkflowFile: (workflow: string) => boolean;
export declare const githubService: {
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
            native: ({ name }: import("../service.js").UrlFields) => string;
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
            href: ({ prerelease }: import("../service.js").UrlFields) => "{url}/releases" | "{url}/releases/latest";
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
            href: ({ name }: import("../service.js").UrlFields) => string;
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
};
/** `path` is that of the URL which names the workflow so. */
export declare function workflowRefOf(typed: string, path: string): WorkflowRef;
/** Reads a link to a search among all runs. The page of a file keeps the search's other filters. */
export declare function runsSearchIn(url: string): {
    workflow: WorkflowRef;
    pageOf(file: string): string;
} | undefined;
