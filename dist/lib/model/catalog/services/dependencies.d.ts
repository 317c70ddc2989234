export declare const dependenciesService: {
    hosts: string[];
    presets: {
        dependencies: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            source: string;
        };
    };
};
