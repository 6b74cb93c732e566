#!/usr/bin/env node
import { CommanderError } from 'commander';
import { StartupError } from '../platform/startup-error';
import { createProgram } from './program';

const USAGE_ERROR = 2;

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof StartupError) {
    console.error(error.message);
    process.exitCode = error.exitCode;
  } else if (error instanceof CommanderError) {
    // Commander has printed the reason, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? 0 : USAGE_ERROR;
  } else {
    throw error;
  }
}
