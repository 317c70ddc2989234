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
