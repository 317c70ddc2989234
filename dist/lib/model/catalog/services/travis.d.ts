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
    badges: string[];
    pages: string[];
    ci: {
        name: string;
        files: RegExp;
        needsFile: true;
    };
};
