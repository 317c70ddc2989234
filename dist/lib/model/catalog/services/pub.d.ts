export declare const pubService: {
    presets: {
        pub: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'pub-points': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
    };
    badges: string[];
    packageName: string;
};
