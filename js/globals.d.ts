/** The files that the page loads after its first answer, by name. The build may replace their addresses. */
declare var sunkeepAssets: Record<string, string> | undefined;

declare var Plotly: {
  react(element: HTMLElement, figure: object): Promise<unknown>;
  purge(element: HTMLElement): void;
  Plots: { resize(element: HTMLElement): Promise<unknown> };
};

/** The engine's bindings, inside a worker. */
declare var wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  handleJob(name: string, job: Uint8Array, onProgress: (done: number) => void): Uint8Array | undefined;
};
