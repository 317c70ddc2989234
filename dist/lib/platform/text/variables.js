// The environment's variables, which only an entry reads from the process.
export {};
