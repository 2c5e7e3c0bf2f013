import { prepareCheckout } from './checkout.js';

prepareCheckout({ force: process.argv.includes('--force') });
