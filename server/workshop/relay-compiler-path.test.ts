import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { relayCompilerPath } from './relay-compiler-path.ts';

test('the compiler for this machine runs', () => {
  expect(spawnSync(relayCompilerPath(), ['--help'], { encoding: 'utf8' }).stdout).toContain('Relay');
});

test('Windows gets a Windows program, whatever its processor', () => {
  expect(readFileSync(relayCompilerPath('win32')).toString('latin1', 0, 2)).toBe('MZ');
});
