import js from '@eslint/js';
import globals from 'globals';
import unchecked from './lint/unchecked.json' with {type: 'json'};

export default [
  {ignores: ['target/', ...unchecked]},
  js.configs.recommended,
  {
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {files: ['src/**'], languageOptions: {globals: globals.browser}},
  {files: ['lint/**'], languageOptions: {globals: globals.node}},
];
