#!/usr/bin/env node
import { onRecentNode } from './node-version.js';

onRecentNode(() => import(new URL('../dist/server/cli/main.js', import.meta.url).href));
