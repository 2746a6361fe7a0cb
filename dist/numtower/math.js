// A missing export is reported before any code could throw, but a missing import comes earlier still.
import "numtower was not built, as the installer ran no build script. In a clone of numtower, run `npm run tarball`, and install the numtower.tgz that it makes";
