import js from '@eslint/js';
import globals from 'globals';

export default [
  {ignores: ['target/']},
  js.configs.recommended,
  {
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'no-shadow': 'error',
      'no-unused-vars': ['error', {ignoreRestSiblings: true}],
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {files: ['src/**'], languageOptions: {globals: globals.browser}},
];
