// npm runs this before it packs the project or installs it from git, and after a plain `npm install` in a checkout.
import { fail, installAndBuild, npm } from './checkout.js'

installAndBuild()
if (!npm('run', '--silent', 'build:types')) fail('The declarations of the library could not be built.')
