// npm runs this for `npm install`, `npm pack` and an install from a git URL.
import { build } from './checkout/build.js';

build();
