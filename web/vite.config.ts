import { defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the console works under a proxy's path prefix.
  base: './',
  logLevel: 'warn',
  plugins: [
    {
      // The library assigns to constants in code that we never reach, which the bundler refuses.
      name: 'mgrs-constants',
      transform: (code, id) =>
        id.includes('/geographiclib-mgrs/src/') ? code.replace(/\bconst (p1|latsign)\b/g, 'let $1') : undefined,
    },
  ],
  build: {
    outDir: '../dist/console',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    license: { fileName: 'assets/licences.txt' },
    // The map library and the geoid are large, and each is loaded only when it is needed.
    chunkSizeWarningLimit: 3000,
  },
});
