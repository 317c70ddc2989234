export declare const coverallsService: {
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
    repositoryUrls: string[];
    branchUrls: string[];
    coverage: {
        name: string;
        preset: string;
        urls: string;
        mentions: RegExp;
        uploads: RegExp;
    };
};
