import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "release/", "target/", "fuzz/", "test-results/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, Plotly: "readonly", wasm_bindgen: "readonly", BUILD: "readonly" } },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
];
