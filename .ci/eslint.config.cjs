// Rules for the page's scripts. Their types are checked by ScriptsTest.
const { recommended } = require("@eslint/js").configs;

module.exports = [
  recommended,
  {
    rules: {
      // The type check knows the browser's names.
      "no-undef": "off",

      "array-callback-return": "error",
      complexity: ["error", 15],
      curly: "error",
      eqeqeq: "error",
      "max-depth": ["error", 3],
      "max-lines-per-function": ["error", { max: 50, skipComments: true }],
      "no-console": "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-param-reassign": "error",
      "no-promise-executor-return": "error",
      "no-self-compare": "error",
      "no-shadow": "error",
      "no-template-curly-in-string": "error",
      "no-throw-literal": "error",
      "no-unused-expressions": "error",
      "no-useless-assignment": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
