/** An official image has `_` for its user. */
declare function pathOf(name: string): string;
export declare const dockerService: {
    presets: {
        docker: {
            shows: string;
            alt: string;
            name: string;
            form: {
                write: typeof pathOf;
                read: (path: string) => string;
                pattern: string;
            };
            href: ({ name }: import("../service.js").UrlFields) => string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    packageName: string;
};
export {};
