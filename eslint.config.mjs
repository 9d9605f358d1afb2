import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** What each folder of the server may import besides itself. */
const LAYERS = {
  proof: [],
  logic: ["proof"],
  measure: ["logic", "proof"],
  formats: ["logic", "proof"],
  compress: ["measure", "logic", "proof"],
  service: ["formats", "compress", "measure", "logic", "proof"],
  lsp: ["service"],
  cli: ["service"],
};

const EDITOR_API = { regex: "^vscode(-languageclient.*)?$", message: "Only client/ talks to VS Code." };
const LSP_LIBRARIES = { regex: "^vscode-(languageserver|jsonrpc)", message: "Only lsp/ speaks the protocol." };
const SYSTEM = {
  regex: "^(node:)?(fs|child_process)(/.*)?$",
  message: "Files and programs are reached through the Host that service/ provides.",
};
const NETWORK = { regex: "^(node:)?(https?|http2|net|tls|dgram|dns)$", message: "ProofLens makes no network request." };

function layerRule([layer, allowed]) {
  const others = [...Object.keys(LAYERS), "client"].filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${others.join("|")})(/|$)`, message: `${layer}/ imports only: ${allowed.join(", ")}.` },
    EDITOR_API,
    NETWORK,
    ...(layer === "lsp" ? [] : [LSP_LIBRARIES]),
    ...(["service", "lsp", "cli"].includes(layer) ? [] : [SYSTEM]),
  ];
  return { files: [`server/src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default typescript.config(
  { ignores: ["**/node_modules", "dist", "out", ".vscode-test"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["server/src/**/*.ts", "client/src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
    },
  },
  ...Object.entries(LAYERS).map(layerRule),
  {
    files: ["client/src/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            NETWORK,
            {
              regex: "/server/src/(?!lsp/protocol$)",
              message: "The client shares only lsp/protocol with the server.",
              allowTypeImports: true,
            },
          ],
        },
      ],
    },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
);
