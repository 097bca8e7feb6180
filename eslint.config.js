import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Imports point one way: each package may use only the ones listed for it. */
const allowedImports = {
  core: [],
  resilience: ["core"],
  inspect: ["core"],
  app: ["core"],
  infra: ["core", "resilience"],
  http: ["core", "resilience"],
};

/** The folders of core, from the bottom. Each may import only those before it, types too. */
const coreLayers = [
  "errors",
  "timing",
  "contract",
  "keys",
  "model",
  "events",
  "registry",
  "teardown",
  "resolution",
  "introspection",
  "operations",
  "calls",
  "container",
];

const tests = ["**/*.test.ts", "test/**/*.ts"];

export default defineConfig(
  globalIgnores(["**/dist", "**/.turbo", "**/.stryker-tmp", "**/reports"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      // Such an import stays at run time, where the check for cycles would not see it.
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_" },
      ],
      // What a constructor threw, or a signal's reason, is passed on as it is.
      "@typescript-eslint/prefer-promise-reject-errors": ["error", { allowThrowingUnknown: true }],
    },
  },
  {
    // Tests need no annotations, so the rules that chase `any` do not apply to them.
    files: tests,
    rules: Object.fromEntries(
      [
        "no-unsafe-argument",
        "no-unsafe-assignment",
        "no-unsafe-call",
        "no-unsafe-member-access",
        "no-unsafe-return",
        "require-await",
        "restrict-template-expressions",
        "unbound-method",
        "only-throw-error",
        "prefer-promise-reject-errors",
      ].map((rule) => [`@typescript-eslint/${rule}`, "off"]),
    ),
  },
  Object.entries(allowedImports).map(([name, allowed]) => ({
    files: [`packages/${name}/src/**/*.ts`],
    ignores: tests,
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^switchgear|^@switchgear/(?!(${allowed.join("|")})$)|\\.\\./(${Object.keys(allowedImports).join("|")})/src/`,
              message: `${name} may import the public API of: ${allowed.join(", ") || "nothing"}.`,
            },
          ],
        },
      ],
    },
  })),
  // A folder that is not listed may import no other, and no other may import it.
  ["*", ...coreLayers].map((layer) => {
    const below = coreLayers.slice(0, Math.max(0, coreLayers.indexOf(layer)));
    const pattern = {
      regex: `^\\.\\./(?!(${below.join("|")})/)`,
      message: `This layer of core may import only: ${below.join(", ") || "itself"}.`,
    };
    return {
      files: [`packages/core/src/${layer}/**/*.ts`],
      ignores: [...tests, "**/*.test-d.ts"],
      rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [pattern] }] },
    };
  }),
);
