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
    badges: string[];
    pages: string[];
    coverage: {
        name: string;
        preset: string;
        mentions: RegExp;
        uploads: RegExp;
    };
};
