import { defineConfig } from 'vitest/config'

const project = (name, include) => ({
  test: { name, include, setupFiles: ['test/support/setup.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
})

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [project('node', ['src/**/*.test.ts', 'test/*.test.ts']), project('browser', ['test/browser/*.test.ts'])],
  },
})
