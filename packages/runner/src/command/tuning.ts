import v8 from "node:v8";

/** Suits V8 to a process that does nothing but migrate. A library call leaves its host's settings alone. */
export function tuneProcess(): void {
  // The work is spread over many functions, and inlining them takes more time than it wins back.
  v8.setFlagsFromString("--no-turbo-inlining");
  // Otherwise the heap may grow to four times what is in use.
  v8.setFlagsFromString("--heap-growing-percent=25");
  // Bodies are read and freed in turn, which misleads V8 into making their nodes in the old generation.
  v8.setFlagsFromString("--no-allocation-site-pretenuring");
}
