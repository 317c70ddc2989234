export declare const dependenciesService: {
    hosts: string[];
    retired: ({
        pattern: string;
        subject: string;
        successor: ([owner, name, style]: (string | undefined)[]) => {
            src: string;
        };
    } | {
        pattern: string;
        subject: string;
        successor?: undefined;
    })[];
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
