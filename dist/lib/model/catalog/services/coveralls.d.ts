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
    badges: string[];
    pages: string[];
    coverage: {
        name: string;
        preset: string;
        mentions: RegExp;
        uploads: RegExp;
    };
};
