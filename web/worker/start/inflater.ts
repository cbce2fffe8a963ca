// Bundled as a program, so that fflate builds its tables only when a scene has something to unpack.
export { inflateSync as default } from "fflate";
