export declare const codecovService: {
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
