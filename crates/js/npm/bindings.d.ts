// What `scripts/build/npm.js` writes as bindings.js: wasm-bindgen's glue for crates/js/src.

export const version: string;

export function createBindings(): {
  (options: { module_or_path: unknown }): Promise<unknown>;
  examples(): string;
  project(source: string): string;
  run(source: string, hourly: boolean, onProgress: (done: number) => void): string;
  sweep(source: string, axes: string, onProgress: (done: number) => void): string;
  optimise(source: string, goal: string, onProgress: (done: number) => void): string;
  size(question: string): string;
  readWeather(fileName: string, bytes: Uint8Array, answers: string, plane: string): string;
  readDemand(fileName: string, bytes: Uint8Array, answers: string): string;
};
