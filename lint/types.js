/**
 * @file Runs the TypeScript compiler on tsconfig.json, and reports on every file but those in unchecked.json. The tsc
 * command cannot do that: it also reports on each file that a checked one imports.
 */

import {relative} from 'node:path';
import ts from 'typescript';
import unchecked from './unchecked.json' with {type: 'json'};

const {config, error} = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const {fileNames, options, errors} = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const faults = [
  ...(error ? [error] : errors),
  ...ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options)),
].filter(({file}) => !file || !unchecked.includes(relative('.', file.fileName).replaceAll('\\', '/')));
process.stdout.write(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
process.exitCode = faults.length > 0 ? 1 : 0;
