export declare const openssfService: {
    hosts: string[];
    presets: {
        scorecard: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
        'best-practices': {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
    };
    pages: string[];
};
