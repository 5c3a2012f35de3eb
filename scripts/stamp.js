// Records which sources dist/ was built from.
import { stamp } from './checkout/build.js';

stamp();
