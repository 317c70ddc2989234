export declare const travisService: {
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
    repositoryUrls: string[];
    branchUrls: string[];
    ci: {
        name: string;
        badges: string;
        pages: string;
        files: RegExp;
        needsFile: true;
    };
};
