import javascript from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** The runtime's folders, from the ground up. */
const floors = ["host", "dispatch", "values", "control", "object", "loading", "core", "interop", "stdlib"];

/** Types are gone by the time that anything loads, so they may come from any floor. */
function importingDownwards(floor, level) {
  const regex = `^(\\.\\./)+(${[...floors.slice(level + 1), "src"].join("|")})/`;
  const message = `runtime/${floor} may import only from ${floors.slice(0, level + 1).join(", ")}.`;
  return {
    files: [`runtime/${floor}/**`],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { patterns: [{ regex, message, allowTypeImports: true }] },
      ],
    },
  };
}

export default typescript.config(
  { ignores: ["dist"] },
  javascript.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Ruby's string methods are specified in terms of control characters.
      "no-control-regex": "off",
    },
  },
  {
    // See RObject.
    files: ["runtime/**"],
    rules: {
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
    },
  },
  ...floors.map(importingDownwards),
);
