import { installIfNeeded, prepareCheckout, run } from './checkout.js';

prepareCheckout();
installIfNeeded('bench');
run(process.execPath, ['--import', 'tsx', 'main.ts', ...process.argv.slice(2)], { folder: 'bench', output: 1 });
