// Run by CMake: leaves ReadStat's source in build/readstat.
import { main } from "./programs.js";
import { fetchReadStat } from "./readstat.js";

await main(() => fetchReadStat());
