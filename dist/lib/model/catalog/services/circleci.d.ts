export declare const circleciService: {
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
};
/** A project that CircleCI's App builds can keep its configuration in another folder or repository. */
export declare const circleciAppService: {
    badges: string[];
    ci: {
        needsFile: false;
        name: string;
        files: RegExp;
    };
};
