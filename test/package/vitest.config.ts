import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

// These tests build for themselves.
process.env.DORADO_BUILD = '';

export default defineConfig({ test: { ...base.test, include: ['test/package/*.test.ts'], exclude: [] } });
