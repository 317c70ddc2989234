export declare const rubygemsService: {
    presets: {
        gem: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'gem-downloads': {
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
